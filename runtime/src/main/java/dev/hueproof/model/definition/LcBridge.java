package dev.hueproof.model.definition;

/** Translates between WCAG ratios and the APCA Lc that the same greys have on white. */
public final class LcBridge {
  private static final double[] RATIOS = {1, 1.5, 3, 4.5, 7, 14, 21};
  private static final double[] LCS = {0, 24, 57, 72, 85, 101, 106};

  private LcBridge() {}

  /** Ratios past 21 give an Lc past 106, as unreachable as they are. */
  public static double toLc(double ratio) {
    // Rounded so that an Lc survives the trip there and back.
    return Math.round(interpolate(ratio, RATIOS, LCS) * 1e6) / 1e6;
  }

  /** The inverse of {@link #toLc}. */
  public static double toRatio(double lc) {
    return interpolate(lc, LCS, RATIOS);
  }

  private static double interpolate(double x, double[] xs, double[] ys) {
    int i = 1;
    while (i < xs.length - 1 && x > xs[i]) {
      i++;
    }
    return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
  }
}
