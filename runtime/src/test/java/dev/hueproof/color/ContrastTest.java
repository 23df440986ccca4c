package dev.hueproof.color;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class ContrastTest {
  @ParameterizedTest
  @CsvFileSource(resources = "pairs.tsv", delimiter = '\t')
  void agreesWithCuloriAndApcaW3(
      String front, String back, double ratio, double lc, double difference, String mixed) {
    Rgba text = Rgba.parse(front);
    Rgba page = Rgba.parse(back);
    assertThat(Contrast.ratio(text, page)).isWithin(1e-6).of(ratio);
    assertThat(Contrast.lc(text, page)).isWithin(1e-6).of(lc);
    assertThat(Vision.TYPICAL.difference(text, page)).isWithin(1e-5).of(difference);
    assertThat(Colors.mix(text, page, 0.3).toOklab().distanceTo(Rgba.parse(mixed).toOklab()))
        .isLessThan(0.004);
  }

  @Test
  void matchesPublishedValues() {
    Rgba grey = Rgba.parse("#888");
    assertThat(Contrast.ratio(Rgba.BLACK, Rgba.WHITE)).isEqualTo(21.0);
    assertThat(Contrast.lc(grey, Rgba.WHITE)).isWithin(5e-5).of(63.0565);
    assertThat(Contrast.lc(Rgba.WHITE, grey)).isWithin(5e-5).of(-68.5415);
    assertThat(Contrast.lc(Rgba.parse("#123"), Rgba.parse("#234"))).isEqualTo(0.0);
  }

  @Test
  void paintsATranslucentForegroundOverItsBackground() {
    Rgba veil = Rgba.parse("#00000080");
    assertThat(veil.over(Rgba.WHITE).hex()).isEqualTo("#7f7f7f");
    assertThat(veil.over(Rgba.parse("#ff000080")).hex()).isEqualTo("#550000c0");
    assertThat(Rgba.parse("#c8640080").over(Rgba.parse("#0064c880")).hex()).isEqualTo("#866442c0");
    assertThat(Contrast.ratio(veil, Rgba.WHITE)).isWithin(0.001).of(4.004);
    assertThrows(IllegalArgumentException.class, () -> Contrast.ratio(Rgba.WHITE, veil));
  }

  @ParameterizedTest
  @CsvSource({
    "4.498, 4.49",
    "4.5, 4.50",
    "4.35, 4.35",
    "20.999, 20.99",
    "1.1, 1.10",
    "1.15, 1.15",
    "-0.001, 0.00",
    "-68.549, -68.54"
  })
  void printsCutNotRounded(double ratio, String text) {
    assertThat(Contrast.format(ratio)).isEqualTo(text);
  }
}
