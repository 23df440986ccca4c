package dev.hueproof.processor.cli.terminal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.inspect.PairVerdict;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Shows a verdict. Measures are cut, never rounded up. */
public final class VerdictFormat {
  private VerdictFormat() {}

  public static void describe(PairVerdict verdict, ObjectNode json) {
    Rgba nearest = verdict.nearest();
    json.put("foreground", verdict.foreground().hex())
        .put("background", verdict.background().hex())
        .put("ratio", cut(verdict.ratio()))
        .put("lc", cut(verdict.lc()))
        .put("requiredRatio", cut(verdict.required().ratio()))
        .put("requiredLc", cut(verdict.required().lc()))
        .put("passes", verdict.passes())
        .put("nearest", nearest == null ? null : nearest.hex());
  }

  public static Cell mark(boolean passes) {
    return Cell.judged(passes ? "pass" : "FAIL", passes);
  }

  public static String ratio(double ratio) {
    return Contrast.format(ratio) + ":1";
  }

  /** To four decimals, as in the proof. */
  public static BigDecimal cut(double measure) {
    return BigDecimal.valueOf(measure).setScale(4, RoundingMode.DOWN).stripTrailingZeros();
  }
}
