package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The engine shares work between modes, which must never give one of them another's result. */
class ModesTest {
  private static final String[] MODES = {
    "Mode; name=light; background=#fff",
    "Mode; name=dark; background=#111",
    "Mode; name=strong; background=#fff; level=AAA",
    "Mode; name=dim; background=#444"
  };

  @Test
  void eachModeGetsWhatItWouldAlone() {
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      String brand = Sketch.randomHex(random);
      SolvedTheme together = solve(brand, "light|dark|strong|dim");
      for (int mode = 0; mode < MODES.length; mode++) {
        SolvedTheme alone = solve(brand, together.modes().get(mode).modeName());
        assertThat(values(together, mode)).isEqualTo(values(alone, 0));
      }
    }
  }

  private static SolvedTheme solve(String brand, String modes) {
    return new Sketch("Theme; modes=" + modes, MODES[0], MODES[1], MODES[2], MODES[3])
        .method("brand", "Palette; value=" + brand)
        .method("solid", "Palette; value=fill({brand}); scale=TAILWIND")
        .method(Length.class, "lift", "Token; value=1px", "Token; when=strong; value=2px")
        .method(Shadow.class, "byLength", "Token; value=0 {lift} 4px black")
        .method(Shadow.class, "byToken", "Token; value=0 0 4px {solid}")
        .method(Shadow.class, "byFunction", "Token; value=0 0 4px ink({brand})")
        .proven()
        .solved();
  }

  private static List<Object> values(SolvedTheme theme, int mode) {
    List<Object> values = new ArrayList<>();
    theme.tokens().forEach(token -> values.add(token.values().get(mode)));
    theme.values().forEach(value -> values.add(value.under(0).get(mode)));
    return values;
  }
}
