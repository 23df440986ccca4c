package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.color.Rgba;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
  private static final String LIGHT = "Mode; name=light; background=#fff";
  private static final String HOVER = "Interaction; name=hover; contrast=1.2";
  private static final String PRESS = "Interaction; name=press; contrast=1.4";

  private static Sketch button(String brand, String attributes, String... more) {
    return new Sketch(
            Stream.concat(Stream.of(HOVER, PRESS), Stream.of(more)).toArray(String[]::new))
        .method("brand", "Palette; value=" + brand)
        .method(
            "button", "Container; on=page; color=brand; interactions=hover|press; " + attributes);
  }

  @Test
  void sourceKeepsTheExactColourAndScalesItsContrast() {
    Sketch theme = button("#2f6bff", "fit=SOURCE; contrast=3").proven();
    for (int mode = 0; mode < 2; mode++) {
      assertThat(theme.color("button", mode).hex()).isEqualTo("#2f6bff");
      assertThat(theme.ratio("button-press", "button", mode)).isWithin(0.01).of(1.4);
      assertThat(theme.ratio("button-hover", "page", mode))
          .isGreaterThan(theme.ratio("button", "page", mode));
    }
  }

  @Test
  void sourceMovesLeast() {
    Sketch theme = button("#ffd400", "fit=SOURCE; contrast=3").proven();
    assertThat(theme.ratio("button", "page", 0)).isWithin(0.015).of(3.015);
    assertThat(theme.color("button", 1).hex()).isEqualTo("#ffd400");
  }

  @Test
  void aSourceContainerMovesForItsPinnedLabel() {
    Sketch theme =
        button("#f97316", "fit=SOURCE", LIGHT)
            .method("label", "Content; on=button", "Pin; value=white")
            .proven();
    assertThat(theme.ratio("label", "button", 0)).isWithin(0.03).of(4.53);
  }

  @Test
  void statesTurnBackToKeepALabelWhite() {
    Sketch theme =
        button("#2563eb", "fit=SOURCE").method("label", "Content; on=button; fit=EXTREME").proven();
    assertThat(theme.color("button", 1).hex()).isEqualTo("#2563eb");
    assertThat(theme.color("label", 1)).isEqualTo(Rgba.WHITE);
    assertThat(theme.ratio("button-hover", "button", 1)).isWithin(0.01).of(1.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fit=SOURCE", "fit=EXTREME", "contrast=18"})
  void aStateWithNoRoomMovesTheOtherWay(String attributes) {
    Sketch theme = button("black", attributes, LIGHT + "; contrast=1.5").proven();
    assertThat(theme.color("button", 0)).isEqualTo(Rgba.BLACK);
    assertThat(theme.ratio("button-hover", "button", 0)).isAtLeast(1.15);
  }

  @Test
  void statesStayApartWhereTheModesFloorLiftsThem() {
    Sketch theme = button("#2f6bff", "usage=TEXT", LIGHT + "; level=AAA").proven();
    assertThat(theme.ratio("button-hover", "button", 0)).isWithin(0.01).of(1.2);
  }

  @ParameterizedTest
  @CsvSource({"#555555, #ffffff", "#999999, #000000", "#767676, #ffffff", "#808080, #000000"})
  void autoPrefersASideAndTakesTheOtherIfItMust(String page, String label) {
    Sketch theme =
        new Sketch("Mode; name=m; background=" + page)
            .method("ink", "Content; on=page; fit=EXTREME");
    assertThat(theme.proven().color("ink", 0).hex()).isEqualTo(label);
  }

  @ParameterizedTest
  @CsvSource({
    "DIRECT, false, true",
    "INVERSE, true, false",
    "LIGHTER, true, true",
    "DARKER, false, false"
  })
  void directionsAreRelativeOrAbsolute(String direction, boolean inLight, boolean inDark) {
    Sketch theme =
        new Sketch("Mode; name=light; background=#ccc", "Mode; name=dark; background=#444")
            .method("box", "Container; on=page; contrast=1.3; direction=" + direction)
            .proven();
    assertThat(theme.color("box", 0).luminance() > theme.color("page", 0).luminance())
        .isEqualTo(inLight);
    assertThat(theme.color("box", 1).luminance() > theme.color("page", 1).luminance())
        .isEqualTo(inDark);
  }

  @Test
  void aModeMayRunTowardItsOwnEnd() {
    Sketch theme =
        new Sketch("Mode; name=m; background=#eee; direction=LIGHTER")
            .method("card", "Surface; contrast=1.1");
    assertThat(theme.proven().color("card", 0).luminance()).isGreaterThan(0.9);
  }

  @Test
  void aFixedTokenFindsThePlaceBetweenLightAndDark() {
    Sketch theme = button("#ffd400", "fixed=true; contrast=3").proven();
    for (String token : theme.names("button")) {
      assertThat(theme.color(token, 0)).isEqualTo(theme.color(token, 1));
      assertThat(Math.min(theme.ratio(token, "page", 0), theme.ratio(token, "page", 1)))
          .isAtLeast(3.0);
    }
    assertThat(button("#ffd400", "fixed=true; contrast=4.5").problems().get(0))
        .contains("Remove fixed");
  }

  @Test
  void aTintedGreyStaysGreyAndTheBackgroundTintsTheRest() {
    Sketch theme =
        new Sketch("Mode; name=sepia; background=#f4ecd8")
            .method("slate", "Palette; value=oklch(55% 0.04 257)")
            .method("card", "Surface; color=slate; contrast=1.02")
            .method("text", "Content; on=page")
            .proven();
    assertThat(theme.color("card", 0).toOklch().chroma()).isLessThan(0.013);
    assertThat(theme.color("text", 0).toOklch().hue())
        .isWithin(5)
        .of(theme.color("page", 0).toOklch().hue());
  }

  @Test
  void aScrimIsSolvedOpaqueAndThenFaded() {
    Sketch theme =
        new Sketch(LIGHT)
            .method("veil", "Scrim; contrast=9; alpha=0.6")
            .method("dim", "Scrim")
            .proven();
    assertThat(theme.color("veil", 0).hex()).isEqualTo("#49494999");
    assertThat(theme.color("dim", 0).hex()).isEqualTo("#00000080");
  }
}
