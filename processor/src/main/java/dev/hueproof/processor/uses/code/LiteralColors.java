package dev.hueproof.processor.uses.code;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import dev.hueproof.color.ColorFormatException;
import dev.hueproof.color.Rgba;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.VariableElement;

/** Reads the colours that AWT, JavaFX and {@link Rgba} make from constants. */
record LiteralColors(Code code, Declarations declarations) {
  private static final String AWT = "java.awt.Color";
  private static final String FX = "javafx.scene.paint.Color";
  private static final String OURS = "dev.hueproof.color.Rgba";
  private static final int OPAQUE = 0xff000000;

  /** AWT's constants whose values are not those of CSS's colours of the same names. */
  private static final Map<String, String> AWT_NAMES =
      Map.of(
          "lightgray", "#c0c0c0",
          "darkgray", "#404040",
          "pink", "#ffafaf",
          "orange", "#ffc800",
          "green", "#00ff00");

  Optional<Rgba> read(ExpressionTree tree) {
    try {
      if (tree instanceof NewClassTree made) {
        return fromArguments(code.owner(made), made.getArguments());
      } else if (tree instanceof MethodInvocationTree call) {
        return fromArguments(code.owner(call) + "." + Code.name(call), call.getArguments());
      }
      VariableElement field = declarations.variable(tree);
      String owner = field == null ? "" : Code.owner(field);
      if (field == null || !List.of(AWT, FX, OURS).contains(owner)) {
        return Optional.empty();
      }
      String name = field.getSimpleName().toString().replace("_", "").toLowerCase(Locale.ROOT);
      return css(owner.equals(AWT) ? AWT_NAMES.getOrDefault(name, name) : name);
    } catch (IllegalArgumentException outOfRange) {
      // The toolkit refuses it too, so it is never painted.
      return Optional.empty();
    }
  }

  /** Reads the notations that JavaFX and CSS agree on. JavaFX's {@code hsl()} is not CSS's. */
  static Optional<Rgba> css(String text) {
    String color = text.strip().toLowerCase(Locale.ROOT).replaceFirst("^0x", "#");
    try {
      return color.matches("#\\p{XDigit}+|[a-z]+|rgba?\\([\\d\\s.,%]+\\)")
          ? Optional.of(Rgba.parse(color))
          : Optional.empty();
    } catch (ColorFormatException unknown) {
      return Optional.empty();
    }
  }

  private Optional<Rgba> fromArguments(String maker, List<? extends ExpressionTree> arguments) {
    if (!maker.startsWith(AWT) && !maker.startsWith(FX) && !maker.startsWith(OURS)) {
      return Optional.empty();
    }
    List<Object> values = new ArrayList<>();
    for (ExpressionTree argument : arguments) {
      Object value = declarations.constant(argument);
      if (value == null) {
        return Optional.empty();
      }
      values.add(value);
    }
    return Optional.ofNullable(
        switch (maker + "/" + values.size()) {
          case AWT + "/1" -> Rgba.fromArgb(OPAQUE | whole(values.get(0)));
          case AWT + "/2" ->
              Rgba.fromArgb((values.get(1).equals(true) ? 0 : OPAQUE) | whole(values.get(0)));
          case AWT + "/3", AWT + "/4", OURS + "/4" ->
              channels(values, values.stream().allMatch(Integer.class::isInstance) ? 1 : 255);
          case AWT + ".decode/1" -> Rgba.fromArgb(OPAQUE | Integer.decode(values.get(0) + ""));
          case FX + "/4", FX + ".color/3", FX + ".color/4" -> channels(values, 255);
          case FX + ".rgb/3" -> channels(values, 1);
          case FX + ".rgb/4" -> channels(values.subList(0, 3), 1).withAlpha(real(values.get(3)));
          case FX + ".web/1", FX + ".valueOf/1" -> css(values.get(0) + "").orElse(null);
          case OURS + ".parse/1" -> Rgba.parse(values.get(0) + "");
          case OURS + ".fromArgb/1" -> Rgba.fromArgb(whole(values.get(0)));
          default -> null;
        });
  }

  private static Rgba channels(List<Object> values, int scale) {
    int[] all = values.stream().mapToInt(each -> (int) Math.round(real(each) * scale)).toArray();
    return new Rgba(all[0], all[1], all[2], all.length > 3 ? all[3] : 255);
  }

  private static int whole(Object value) {
    return (int) real(value);
  }

  private static double real(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw new IllegalArgumentException(value + " is not a number");
  }
}
