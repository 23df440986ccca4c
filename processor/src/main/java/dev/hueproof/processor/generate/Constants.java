package dev.hueproof.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.text.Names;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.DesignToken;
import dev.hueproof.token.TokenTable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes the constants of some tokens, counted through the colours and then the other values.
 *
 * <p>A colour is an element of an array because, for each call in a field's initialiser, javac
 * looks through all the members of the class.
 */
record Constants(SolvedTheme theme, ClassNames names, int from, int to) {
  private static final ClassName TABLE = ClassName.get(TokenTable.class);
  private static final ClassName COLOR_TOKEN = ClassName.get(ColorToken.class);
  private static final ClassName DESIGN_TOKEN = ClassName.get(DesignToken.class);
  private static final ClassName DEPRECATED = ClassName.get(Deprecated.class);

  GeneratedClass addTo(TypeSpec shell) {
    Set<ClassName> types =
        new LinkedHashSet<>(
            from == 0 ? List.of(names.mode(), TABLE, COLOR_TOKEN) : List.of(names.mode()));
    for (int i = from; i < to; i++) {
      boolean color = i < theme.tokens().size();
      Member member = color ? theme.tokens().get(i).member() : value(i).member();
      types.addAll(
          color
              ? List.of(COLOR_TOKEN)
              : List.of(DESIGN_TOKEN, ClassName.get(value(i).member().type().javaType)));
      if (member.deprecation() != null) {
        types.add(DEPRECATED);
      }
    }
    return new GeneratedClass(shell, List.copyOf(types), this::write);
  }

  private String write(Map<ClassName, String> spellings) {
    String mode = spellings.get(names.mode());
    String colorType = spellings.get(COLOR_TOKEN) + "<" + mode + ">";
    StringBuilder out =
        new StringBuilder(
            from == 0 ? table(spellings.get(TABLE) + "<" + mode + ">", colorType) : "");
    for (int i = from; i < to; i++) {
      if (i < theme.tokens().size()) {
        SolvedToken token = theme.tokens().get(i);
        declare(out, TokenJavadoc.of(token, theme), token.member(), spellings);
        out.append(colorType).append(' ').append(Names.constant(token.name()));
        out.append(" = colors[").append(i).append("];\n");
      } else {
        SolvedValue token = value(i);
        String type = spellings.get(ClassName.get(token.member().type().javaType));
        declare(out, TokenJavadoc.of(token, theme), token.member(), spellings);
        out.append(
            spellings.get(DESIGN_TOKEN)
                + "<"
                + mode
                + ", "
                + type
                + "> "
                + Names.constant(token.name()));
        out.append(
            " =\n      table.<"
                + type
                + ">value(\""
                + theme.tableName(token.name())
                + "\", "
                + type
                + ".class, ");
        out.append(String.join(", ", Literals.pieces(token.encode(theme.variations()))))
            .append(");\n");
      }
    }
    return out.toString();
  }

  /** The two lower-case names cannot be a token's. */
  private String table(String tableType, String colorType) {
    return "\n  static final "
        + tableType
        + " table = new "
        + tableType
        + "(\""
        + theme.definition().cssPrefix()
        + "\", \""
        + theme.definition().css().colorFunction()
        + "\",\n      "
        + String.join(",\n      ", Literals.pieces(theme.colorTable()))
        + ");\n\n  static final "
        + colorType
        + "[] colors = table.colorArray();\n";
  }

  private SolvedValue value(int index) {
    return theme.values().get(index - theme.tokens().size());
  }

  private static void declare(
      StringBuilder out, List<String> doc, Member member, Map<ClassName, String> spellings) {
    out.append("\n  /** ").append(String.join("<br>\n   * ", doc));
    String deprecation = member.deprecation();
    if (deprecation == null) {
      out.append(" */\n  public static final ");
    } else {
      String reason =
          deprecation.isEmpty() ? "Its token file says so." : TokenJavadoc.escape(deprecation);
      out.append(
          "\n   * @deprecated "
              + reason
              + " */\n  @"
              + spellings.get(DEPRECATED)
              + "\n  public static final ");
    }
  }
}
