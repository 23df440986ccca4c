package dev.hueproof.processor.inspect;

import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.css.ColorMix;
import dev.hueproof.processor.css.ColorMix.Unfitted;
import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.css.CssMask;
import dev.hueproof.processor.css.CssParser;
import dev.hueproof.processor.css.color.ColorExpression;
import dev.hueproof.processor.css.color.GradientStops;
import dev.hueproof.processor.files.LineIndex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces the modern colours of a stylesheet by hex, and keeps how its gradients blend. */
public final class Hexifier {
  private static final String NAME_PART = "[\\w\\-\\x{80}-\\x{10ffff}]";

  /** Feature tests are skipped: written in hex, they would test nothing. */
  private static final String CALL_OF = "(?i)@(?:supports|import)\\b[^{;]*+|(?<!" + NAME_PART + ")";

  private static final Pattern COLOR =
      Pattern.compile(CALL_OF + "((?:ok)?l(?:ab|ch)|hwb|color(?:-mix)?|rgba?|hsla?)\\(");
  private static final Pattern GRADIENT =
      Pattern.compile(
          CALL_OF + "((?:-webkit-)?(?:repeating-)?(?:linear|radial|conic)-gradient)\\(");

  /** An {@code rgb()} or {@code hsl()} that is neither relative nor calculated. It stays. */
  private static final Pattern OLD =
      Pattern.compile("(?is)(?:rgb|hsl)a?\\((?!\\s*+from\\b|.*(?<!var)\\()");

  private static final Pattern NONE = Pattern.compile("(?i)\\bnone\\b");
  private static final Pattern GLUES = Pattern.compile(NAME_PART + "|\\\\");
  private static final Pattern COMMAS =
      Pattern.compile("(?i)((?:ok)?l(?:ab|ch)|hwb|color)\\([^()]*,");

  /** What becomes of a colour outside sRGB. */
  public enum GamutMapping {
    /** Each channel is clamped, as browsers do on an sRGB screen. */
    CLIP,
    /** Chroma is lowered as CSS Color 4 specifies, and as the compiler does. */
    FIT;

    private Rgba apply(Unfitted color) {
      return this == FIT ? color.toRgba() : color.painted();
    }
  }

  /** A call that was replaced. */
  public record Replaced(int line, String call, Rgba color, boolean inGamut) {}

  /** A call that could not be replaced. */
  public record Unresolved(int line, String call, String reason) {}

  /** The new text, and what was done to get it. */
  public record Hexified(String text, List<Replaced> replaced, List<Unresolved> unresolved) {}

  /** What takes the place of the text from some offset up to {@code end}. */
  private record Edit(int end, String text) {}

  private final String text;
  private final String code;
  private final GamutMapping mapping;
  private final LineIndex lines;
  private final ConstantVariables variables;
  private final NavigableMap<Integer, CssDeclaration> byStart = new TreeMap<>();

  /**
   * By offset. An edit may put back the same text, to keep the colours in it from being touched.
   */
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

  /** The variables whose colours must stay, each with the line of the gradient that needs it. */
  private final Map<String, Integer> heldBack = new HashMap<>();

  private final List<Replaced> replaced = new ArrayList<>();
  private final List<Unresolved> unresolved = new ArrayList<>();

  private Hexifier(String name, String text, GamutMapping mapping) {
    List<CssDeclaration> declarations = CssParser.parse(name, text);
    declarations.forEach(each -> byStart.put(each.start(), each));
    this.text = text;
    this.code = CssMask.of(text, false);
    this.mapping = mapping;
    this.lines = new LineIndex(text);
    this.variables = new ConstantVariables(declarations);
  }

