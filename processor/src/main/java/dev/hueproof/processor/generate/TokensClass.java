package dev.hueproof.processor.generate;

import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.processor.read.ThemeType;
import dev.hueproof.processor.uses.stored.StoredProof;
import dev.hueproof.summary.ThemeSummary;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.DesignToken;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Writes {@code AcmeTokens}. A class initialiser holds 64 KB of code, so a large theme's constants
 * are spread over a chain of superclasses, from which {@code AcmeTokens} inherits them.
 *
 * <p>The generated code has no lambda, no type inference and no {@code +} on strings. Each of those
 * would make javac load more of its own classes, which slows down a cold compile. A lambda would
 * also slow down the application's start.
 *
 * <p>The class looks up its resources itself. The runtime cannot do that for it, because only code
 * in a named module can see that module's resources.
 */
final class TokensClass {
  /** A colour takes 10 bytes of code, and another value about 21. */
  private static final int CONSTANTS_PER_CLASS = 2500;

  private static final String CLASS =
      """
      /**
       * The tokens of {@link {{theme}}}.
       */
      {{public}}final class {{class}}{{extends}} {
        private static {{ProvenTheme}}<{{mode}}> theme;

        private {{class}}() {
        }

        /**
         * {@return every token}
         */
        public static {{List}}<{{DesignToken}}<{{mode}}, ?>> all() {
          return table.all();
        }

        /**
         * {@return every colour token}
         */
        public static {{List}}<{{ColorToken}}<{{mode}}>> colors() {
          return table.colors();
        }

        /**
         * {@return the theme as an object, to list, switch to or solve for other colours}
         */
        public static synchronized {{ProvenTheme}}<{{mode}}> theme() {
          if (theme == null) {
            theme = {{ProvenTheme}}.<{{mode}}>compiled({{mode}}.values(), table,
                new {{Supplier}}<{{URL}}>() { \
      public {{URL}} get() { return {{class}}.class.getResource({{stored}}); } },
                {{summary}});
          }
          return theme;
        }

        /**
         * {@return the text of {{css}}}
         */
        public static {{String}} css() {
          return {{ProvenTheme}}.read(resource("{{css}}"));
        }

        /**
         * Finds a generated file, in a named module too.
         *
         * @param fileName such as {@code {{css}}}
         * @return its location
         */
        public static {{URL}} resource({{String}} fileName) {
          {{URL}} url = {{class}}.class.getResource({{folder}}.concat(fileName));
          if (url == null) {
            throw new {{IllegalArgumentException}}("no generated resource ".concat(fileName));
          }
          return url;
        }
      {{constants}}}
      """;

  private static final String PART =
      """
      /**
       * Holds some constants of {@link {{tokens}}}. Refer to them through that class.
       */
      {{public}}abstract class {{class}}{{extends}} {
        {{class}}() {
        }
      {{constants}}}
      """;

  private TokensClass() {}

  /** The superclasses, if the theme needs any, and then the class itself. */
  static List<JavaSource> write(SolvedTheme theme, ThemeType type, String checked) {
    int tokens = theme.tokens().size() + theme.values().size();
    List<JavaSource> classes = new ArrayList<>();
    String extendsClause = "";
    int from = 0;
    for (; tokens - from > CONSTANTS_PER_CLASS; from += CONSTANTS_PER_CLASS) {
      String suffix = "TokensPart" + (classes.size() + 1);
      SourceFile part = new SourceFile(type, suffix, List.of());
      String constants = TokenConstants.write(theme, part, from, from + CONSTANTS_PER_CLASS);
      classes.add(
          part.finish(part.fill(PART, Map.of("extends", extendsClause, "constants", constants))));
      extendsClause = " extends " + part.sibling(suffix);
    }

    SourceFile file = SourceFile.mentioningTheme(type, "Tokens");
    Map<String, String> values =
        Map.of(
            "extends",
            extendsClause,
            "stored",
            StringLiterals.of("/" + type.storedSource()),
            "summary",
            String.join(",\n          ", StringLiterals.pieces(ThemeSummary.write(theme))),
            "css",
            theme.name() + ".css",
            "folder",
            StringLiterals.of("/" + type.resourceFolder()),
            "constants",
            TokenConstants.write(theme, file, from, tokens) + storedProof(checked, file));
    Class<?>[] types = {
      ProvenTheme.class,
      DesignToken.class,
      ColorToken.class,
      List.class,
      String.class,
      URL.class,
      Supplier.class,
      IllegalArgumentException.class
    };
    classes.add(file.finish(file.fill(CLASS, values, types)));
    return classes;
  }

  /** The constants from which the check of uses reads the theme, in any later compilation. */
  private static String storedProof(String checked, SourceFile file) {
    StringBuilder out = new StringBuilder();
    List<String> pieces = checked.isEmpty() ? List.of() : StringLiterals.pieces(checked);
    for (int i = 0; i < pieces.size(); i++) {
      out.append("\n  static final ").append(file.spell(String.class)).append(' ');
      out.append(StoredProof.CONSTANT).append(i).append(" = ").append(pieces.get(i)).append(";\n");
    }
    return out.toString();
  }
}
