package dev.hueproof.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.hueproof.model.Member;
import dev.hueproof.model.Names;
import dev.hueproof.model.SolvedTheme;
import dev.hueproof.model.SolvedToken;
import dev.hueproof.model.SolvedValue;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.DesignToken;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the constants of some tokens, counted through the colours and then the other values. */
record Constants(SolvedTheme theme, ClassNames names, int from, int to) {
  private static final ClassName COLOR_TOKEN = ClassName.get(ColorToken.class);
  private static final ClassName DESIGN_TOKEN = ClassName.get(DesignToken.class);
  private static final ClassName DEPRECATED = ClassName.get(Deprecated.class);

  /** A string constant holds 65,535 bytes, and a char takes up to three. */
  private static final int CHARS_PER_LITERAL = 20_000;

  GeneratedClass addTo(TypeSpec shell) {
    Set<ClassName> types =
        new LinkedHashSet<>(List.of(names.mode(), COLOR_TOKEN, DESIGN_TOKEN, DEPRECATED));
    for (int i = Math.max(from, theme.tokens().size()); i < to; i++) {
      types.add(ClassName.get(value(i).member().type().javaType));
    }
    return new GeneratedClass(shell, List.copyOf(types), this::write);
  }

  private String write(Map<ClassName, String> spellings) {
    StringBuilder out = new StringBuilder();
    String mode = spellings.get(names.mode());
    String colorType = spellings.get(COLOR_TOKEN) + "<" + mode + ">";
    for (int i = from; i < to; i++) {
      if (i < theme.tokens().size()) {
        SolvedToken token = theme.tokens().get(i);
        declare(out, TokenJavadoc.of(token, theme), token.member(), spellings);
        out.append(colorType)
            .append(' ')
            .append(Names.constant(token.name()))
            .append(" =\n      table.color(\"");
        out.append(theme.tableName(token.name()))
            .append("\", \"")
            .append(token.hexes())
            .append("\", ");
        literal(out, String.join(" ", token.provenOn()));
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
            " =\n      table.value(\""
                + theme.tableName(token.name())
                + "\", "
                + type
                + ".class, ");
        literal(out, token.encode(theme.variations()));
      }
      out.append(");\n");
    }
    return out.toString();
  }

  private SolvedValue value(int index) {
    return theme.values().get(index - theme.tokens().size());
  }

  private static void declare(
      StringBuilder out, List<String> doc, Member member, Map<ClassName, String> spellings) {
    out.append("\n  /**\n");
    for (String line : doc) {
      out.append("   * ").append(line).append('\n');
    }
    String deprecation = member.deprecation();
    if (deprecation == null) {
      out.append("   */\n");
    } else {
      String reason =
          deprecation.isEmpty() ? "Its token file says so." : TokenJavadoc.escape(deprecation);
      out.append(
          "   *\n   * @deprecated " + reason + "\n   */\n  @" + spellings.get(DEPRECATED) + "\n");
    }
    out.append("  public static final ");
  }

  private static void literal(StringBuilder out, String text) {
    out.append(text.length() > CHARS_PER_LITERAL ? "\"\".concat(\"" : "\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      out.append(i > 0 && i % CHARS_PER_LITERAL == 0 ? "\").concat(\"" : "");
      switch (c) {
        case '"', '\\' -> out.append('\\').append(c);
        case '\t' -> out.append("\\t");
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        default -> out.append(c);
      }
    }
    out.append(text.length() > CHARS_PER_LITERAL ? "\")" : "\"");
  }
}
