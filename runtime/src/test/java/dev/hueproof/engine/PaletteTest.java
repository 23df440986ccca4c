package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.color.Colors;
import dev.hueproof.color.Hct;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteTest {
  private static final String BLACK = "Mode; name=m; background=#000";

  private static double hueAt(double lightness, String attributes) {
    // A colour's luminance is a little off that of the grey with its lightness, so aim twice.
    double guess = colorAt(lightness, attributes).lightness();
    return colorAt(lightness * lightness / guess, attributes).hue();
  }

  private static Oklch colorAt(double lightness, String attributes) {
    double ratio = (lightness * lightness * lightness + 0.05) / 0.05;
    return new Sketch(BLACK)
        .method("p", "Palette; " + attributes)
        .method("c", "Container; on=page; color=p; contrast=" + ratio)
        .proven()
        .color("c", 0)
        .toOklch();
  }

  @ParameterizedTest
  @CsvSource({
    "LINEAR, 0.25",
    "EASE_IN_SINE, 0.076",
    "EASE_OUT_SINE, 0.383",
    "EASE_IN_OUT_SINE, 0.146",
    "EASE_IN_QUAD, 0.063",
    "EASE_OUT_QUAD, 0.438",
    "EASE_IN_OUT_QUAD, 0.125",
    "EASE_IN_CUBIC, 0.016",
    "EASE_OUT_CUBIC, 0.578",
    "EASE_IN_OUT_CUBIC, 0.063"
  })
  void easingsPaceTheHue(String easing, double shareAtAQuarter) {
    String stops =
        "value=oklch(0.4 0.08 30)|oklch(0.8 0.08 90); positions=0.4|0.8; easing=" + easing;
    assertThat(hueAt(0.5, stops)).isWithin(2).of(30 + 60 * shareAtAQuarter);
  }

  @Test
  void positionsMoveTheStopsAndHueTakesTheShortWay() {
    String stops = "value=oklch(0.6 0.1 340)|oklch(0.6 0.1 40); easing=LINEAR; positions=0.4|0.8";
    assertThat(hueAt(0.6, stops)).isWithin(3).of(11);
    assertThat(hueAt(0.35, stops)).isWithin(2).of(340);
  }

  @Test
  void smoothBendsBetweenStopsAndStillPassesThroughThem() {
    String stops =
        "value=oklch(0.4 0.07 100)|oklch(0.6 0.07 160)|oklch(0.8 0.07 100); easing=LINEAR; smooth=";
    assertThat(hueAt(0.6, stops + true)).isWithin(2).of(160);
    assertThat(hueAt(0.55, stops + true)).isGreaterThan(hueAt(0.55, stops + false) + 4);
  }

  @Test
  void hctHoldsItsOwnHue() {
    Sketch theme =
        new Sketch(BLACK)
            .method("p", "Palette; value=#0000ff; space=HCT")
            .method("c", "Container; on=page; color=p; contrast=10")
            .proven();
    assertThat(Hct.of(theme.color("c", 0)).hue()).isWithin(1).of(282.8);
    assertThat(theme.ratio("c", "page", 0)).isWithin(0.05).of(10.05);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {brand} | #2f6bff
          alpha({brand}, 40%) | #2f6bff66
          mix(black, white) | oklch(0.5 0 0)
          MIX( rgb(0, 0, 0), white, 0.8 ) | oklch(0.8 0 0)
          lighten(black, 30%) | oklch(0.3 0 0)
          darken(lighten(black, 1), 0.25) | oklch(0.75 0 0)
          saturate(oklch(0.6 0.05 30), 0.05) | oklch(0.6 0.1 30)
          rotate(oklch(0.6 0.1 30), -90deg) | oklch(0.6 0.1 300)
          complementary(oklch(0.6 0.1 60)) | oklch(0.6 0.1 240)
          triadic(oklch(0.6 0.1 30), 2) | oklch(0.6 0.1 270)
          light-dark(red, {page}) | #121212
          """)
  void derivesColours(String expression, String inDark) {
    Sketch theme =
        new Sketch()
            .method("x", "Palette; value=" + expression)
            .method("brand", "Palette; value=#2f6bff");
    Rgba actual = theme.proven().color("x", 1);
    assertThat(actual.toOklab().distanceTo(Rgba.parse(inDark).toOklab())).isLessThan(0.005);
    assertThat(actual.alpha()).isEqualTo(Rgba.parse(inDark).alpha());
  }

  @Test
  void neutralsAndStatusesFollowTheBrand() {
    Sketch theme =
        new Sketch()
            .method("plain", "Palette; value=neutral(#7c3aed)")
            .method("warm", "Palette; value=neutral(#7c3aed, 1)")
            .method("loud", "Palette; value=status(#7c3aed, danger)")
            .method("quiet", "Palette; value=status(#64748b, danger)")
            .proven();
    assertThat(theme.color("plain", 0).toOklch().chroma()).isLessThan(0.013);
    assertThat(theme.color("warm", 0).toOklch().hue()).isWithin(5).of(72);
    assertThat(theme.color("quiet", 0).toOklch().chroma())
        .isLessThan(theme.color("loud", 0).toOklch().chroma() - 0.02);
  }

  @Test
  void aBackgroundMayComeFromAPalette() {
    Sketch theme =
        new Sketch("Mode; name=m; background=mix({brand}, white, 95%)")
            .method("brand", "Palette; value=teal; scale=RADIX");
    assertThat(theme.proven().color("page", 0))
        .isEqualTo(Colors.mix(Rgba.parse("teal"), Rgba.WHITE, 0.95));
  }

  @Test
  void scalesHoldTheExactColourAndRunLightToDark() {
    Random random = new Random(6);
    for (int i = 0; i < 300; i++) {
      String brand = i < 2 ? List.of("#000000", "#ffffff").get(i) : Sketch.randomHex(random);
      Sketch theme =
          new Sketch()
              .method("t", "Palette; scale=TAILWIND; value=" + brand)
              .method("s", "Palette; scale=SHADES; value=" + brand)
              .proven();
      for (String palette : List.of("t", "s")) {
        List<Rgba> steps =
            theme.names(palette).stream().skip(1).map(name -> theme.color(name, 0)).toList();
        assertThat(steps).hasSize(palette.equals("t") ? 11 : 7);
        assertThat(steps).contains(Rgba.parse(brand));
        assertThat(steps).isInStrictOrder(Comparator.comparingDouble(Rgba::luminance).reversed());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"AA", "AAA"})
  void radixScalesAreReadableForAnyBrand(String level) {
    Random random = new Random(7);
    for (int i = 0; i < 150; i++) {
      String brand = i < 2 ? List.of("#000000", "#ffffff").get(i) : Sketch.randomHex(random);
      Sketch theme =
          new Sketch("Theme; level=" + level)
              .method("r", "Palette; scale=RADIX; value=" + brand)
              .proven();
      for (int mode = 0; mode < 2; mode++) {
        List<String> steps = new ArrayList<>();
        for (int step = 1; step <= 12; step++) {
          Rgba color = theme.color("r-" + step, mode);
          steps.add(color.hex());
          assertThat(theme.color("r-a" + step, mode).over(theme.color("page", mode)))
              .isEqualTo(color);
          assertThat(theme.ratio("r-on-" + step, "r-" + step, mode)).isAtLeast(4.5);
          if (step <= 3) {
            double least =
                Math.min(
                    theme.ratio("r-11", "r-" + step, mode), theme.ratio("r-12", "r-" + step, mode));
            assertThat(least).isAtLeast(level.equals("AA") ? 4.5 : 7);
          }
        }
        assertThat(steps).contains(brand);
      }
    }
  }
}
