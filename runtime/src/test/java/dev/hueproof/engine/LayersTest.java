package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Range;
import dev.hueproof.color.Rgba;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Translucent colours are judged over what ships behind them, with room for rounding. */
class LayersTest {
  private static final String LIGHT = "Mode; name=light; background=#ffffff";

  /** Blends in exact arithmetic, and then moves each channel as a renderer's rounding may. */
  private static String over(Rgba layer, Rgba behind, int error) {
    int[] front = {layer.red(), layer.green(), layer.blue()};
    int[] back = {behind.red(), behind.green(), behind.blue()};
    StringBuilder hex = new StringBuilder("#");
    for (int i = 0; i < 3; i++) {
      long exact = Math.round((front[i] * layer.alpha() + back[i] * (255 - layer.alpha())) / 255.0);
      hex.append("%02x".formatted(Math.max(0, Math.min(255, exact + error))));
    }
    return hex.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "page, Surface|Pin; value=#e2e8f0",
    "canvas, Surface|Pin; value=#e2e8f0",
    "background, Token; value=#e2e8f0"
  })
  void aTranslucentSurfaceLiesOnThePageAsItShips(String page, String annotations) {
    Sketch theme =
        new Sketch(LIGHT)
            .without("page")
            .method("card", "Surface", "Pin; value=#0000000d")
            .method("text", "Content; on=card")
            .method("sidebar", "Surface", "Pin; value=#101010")
            .method(page, annotations.split("\\|"))
            .proven();
    double painted =
        Sketch.ratio(
            theme.color("text", 0).hex(), over(theme.color("card", 0), Rgba.parse("#e2e8f0"), -1));
    assertThat(painted).isIn(Range.closed(4.5, 4.6));
  }

  @Test
  void thePageMayReferToWhatLiesOnIt() {
    Sketch theme =
        new Sketch(LIGHT)
            .without("page")
            .method("page", "Surface", "Pin; value=lighten(alpha({card}, 1), 0.9)")
            .method("card", "Surface", "Pin; value=#0000000d")
            .method("text", "Content; on=card")
            .proven();
    assertThat(
            Sketch.ratio(
                theme.color("text", 0).hex(),
                over(theme.color("card", 0), theme.color("page", 0), -1)))
        .isAtLeast(4.5);
  }

  @Test
  void aTranslucentPageAlsoLiesOnTheBrowsersCanvas() {
    Sketch theme =
        new Sketch("Mode; name=dark; background=#000000")
            .without("page")
            .method("page", "Surface", "Pin; value=#ffffff10")
            .method("text", "Content; on=page")
            .proven();
    assertThat(
            Sketch.ratio(
                theme.color("text", 0).hex(),
                over(theme.color("page", 0), Rgba.parse("#121212"), 1)))
        .isAtLeast(4.5);
  }

  @Test
  void textHoldsHoweverEachLayerIsRounded() {
    Random random = new Random(13);
    for (int i = 0; i < 300; i++) {
      Sketch theme =
          new Sketch(LIGHT)
              .method("one", "Container; on=page", "Pin; value=" + Sketch.randomHex(random) + "30")
              .method("two", "Container; on=one", "Pin; value=" + Sketch.randomHex(random) + "21")
              .method(
                  "text",
                  "Content; on=two; fit=SOURCE; color="
                      + Sketch.randomHex(random)
                      + (i % 2 == 0 ? "" : "c0"))
              .proven();
      for (int error : new int[] {-1, 0, 1}) {
        Rgba one = Rgba.parse(over(theme.color("one", 0), Rgba.WHITE, error));
        Rgba two = Rgba.parse(over(theme.color("two", 0), one, error));
        Rgba text = theme.color("text", 0);
        assertThat(Sketch.ratio(over(text, two, text.isOpaque() ? 0 : 1), two.hex()))
            .isAtLeast(4.5);
      }
    }
  }
}
