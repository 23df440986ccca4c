package dev.hueproof.color;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The spaces that CSS {@code color()} can name. */
final class PredefinedSpaces {
  static final String NAMES =
      "srgb, srgb-linear, display-p3, display-p3-linear, a98-rgb, prophoto-rgb, rec2020, xyz, xyz-d50 and xyz-d65";

  private PredefinedSpaces() {}

  /** Returns null for a space that CSS does not have. */
  static @Nullable Srgb toSrgb(String space, double... c) {
    if (space.equals("srgb")) {
      return new Srgb(c[0], c[1], c[2]);
    }
    double[] xyz =
        switch (space) {
          case "srgb-linear" -> Xyz.FROM_SRGB.times(c);
          case "display-p3" -> Xyz.FROM_P3.times(decode(c, Channels::decode));
          case "display-p3-linear" -> Xyz.FROM_P3.times(c);
          case "a98-rgb" -> Xyz.FROM_A98.times(decode(c, v -> StrictMath.pow(v, 563.0 / 256)));
          case "rec2020" -> Xyz.FROM_REC2020.times(decode(c, PredefinedSpaces::rec2020));
          case "prophoto-rgb" ->
              Xyz.adaptFromD50(Xyz.D50_FROM_PROPHOTO.times(decode(c, PredefinedSpaces::proPhoto)));
          case "xyz", "xyz-d65" -> c;
          case "xyz-d50" -> Xyz.adaptFromD50(c);
          default -> null;
        };
    return xyz == null ? null : Xyz.toLinearRgb(xyz).toSrgb();
  }

  private static double[] decode(double[] channels, DoubleUnaryOperator curve) {
    return Arrays.stream(channels)
        .map(v -> Math.copySign(curve.applyAsDouble(Math.abs(v)), v))
        .toArray();
  }

  private static double proPhoto(double v) {
    return v <= 16.0 / 512 ? v / 16 : StrictMath.pow(v, 1.8);
  }

  private static double rec2020(double v) {
    double alpha = 1.09929682680944;
    double beta = 0.018053968510807;
    return v < beta * 4.5 ? v / 4.5 : StrictMath.pow((v + alpha - 1) / alpha, 1 / 0.45);
  }
}
