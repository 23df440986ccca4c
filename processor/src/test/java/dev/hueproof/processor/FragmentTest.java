package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.theme.ThemeFragment;
import dev.hueproof.theme.ThemeSwitch;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @Test
  void writesWhatDiffersAndWhatRefersToIt() throws Exception {
    Build build =
        Build.of(
            ACME,
            "@Fragment(of = Acme.class) public interface Sale { @Palette(\"red\") Rgba brand(); }");
    String css = build.text("sale.acme.css");
    assertThat(
            Pattern.compile("--[a-z]+(?=:)")
                .matcher(css)
                .results()
                .map(MatchResult::group)
                .toList())
        .containsExactly("--brand", "--link", "--edge");
    ThemeFragment sale = (ThemeFragment) build.call("SaleFragment", "get");
    assertThat(sale.css(build.theme("Acme"))).isEqualTo(css);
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
