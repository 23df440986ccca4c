package dev.hueproof.engine.proof;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.Paint;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The least contrast that a foreground can have on a screen, beside what it needs.
 *
 * @param behind the background at which it is least
 * @param lc the size of the APCA contrast, or 0 where none is required
 */
public record Measurement(Rgba behind, Requirement required, double ratio, double lc) {
  /** Measures a foreground on every colour that a screen may show behind it. */
  public static Measurement of(Rgba foreground, List<Paint> behind, Requirement required) {
    Measurement worst = null;
    for (Paint paint : behind) {
      for (Rgba back : paint.colors()) {
        if (foreground.isOpaque()) {
          worst = worse(worst, foreground, back, required);
        } else {
          for (Rgba front : Paint.solid(back).coveredBy(foreground).colors()) {
            worst = worse(worst, front, back, required);
          }
        }
      }
    }
    return Objects.requireNonNull(worst);
  }

  private static Measurement worse(
      @Nullable Measurement worst, Rgba front, Rgba back, Requirement required) {
    double lc = required.lc() > 0 ? Math.abs(Contrast.lc(front, back)) : 0;
    Measurement each = new Measurement(back, required, Contrast.ratio(front, back), lc);
    return worst == null || each.margin() < worst.margin() ? each : worst;
  }

  /** Compares unrounded. */
  public boolean passes() {
    return required.isMetBy(ratio, lc);
  }

  private double margin() {
    return required.margin(ratio, lc);
  }
}
