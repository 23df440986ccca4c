package dev.hueproof.processor.generate;

import dev.hueproof.model.definition.Member;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.text.Names;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.DesignToken;
import dev.hueproof.token.TokenTable;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Writes a constant for each token in a range. Tokens are numbered with the colours first, and the
 * other values after them.
 *
 * <p>A colour's constant reads an array element instead of calling a method. For each call in a
 * field's initialiser, javac searches all the members of the class, which is slow in a large theme.
 */
final class TokenConstants {
  /** These fields have lower-case names, so they cannot clash with a token's constant. */
  private static final String TABLE =
      """

        static final {{TokenTable}}<{{mode}}> table = new {{TokenTable}}<{{mode}}>(\
      {{prefix}}, {{function}},
            {{colors}})
            .ownedBy(new {{Supplier}}<{{Object}}>() { \
      public {{Object}} get() { return {{tokens}}.theme(); } });

        static final {{ColorToken}}<{{mode}}>[] colors = table.colorArray();
      """;

  private final SolvedTheme theme;
  private final SourceFile file;
  private final String mode;
  private final StringBuilder out = new StringBuilder();

  private TokenConstants(SolvedTheme theme, SourceFile file) {
    this.theme = theme;
    this.file = file;
    this.mode = file.sibling("Mode");
  }

  /** The range includes {@code from} but not {@code to}. The first range also gets the table. */
  static String write(SolvedTheme theme, SourceFile file, int from, int to) {
    TokenConstants constants = new TokenConstants(theme, file);
    if (from == 0) {
      constants.table();
    }
    int colors = theme.tokens().size();
    for (int i = from; i < to; i++) {
      if (i < colors) {
        constants.color(i);
      } else {
        constants.value(theme.values().get(i - colors));
      }
    }
    return constants.out.toString();
  }

  private void table() {
    Map<String, String> values =
        Map.of(
            "prefix", StringLiterals.of(theme.definition().cssPrefix()),
            "function", StringLiterals.of(theme.definition().css().colorFunction()),
            "colors", String.join(",\n      ", StringLiterals.pieces(theme.colorTable())));
    out.append(
        file.fill(TABLE, values, TokenTable.class, ColorToken.class, Supplier.class, Object.class));
  }

  private void color(int index) {
    SolvedToken token = theme.tokens().get(index);
    javadocAndModifiers(TokenJavadoc.of(token, theme), token.member());
    out.append(file.spell(ColorToken.class)).append('<').append(mode).append("> ");
    out.append(Names.constant(token.name())).append(" = colors[").append(index).append("];\n");
  }

  private void value(SolvedValue token) {
    String type = file.spell(token.member().type().javaType);
    String encoded = String.join(", ", StringLiterals.pieces(token.encode(theme.variations())));
    javadocAndModifiers(TokenJavadoc.of(token, theme), token.member());
    out.append(file.spell(DesignToken.class) + "<" + mode + ", " + type + "> ");
    out.append(Names.constant(token.name())).append(" =\n");
    out.append("      table.<" + type + ">value(\"" + theme.tableName(token.name()) + "\", ");
    // With an array, javac need not try the call twice before it takes it for varargs.
    out.append(type + ".class, new " + file.spell(String.class) + "[] {" + encoded + "});\n");
  }

  private void javadocAndModifiers(List<String> doc, Member member) {
    out.append("\n  /** ").append(String.join("<br>\n   * ", doc));
    String deprecation = member.deprecation();
    if (deprecation == null) {
      out.append(" */");
    } else {
      String reason =
          deprecation.isEmpty() ? "Its token file says so." : TokenJavadoc.escape(deprecation);
      out.append("\n   * @deprecated " + reason + " */\n  @" + file.spell(Deprecated.class));
    }
    out.append("\n  public static final ");
  }
}
