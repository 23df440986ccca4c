package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import dev.hueproof.value.FontStack;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private static final String KIT =
      """
      @Theme @Density({"regular", "compact"}) @Media(name = "wide", query = "(width >= {tablet})")
      public interface Kit {
        @Surface Rgba page();
        @Content(on = "page") Rgba text();
        @Token("{text}") @Token(when = "dark", value = "#ff0") Rgba caret();
        @Token("48rem") Length tablet();
        @Token("4px") @Token(when = "compact", value = "2px") Length unit();
        @Token("{unit} * 2") @Token(when = "wide", value = "calc({unit} * 3 + {unit})") Length gap();
        @Token(value = "n * 1rem", steps = "0 to 0.3 by 0.1") Length rem();
        @Token(value = "1rem * pow(1.25, n)", steps = {"small=-1", "large=2"}) Length size();
        @Token("1.5") double leading();
        @Token("10") int layer();
        @Token("0.2s") java.time.Duration fade();
        @Token("0 1px {gap} {text}") Shadow raised();
        @Token("bold {size-large}/{leading} serif") TextStyle title();
        @Content(on = "page", style = "title") Rgba headline();
      }
      """;

  private static List<String> errors(String members) {
    return Build.of("@Theme @Density({\"a\", \"b\"}) interface Kit {\n" + members + " }").errors();
  }

  @Test
  void constantsAreTypedAndVary() throws Exception {
    String user =
        """
        public class User { public static String run() {
          Length gap = KitTokens.GAP.in(KitMode.DARK, KitVariation.WIDE, KitVariation.COMPACT);
          double leading = KitMode.LIGHT.leading();
          int layer = KitMode.LIGHT.layer();
          Shadow raised = KitTokens.RAISED.in(KitMode.LIGHT, KitVariation.WIDE);
          return java.util.List.of(gap, KitMode.LIGHT.gap(), KitTokens.REM_0_3.in(KitMode.LIGHT), leading, layer,
              KitMode.DARK.fade().toMillis(), raised, KitMode.DARK.caret(), KitVariation.WIDE.query(),
              KitMode.LIGHT.title()).toString();
        } }
        """;
    assertThat(Build.of(KIT, user).call("User", "run"))
        .isEqualTo(
            "[8px, 8px, 0.3rem, 1.5, 10, 200, 0px 1px 16px 0px #767676, #ffff00, (width >= 48rem), 700 1.5625rem/1.5 serif]");
  }

  @Test
  void referencesStayReferences() throws Exception {
    Build build = Build.of(KIT);
    assertThat(build.text("kit.css")).contains("--gap: calc(var(--unit) * 2);");
    assertThat(build.text("kit.css")).contains("--caret: var(--text);");
    assertThat(build.text("kit.css")).contains("--raised: 0px 1px var(--gap) 0px var(--text);");
    JsonNode light = build.json("kit.light.tokens.json");
    assertThat(light.at("/caret/$value").asText()).isEqualTo("{text}");
    assertThat(light.at("/title/$value/fontSize").asText()).isEqualTo("{size-large}");
    assertThat(build.theme("Kit").css()).isEqualTo(build.text("kit.css"));
  }

  @ParameterizedTest
  @CsvSource({
    "bold 18.7px, LARGE_TEXT",
    "600 18.7px, TEXT",
    "24px, LARGE_TEXT",
    "23.9px, TEXT",
    "fluid(26px), TEXT",
    "2em, TEXT"
  })
  void aStyleDecidesTheFloor(String font, String usage) throws Exception {
    Build build = Build.of(KIT.replace("bold {size-large}", font));
    assertThat(build.json("kit.contrast.json").at("/pairs/2/usage").asText()).isEqualTo(usage);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      @Token("12") Length a();                    | [value] "12" is not a length: 12 has no unit
      @Token("12pz") Length a();                  | "pz" is not a unit
      @Token("200ms") Length a();                 | 200ms is a duration, not a length
      @Token("1,5rem") Length a();                | decimal point
      @Token("1.5") int a();                      | not a whole number
      @Token("1px / 0") Length a();               | divided by zero
      @Token("100% - 2px") Length a();            | cannot be added
      @Token("1px") String a();                   | [method] a() returns java.lang.String
      @Token("1px red") Shadow a();               | two to four lengths
      @Token("1200") FontWeight a();              | from 1 to 1000
      @Token("{gpa}") Length a(); @Token("1px") Length gap(); | [reference] no token "gpa". Did you mean "gap"?
      @Token("{b}") Rgba a(); @Token("1px") Length b();       | b is a length, not a colour
      @Token("{b}") Length a(); @Token("{c}") Length b(); @Token("{a} * 2") Length c(); | [cycle] a -> b -> c -> a
      @Token("red") @Token(when = "b", value = "blue") Rgba x(); | varies only by mode
      @Token(when = "b", value = "1px") Length x();             | has no plain value
      @Token("1px") @Token(when = "drak", value = "2px") Length x(); | Did you mean "dark"?
      @Token(value = "1px", steps = "0 to 9999") Length x();         | [limit]
      @Token("1px") Length x1(); @Token("2px") Length X1();          | [duplicate]
      @Token(value = "fluid(16px, 41px, 320px, 400px)", purpose = Purpose.FONT_SIZE) Length x(); | [size] x (clamp(
      @Token("clamp(1rem, 5vw, 4rem) serif") TextStyle x();          | cannot be zoomed to 200%
      @Token(value = "3vw", purpose = Purpose.FONT_SIZE) Length x(); | zooming does not enlarge
      @Token(value = "24px", purpose = Purpose.TOUCH_TARGET) @Token(when = "b", value = "23px") Length x(); | can be 23px
      @Token("Inter; } body { color: red") FontStack x();            | closes nothing
      @Token("'a;}'") FontStack x();                                 | cannot hold braces
      """)
  void aMistakeGetsOneError(String members, String message) {
    List<String> errors = errors(members);
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).contains(message);
  }

  @Test
  void whatIsJustEnoughPasses() {
    assertThat(
            errors(
                """
                @Token(value = "fluid(16px, 40px, 320px, 400px)", purpose = Purpose.FONT_SIZE) Length x();
                @Token(value = "1.5rem", purpose = Purpose.TOUCH_TARGET) Length y();
                @Token("{y} + {y}") Length twice();
                """))
        .isEmpty();
  }

  @Test
  void anOverrideKeepsTheCasesThatItDoesNotRestate() throws Exception {
    Build build =
        Build.of(KIT, "@Theme interface Roomy extends Kit { @Token(\"5px\") Length unit(); }");
    assertThat(build.text("roomy.css")).contains("--unit: 5px;");
    assertThat(build.text("roomy.css")).contains("--unit: 2px;");
  }

  @Test
  void textStaysText() throws Exception {
    String nasty = "*/ </style> ; \" $L \\ \\u0041";
    String quoted = "'" + nasty.replace("\\", "\\\\") + "'";
    String literal = quoted.replace("\\", "\\\\").replace("\"", "\\\"");
    Build build =
        Build.of(
            "@Theme public interface Kit { @Token(\""
                + literal
                + "\") FontStack font(); @Token(\"1rem {font}\") TextStyle body(); }");
    ProvenTheme<ThemeMode> theme = build.theme("Kit");
    assertThat(theme.find("font").orElseThrow().in(theme.modes().get(0)))
        .isEqualTo(new FontStack(List.of(nasty)));
    assertThat(build.json("kit.dark.tokens.json").at("/font/$value/0").asText()).isEqualTo(nasty);
    assertThat(
            build.text("kit.css").lines().filter(line -> line.contains("--font:")).toList().get(0))
        .matches(" *--font: \"[\\w \\\\]+\";");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Css(root = \".a{} b\")",
        "@Css(root = \"a /* b\")",
        "@Css(layer = \"a;}\")",
        "@Css(attribute = \"a]\")",
        "@Css(overrides = \"a;\")",
        "@Media(name = \"m\", query = \"(a)</style>\")",
        "@Media(name = \"m\", query = \"all{}\")",
        "@Media(name = \"m\", query = \"(width > {page})\")",
        "@Css(colors = Notation.RGB_CHANNELS, modes = ModeSelector.LIGHT_DARK)"
      })
  void whatWouldBreakTheStylesheetIsRefused(String annotation) {
    assertThat(
            Build.of("@Theme\n" + annotation + " interface Kit { @Surface Rgba page(); }")
                .errors()
                .toString())
        .matches("\\[2: \\[(attribute|name|reference)] [^\n]*");
  }
}
