package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.color.Contrast;
import dev.hueproof.theme.ThemeFragment;
import dev.hueproof.theme.ThemeSwitch;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FragmentTest {
  private static final String ACME =
      """
      @Theme public interface Acme {
        @Palette("#2f6bff") Rgba brand();
        @Surface Rgba page();
        @Content(on = "page") Rgba text();
        @Content(on = "page", color = "brand") Rgba link();
        @Token("1px solid {link}") Border edge();
        @Token("4px") Length gap();
      }
      """;
  private static final String CREAM =
      "@Theme @Mode(name = \"light\", background = \"#f3ead8\") public interface Cream extends Acme {}";

  private static List<String> declared(String css) {
    return Pattern.compile("--[a-z]+(?=:)").matcher(css).results().map(MatchResult::group).toList();
  }

  @Test
  void writesWhatDiffersWhatIsProvenWithItAndWhatRefersToIt() throws Exception {
    Build build =
        Build.of(
            ACME,
            "@Fragment(of = Acme.class) public interface Sale { @Palette(\"red\") Rgba brand(); }",
            "@Fragment(of = Acme.class) interface Tight { @Token(\"0\") Length gap(); }");
    String css = build.text("sale.acme.css");
    assertThat(declared(css)).containsExactly("--brand", "--page", "--text", "--link", "--edge");
    assertThat(declared(build.text("tight.acme.css"))).containsExactly("--gap");
    ThemeFragment sale = (ThemeFragment) build.call("SaleFragment", "get");
    assertThat(sale.css(build.theme("Acme"))).isEqualTo(css);
  }

  @Test
  void theSizeOfLargeTextGoesWithItsColourButItsTypefaceDoesNot() throws Exception {
    Build build =
        Build.of(
            """
            @Theme public interface Poster extends Acme {
              @Token("32px") Length size();
              @Token("serif") FontStack face();
              @Token("{size}/1.2 {face}") TextStyle big();
              @Content(on = "page", color = "brand", style = "big") Rgba headline();
            }
            """,
            ACME,
            "@Fragment(of = Poster.class) interface Red { @Palette(\"red\") Rgba brand(); }",
            "@Fragment(of = Poster.class) interface Less { @Token(\"28px\") Length size(); }",
            "@Fragment(of = Poster.class) interface Mono { @Token(\"monospace\") FontStack face(); }");
    assertThat(declared(build.text("red.poster.css"))).containsAtLeast("--size", "--big");
    assertThat(declared(build.text("less.poster.css"))).containsAtLeast("--headline", "--page");
    assertThat(declared(build.text("mono.poster.css"))).containsExactly("--face", "--big");
  }

  @Test
  void aShadowGoesWithThePaddingThatKeepsItOffTheText() throws Exception {
    Build build =
        Build.of(
            ACME,
            """
            @Theme
            @Recipe(name = "well", style = "background: {page}; color: {text}; padding: {gap}")
            @Recipe(name = "well", when = "look=deep", style = "box-shadow: {rim}")
            interface Wells extends Acme { @Token("0 0 0 1px #000") Shadow rim(); }
            """,
            "@Fragment(of = Wells.class) interface Sunk { @Token(\"inset 0 0 0 3px #000\") Shadow rim(); }",
            "@Fragment(of = Wells.class) interface Tight { @Token(\"0\") Length gap(); }");
    assertThat(declared(build.text("sunk.wells.css"))).containsAtLeast("--rim", "--gap", "--text");
    assertThat(declared(build.text("tight.wells.css"))).containsExactly("--rim", "--gap");
  }

  @Test
  void aProvenColourDoesNotReferToOneThatAnInnerFragmentCouldChangeAlone() throws Exception {
    Build build =
        Build.of(
            """
            @Theme(aliases = true) @Mode(name = "day", background = "#fff") interface Day {
              @Palette("#123456") Rgba mark();
              @Surface Rgba page();
              @Content(on = "page") Rgba text();
            }
            """,
            "@Fragment(of = Day.class) interface Inked { @Pin(\"#123456\") Rgba text(); }");
    assertThat(build.text("inked.day.css")).contains("--text: #123456");
  }

  @Test
  void aFragmentThatShrinksAStyleDeclaresTheContentThatNamesIt() throws Exception {
    Build build =
        Build.of(
            "@Theme interface T { @Surface Rgba page(); @Token(\"14px/1.2 serif\") TextStyle lead(); @Content(on = \"page\", style = \"lead\") Rgba intro(); }",
            "@Fragment(of = T.class) interface Big { @Token(\"32px/1.2 serif\") TextStyle lead(); }",
            "@Fragment(of = T.class) interface Small { @Token(\"12px/1.2 serif\") TextStyle lead(); }");
    // Inside Big it would otherwise inherit a colour that has only the 3:1 of large text.
    assertThat(build.text("big.t.css")).contains("#949494");
    assertThat(build.text("small.t.css")).contains("#767676");
  }

  @Test
  void nestedSwitchesAreProvenTogetherOrKeepTheOuterValues() throws Exception {
    Build build =
        Build.of(
            ACME,
            "@Fragment(of = Acme.class) public interface Sand { @Pin(mode = \"light\", value = \"#f3ead8\") Rgba page(); }",
            "@Fragment(of = Acme.class) public interface Sale { @Palette(\"red\") Rgba brand(); }",
            "@Fragment(of = Acme.class) public interface Quiet { @Pin(mode = \"light\", value = \"#767676\") Rgba text(); }");
    ThemeSwitch application = ThemeSwitch.of(build.theme("Acme"));
    ThemeSwitch sand = ((ThemeFragment) build.call("SandFragment", "get")).within(application);
    ThemeSwitch sale = ((ThemeFragment) build.call("SaleFragment", "get")).within(sand);
    ThemeSwitch quiet = ((ThemeFragment) build.call("QuietFragment", "get")).within(sand);
    assertThat(sale.current().color("brand").hex()).isEqualTo("#ff0000");
    assertThat(sale.current().color("page").hex()).isEqualTo("#f3ead8");
    assertThat(Contrast.ratio(sale.current().color("link"), sale.current().color("page")))
        .isAtLeast(4.5);
    assertThat(quiet.current().color("text")).isEqualTo(sand.current().color("text"));
    application.setDark(true);
    assertThat(sale.current().color("page").hex()).isEqualTo("#121212");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Content(usage = Usage.LARGE_TEXT) Rgba text(); @Content(usage = Usage.UI) Rgba link();",
        "@Pin(\"#80808010\") Rgba page();"
      })
  void mayNotTakeTheProofFromAUtilityClass(String change) {
    String fragment = "@Fragment(of = Classy.class) interface F { " + change + " }";
    String theme = "@Theme @Css(utilities = true) interface Classy extends Acme { %s }";
    List<String> errors = Build.of(ACME, theme.formatted(""), fragment).errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).contains("utility class surface-page");
    assertThat(Build.of(ACME, theme.formatted(change), fragment).errors()).isEmpty();
  }

  @Test
  void isProvenInsideEachOfItsThemes() {
    List<String> errors =
        Build.of(
                ACME,
                CREAM,
                "@Fragment(of = {Acme.class, Cream.class}) interface Quiet {\n@Pin(mode = \"light\", value = \"#767676\") Rgba text(); }")
            .errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0))
        .startsWith("2: [contrast] inside Cream, text (#767676) on page (#f3ead8)");
  }

  @Test
  void aSubtreesSwitchFollowsTheApplications() throws Exception {
    Build build =
        Build.of(
            ACME,
            CREAM,
            "@Fragment(of = Acme.class) public interface Sale extends Acme { @Palette(\"red\") Rgba brand(); }");
    ThemeSwitch application = ThemeSwitch.of(build.theme("Acme"));
    ThemeFragment sale = (ThemeFragment) build.call("SaleFragment", "get");
    ThemeSwitch subtree = sale.within(application);
    application.setDark(true);
    assertThat(subtree.current().color("brand").hex()).isEqualTo("#ff0000");
    assertThat(subtree.current().color("page").hex()).isEqualTo("#121212");
    assertThat(application.current().color("brand").hex()).isEqualTo("#2f6bff");
    assertThat(sale.applyTo(build.theme("Cream")).problems().toString()).contains("not for cream");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (of = Acme.class) interface F { @Palette("red") Rgba brnad(); }   | Did you mean "brand"?
      (of = Acme.class) interface F { @Token("1") double gap(); }       | must return dev.hueproof.value.Length
      (of = String.class) interface F {}                                | not a @Theme
      (of = {}) interface F {}                                          | one theme or more
      (of = Acme.class, selector = "a{") interface F {}                 | must be a CSS selector
      (of = Acme.class) @Mode(name = "x") interface F {}                | belongs on the theme
      (of = Acme.class) interface F { @Content(contrast = {5, 7}) Rgba text(); } | leaves no value for text
      """)
  void aMistakeGetsOneError(String fragment, String message) {
    List<String> errors = Build.of(ACME, "@Fragment" + fragment).errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).contains(message);
  }
}