  /**
   * Rewrites a stylesheet.
   *
   * @throws dev.hueproof.processor.files.BadFileException if it is not CSS
   */
  public static Hexified rewrite(String name, String text, GamutMapping mapping) {
    Hexifier hexifier = new Hexifier(name, text, mapping);
    hexifier.forEachCall(GRADIENT, hexifier::keepBlend);
    hexifier.forEachCall(COLOR, hexifier::replaceColor);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Map.Entry<Integer, Edit> edit : hexifier.edits.entrySet()) {
      out.append(text, copied, edit.getKey()).append(edit.getValue().text());
      copied = edit.getValue().end();
    }
    hexifier.replaced.sort(Comparator.comparingInt(Replaced::line));
    hexifier.unresolved.sort(Comparator.comparingInt(Unresolved::line));
    return new Hexified(
        out.append(text, copied, text.length()).toString(), hexifier.replaced, hexifier.unresolved);
  }

  /** Whether sRGB has the colour, give or take the rounding of the digits it was written with. */
  public static boolean isShown(Oklch color) {
    return color.clip().toOklab().distanceTo(color.toOklab()) < 0.004 || color.inGamut();
  }

  /** A function, from its name to its closing bracket, and the declaration that it stands in. */
  private record Call(int start, int inside, int end, CssDeclaration declaration) {}

  /** A call that is not edited may hold others that can be, so the search goes on inside it. */
  private void forEachCall(Pattern functions, Consumer<Call> action) {
    Matcher found = functions.matcher(code);
    for (int from = 0; found.find(from); from = found.end()) {
      Map.Entry<Integer, Edit> edit = edits.floorEntry(found.start());
      if (found.group(1) == null || (edit != null && edit.getValue().end() > found.start())) {
        continue;
      }
      int start = found.start();
      int end = found.end();
      try {
        end = ConstantVariables.endOfCall(code, found.end());
        Map.Entry<Integer, CssDeclaration> around = byStart.floorEntry(start);
        if (depth(start, end) > ColorExpression.DEEPEST) {
          keep(start, end);
          unresolved.add(
              new Unresolved(lines.at(start), found.group() + "...)", ColorExpression.TOO_DEEP));
        } else if (around != null && start < around.getValue().end()) {
          action.accept(new Call(start, found.end(), end, around.getValue()));
        } else if (GradientCall.MODERN.matcher(code).region(start, end).lookingAt()) {
          leave(start, end, "it is not in the value of a declaration");
        }
      } catch (IllegalArgumentException e) {
        leave(start, end, String.valueOf(e.getMessage()));
      }
    }
  }

  private void replaceColor(Call call) {
    String written = written(call.start, call.end);
    if (OLD.matcher(written).lookingAt()) {
      return;
    }
    Integer gradient = heldBack.get(call.declaration.property());
    if (gradient != null && GradientCall.MODERN.matcher(written).lookingAt()) {
      keep(call.start, call.end);
      throw new IllegalArgumentException(
          "as hex it would change how the gradient on line "
              + gradient
              + " blends. State a space there, such as \"in oklab\"");
    }
    if (NONE.matcher(written).find()) {
      // If this call stays, so must the colours in it: hex cannot say that a channel is missing.
      keep(call.start, call.end);
    }
    Rgba color =
        convert(call.start, written, variables.expand(written, call.declaration.context()));
    // In minified CSS a gradient stop may follow directly, and would become part of the hex.
    boolean glues = GLUES.matcher(text).region(call.end, text.length()).lookingAt();
    edits.put(call.start, new Edit(call.end, color.hex() + (glues ? " " : "")));
  }

  private Rgba convert(int offset, String written, String literal) {
    refuseCommas(literal);
    Unfitted exact = ColorMix.parse(literal);
    Rgba color = mapping.apply(exact);
    replaced.add(new Replaced(lines.at(offset), written, color, isShown(exact.color())));
    return color;
  }

  /** Adds the stops that make a blend in sRGB look the same, if the gradient needs any. */
  private void keepBlend(Call call) {
    GradientCall gradient = new GradientCall(written(call.inside, call.end - 1), variables);
    if (!gradient.hasModernLiteral() && !gradient.mayHaveModernVariable()) {
      return;
    }
    List<String> context = call.declaration.context();
    try {
      GradientStops blend = gradient.blend(context, each -> mapping.apply(Unfitted.of(each)));
      String stops = gradient.stops(context);
      refuseCommas(stops);
      if (gradient.statesMethod() || !blend.isStraight()) {
        edits.put(call.inside, new Edit(call.end - 1, gradient.geometry() + blend.inSrgb()));
        for (String word : GradientCall.modernColors(stops)) {
          convert(call.start, word, word);
        }
      }
    } catch (IllegalArgumentException e) {
      keepSpace(call, gradient, String.valueOf(e.getMessage()));
    }
  }

  /** For a gradient whose stops are not known: its space must stay, though variables become hex. */
  private void keepSpace(Call call, GradientCall gradient, String reason) {
    if (gradient.hasModernLiteral()) {
      keep(call.start, call.end);
      leave(call.start, call.end, "hex would change how it blends, and " + reason);
    } else if (!gradient.statesMethod()) {
      String method = gradient.methodToInsert();
      if (gradient.hasModernVariable() && !method.isEmpty() && code.charAt(call.start) != '-') {
        edits.put(call.inside - 1, new Edit(call.inside, "(" + method));
        leave(call.start, call.end, reason + ", so it now says \"in oklab\" to keep its blend");
      } else {
        int line = lines.at(call.start);
        gradient.reachedVariables().forEach(name -> heldBack.putIfAbsent(name, line));
      }
    }
  }

  private static void refuseCommas(String literal) {
    Matcher commas = COMMAS.matcher(literal);
    if (commas.find()) {
      throw new IllegalArgumentException("browsers ignore " + commas.group(1) + "() with commas");
    }
  }

  private void keep(int start, int end) {
    edits.subMap(start, end).clear();
    edits.put(start, new Edit(end, text.substring(start, end)));
  }

  private void leave(int start, int end, String reason) {
    String call = written(start, end);
    String cause = reason.replace('"' + call + "\" is not a colour: ", "");
    unresolved.add(new Unresolved(lines.at(start), call, cause));
  }

  private String written(int start, int end) {
    return code.substring(start, end).replaceAll("\\s+", " ");
  }

  /** The most brackets that are open at once. */
  private int depth(int start, int end) {
    int deepest = 0;
    for (int i = start, open = 0; i < end; i++) {
      open += code.charAt(i) == '(' ? 1 : code.charAt(i) == ')' ? -1 : 0;
      deepest = Math.max(deepest, open);
    }
    return deepest;
  }
}
