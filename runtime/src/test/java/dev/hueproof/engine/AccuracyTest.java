package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hueproof.color.Rgba;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AccuracyTest {
  @Test
  void neverShortTightAndOnHue() {
    Random random = new Random(3);
    DoubleSummaryStatistics overshoot = new DoubleSummaryStatistics();
    DoubleSummaryStatistics drift = new DoubleSummaryStatistics();
    while (overshoot.getCount() < 20_000) {
      String source = Sketch.randomHex(random);
      String page = Sketch.randomHex(random);
      double reach = Math.max(Sketch.ratio(page, "#000000"), Sketch.ratio(page, "#ffffff"));
      double target = Math.round(100 * (1.1 + random.nextDouble() * (reach - 1.11))) / 100.0;
      Rgba color =
          new Sketch("Mode; name=m; background=" + page)
              .method("brand", "Palette; value=" + source)
              .method("fill", "Container; on=page; color=brand; contrast=" + target)
              .proven()
              .color("fill", 0);
      overshoot.accept(Sketch.ratio(color.hex(), page) / target - 1);
      if (color.toOklch().chroma() > 0.05) {
        double turn = color.toOklch().hue() - Rgba.parse(source).toOklch().hue();
        drift.accept(Math.abs(Math.IEEEremainder(turn, 360)));
      }
    }
    System.out.printf(
        "overshoot: mean %.3f%%, worst %.3f%%; hue: worst %.2f degrees%n",
        100 * overshoot.getAverage(), 100 * overshoot.getMax(), drift.getMax());
    assertThat(overshoot.getMin()).isAtLeast(0.0);
    assertThat(overshoot.getAverage()).isAtMost(0.005);
    assertThat(overshoot.getMax()).isAtMost(0.015);
    assertThat(drift.getMax()).isAtMost(3.0);
  }

  @Test
  void aThemeEitherHoldsEveryPairOrSaysSo() {
    Random random = new Random(4);
    int proven = 0;
    for (int i = 0; i < 600; i++) {
      String model = i % 4 == 0 ? "APCA" : "WCAG";
      String fit = List.of("TARGET", "SOURCE", "EXTREME").get(random.nextInt(3));
      Sketch theme =
          new Sketch(
                  "Theme; model=" + model,
                  "Mode; name=m; background=" + Sketch.randomHex(random),
                  "Interaction; name=hover; contrast=1.2")
              .method(
                  "brand",
                  "Palette; value=" + Sketch.randomHex(random) + "|" + Sketch.randomHex(random))
              .method(
                  "fill",
                  "Container; on=page; color=brand; contrast=1.5; interactions=hover; fit=" + fit)
              .method("label", "Content; on=fill; color=brand");
      double least =
          Math.min(theme.ratio("label", "fill", 0), theme.ratio("label", "fill-hover", 0));
      if (theme.problems().isEmpty()) {
        proven++;
        assertThat(least).isAtLeast(4.5);
      } else if (model.equals("WCAG")) {
        assertWithMessage("Fit.SOURCE places a container for its label")
            .that(fit)
            .isNotEqualTo("SOURCE");
        assertThat(least).isLessThan(4.5);
      }
    }
    assertThat(proven).isGreaterThan(450);
  }

  @Test
  void theSuggestedColourAlwaysPasses() {
    Random random = new Random(5);
    int suggested = 0;
    for (int i = 0; i < 1000; i++) {
      String page = Sketch.randomHex(random);
      Sketch theme =
          new Sketch("Mode; name=m; background=" + page)
              .method("text", "Content; on=page", "Pin; value=" + Sketch.randomHex(random));
      for (String problem : theme.problems()) {
        suggested++;
        String fix = problem.substring(problem.lastIndexOf('#'), problem.length() - 1);
        assertThat(Sketch.ratio(fix, page)).isAtLeast(4.5);
        assertThat(Sketch.ratio(fix, page)).isAtMost(4.5 * 1.016);
      }
    }
    assertThat(suggested).isGreaterThan(500);
  }
}
