package dev.hueproof.color;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The vectors come from culori and Material's utilities; see processor/src/it/color/vectors.js. */
class SpacesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "spaces.tsv", delimiter = '\t')
  void agreesWithOutsideImplementations(ArgumentsAccessor row) {
    Rgba color = Rgba.parse(row.getString(0));
    Oklch oklch = color.toOklch();
    Hsl hsl = color.toSrgb().toHsl();
    DisplayP3 p3 = DisplayP3.of(oklch);
    Hct hct = Hct.of(color);
    double[][] actualAndTolerance = {
      {oklch.lightness(), 1e-5}, {oklch.chroma(), 1e-5}, {oklch.hue(), 1e-3},
      {hsl.hue(), 1e-5}, {hsl.saturation(), 1e-5}, {hsl.lightness(), 1e-5},
      {p3.red(), 1e-4}, {p3.green(), 1e-4}, {p3.blue(), 1e-4},
      {hct.hue(), 0.1}, {hct.chroma(), 0.05}, {hct.tone(), 1e-4}
    };
    for (int i = 0; i < actualAndTolerance.length; i++) {
      assertWithMessage("column %s", i + 1)
          .that(actualAndTolerance[i][0])
          .isWithin(actualAndTolerance[i][1])
          .of(row.getDouble(i + 1));
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "tones.tsv", delimiter = '\t')
  void hctSolvesAsMaterialDoes(double hue, double chroma, double tone, String hex) {
    Rgba solved = new Hct(hue, chroma, tone).toRgba();
    assertWithMessage("%s against %s", solved, hex)
        .that(solved.toOklab().distanceTo(Rgba.parse(hex).toOklab()))
        .isLessThan(0.006);
  }

  @Test
  void everySpaceRoundTrips() {
    Random random = new Random(2);
    for (int i = 0; i < 3000; i++) {
      Rgba color = Rgba.fromArgb(0xff000000 | random.nextInt());
      assertThat(color.toOklch().toRgba()).isEqualTo(color);
      assertThat(color.toOklch().fitToGamut().clip()).isEqualTo(color);
      assertThat(color.toSrgb().toHsl().toSrgb().toRgba()).isEqualTo(color);
      assertThat(color.toLinearRgb().toSrgb().toRgba()).isEqualTo(color);
      assertThat(DisplayP3.of(color.toOklch()).toLinearRgb().toRgba()).isEqualTo(color);
      assertThat(Hct.of(color).toRgba().toOklab().distanceTo(color.toOklab())).isLessThan(0.004);
    }
  }

  @Test
  void fittingLowersOnlyChromaAndClippingDoesNot() {
    Oklch neon = new Oklch(0.7, 0.4, 145);
    Oklch fitted = neon.fitToGamut();
    assertThat(neon.inGamut()).isFalse();
    assertThat(fitted.inGamut()).isTrue();
    assertThat(fitted).isEqualTo(neon.withChroma(fitted.chroma()));
    assertThat(fitted.saturate(0.001).inGamut()).isFalse();
    assertThat(neon.clip().toOklch().lightness()).isGreaterThan(0.72);
    assertThat(neon.toRgba().toOklch().lightness()).isWithin(0.02).of(0.7);
    assertThat(DisplayP3.of(neon).toOklch().chroma()).isGreaterThan(fitted.chroma() + 0.05);
  }
}
