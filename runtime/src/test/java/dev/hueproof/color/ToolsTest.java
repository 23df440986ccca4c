package dev.hueproof.color;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolsTest {
  private static final Rgba BLUE = Rgba.parse("#2f6bff");

  @Test
  void adjustsOneComponentAtATime() {
    Oklch color = new Oklch(0.5, 0.125, 350);
    assertThat(color.lighten(0.25)).isEqualTo(new Oklch(0.75, 0.125, 350));
    assertThat(color.darken(0.75)).isEqualTo(new Oklch(0, 0.125, 350));
    assertThat(color.saturate(-0.5)).isEqualTo(new Oklch(0.5, 0, 350));
    assertThat(color.rotate(30)).isEqualTo(new Oklch(0.5, 0.125, 20));
    assertThat(Rgba.parse("gray").toOklch().saturate(0.1).toRgba()).isEqualTo(Rgba.parse("gray"));
  }

  @Test
  void blendsAlongTheShorterArcAndIgnoresAGreysHue() {
    Oklch pink = new Oklch(0.5, 0.1, 350);
    assertThat(pink.blend(new Oklch(0.5, 0.1, 30), 0.5).hue()).isEqualTo(10.0);
    assertThat(Rgba.WHITE.toOklch().blend(pink, 0.5).hue()).isEqualTo(350.0);
    assertThat(pink.blend(Rgba.WHITE.toOklch(), 0.5).hue()).isEqualTo(350.0);
  }

  @Test
  void mixingWithTransparentOnlyFades() {
    assertThat(Colors.mix(BLUE, Rgba.parse("transparent"), 0.5)).isEqualTo(BLUE.withAlpha(0.5));
  }

  @Test
  void gradientsPassThroughTheirStopsEvenly() {
    List<Rgba> steps = Colors.gradient(List.of(Rgba.BLACK, Rgba.WHITE, BLUE), 5);
    assertThat(steps.subList(0, 3))
        .containsExactly(Rgba.BLACK, Rgba.parse("oklch(0.5 0 0)"), Rgba.WHITE)
        .inOrder();
    assertThat(steps.get(4)).isEqualTo(BLUE);
    assertThrows(IllegalArgumentException.class, () -> Colors.gradient(List.of(BLUE), 3));
  }

  @Test
  void equalLightnessHoldsHues() {
    List<Rgba> set = List.of(Rgba.parse("gold"), Rgba.parse("navy"), Rgba.parse("crimson"));
    List<Rgba> level = Colors.equalLightness(set);
    for (int i = 0; i < set.size(); i++) {
      assertThat(level.get(i).toOklch().lightness()).isWithin(0.005).of(0.576);
      assertThat(level.get(i).toOklch().hue()).isWithin(1.5).of(set.get(i).toOklch().hue());
    }
  }

  @Test
  void keysGiveStableVariedColoursThatCarryWhite() {
    Set<Integer> sectors = new HashSet<>();
    for (int i = 0; i < 3000; i++) {
      Rgba color = Colors.fromKey("user" + i);
      assertThat(Contrast.ratio(Rgba.WHITE, color)).isAtLeast(4.5);
      sectors.add((int) color.toOklch().hue() / 10);
    }
    assertThat(sectors).hasSize(36);
    // Applications show these to their users, so they must not change between releases.
    assertThat(Colors.fromKey("hueproof").hex()).isEqualTo("#8a4a9c");
  }

  @ParameterizedTest
  @CsvSource({
    "COMPLEMENTARY, 180",
    "ANALOGOUS, 30 330",
    "SPLIT, 150 210",
    "TRIADIC, 120 240",
    "SQUARE, 90 180 270",
    "TETRADIC, 60 180 240"
  })
  void harmoniesTurnTheHue(Harmony harmony, String turns) {
    String actual =
        harmony.of(BLUE).stream()
            .map(color -> (color.toOklch().hue() - BLUE.toOklch().hue() + 360) % 360)
            .map(turn -> Long.toString(Math.round(turn / 5) * 5))
            .collect(Collectors.joining(" "));
    assertThat(actual).isEqualTo(turns);
  }

  @Test
  void dichromatsConfuseWhatTheyAreKnownTo() {
    Rgba red = Rgba.parse("#c0392b");
    Rgba green = Rgba.parse("#5d7d1f");
    assertThat(Vision.DEUTERANOPIA.difference(red, green)).isLessThan(0.03);
    assertThat(Vision.TRITANOPIA.difference(red, green)).isGreaterThan(0.15);
    assertThat(Vision.PROTANOPIA.simulate(red).luminance()).isLessThan(red.luminance() * 0.75);
    for (Vision vision : Vision.values()) {
      assertThat(vision.simulate(Rgba.parse("#777"))).isEqualTo(Rgba.parse("#777"));
    }
  }

  @Test
  void writesTerminalEscapes() {
    assertThat(Ansi.TRUE_COLOR.foreground(BLUE)).isEqualTo("\u001b[38;2;47;107;255m");
    assertThat(Ansi.INDEXED.background(Rgba.parse("#ff8700"))).isEqualTo("\u001b[48;5;208m");
    assertThat(Ansi.INDEXED.foreground(Rgba.parse("#808080"))).isEqualTo("\u001b[38;5;244m");
  }
}
