package dev.hueproof.processor.generate;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.processor.read.ThemeType;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes the methods with which the mode enum implements the theme's interface. A method that
 * declares several tokens returns the first of them.
 */
final class ModeGetters {
  /**
   * With more methods than this, a method reads its colour from an array instead of naming the
   * token's constant. That is harder to read, but it compiles much faster. It also uses one entry
   * of the class's constant pool instead of four, and the pool has room for only 65,535.
   */
  private static final int MOST_BY_NAME = 500;

  private static final String ARRAY_FIELDS =
      """

        private final {{Rgba}}[] colors = {{tokens}}.table.colorsIn(ordinal());

        /**
         * An index past a short would take a constant of its own.
         */
        private int upper = {{upper}};
      """;

  /**
   * One method.
   *
   * @param index the token's position among the theme's colours, or -1 if it is not a colour
   */
  private record Getter(Member member, String token, int index, String returnType) {}

  private final List<Getter> getters = new ArrayList<>();
  private final SourceFile file;

  ModeGetters(SolvedTheme theme, ThemeType type, SourceFile file) {
    this.file = file;
    Set<String> done = new HashSet<>(type.unfit());
    String rgba = file.spell(Rgba.class);
    for (int i = 0; i < theme.tokens().size(); i++) {
      SolvedToken token = theme.tokens().get(i);
      if (done.add(token.member().name())) {
        getters.add(new Getter(token.member(), token.name(), i, rgba));
      }
    }
    for (SolvedValue token : theme.values()) {
      if (done.add(token.member().name())) {
        Class<?> boxed = token.member().type().javaType;
        String returnType = token.member().primitive() ? primitive(boxed) : file.spell(boxed);
        getters.add(new Getter(token.member(), token.name(), -1, returnType));
      }
    }
  }

  /** The fields that the methods need, which are none in a small theme. */
  String fields() {
    return getters.size() <= MOST_BY_NAME
        ? ""
        : file.fill(ARRAY_FIELDS, Map.of("upper", Short.toString(Short.MAX_VALUE)), Rgba.class);
  }

  String methods() {
    StringBuilder out = new StringBuilder();
    String tokens = file.sibling("Tokens");
    for (Getter getter : getters) {
      out.append("\n  public ").append(getter.returnType);
      out.append(' ').append(getter.member.name()).append("() { return ");
      if (getters.size() <= MOST_BY_NAME || getter.index < 0) {
        out.append(tokens).append('.').append(Names.constant(getter.token)).append(".in(this)");
      } else if (getter.index <= Short.MAX_VALUE) {
        out.append("colors[").append(getter.index).append(']');
      } else {
        out.append("colors[upper + ").append(getter.index - Short.MAX_VALUE).append(']');
      }
      out.append("; }\n");
    }
    return out.toString();
  }

  /** A token can have only these two primitive types. */
  private static String primitive(Class<?> boxed) {
    return boxed == Integer.class ? "int" : "double";
  }
}
