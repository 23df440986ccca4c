package dev.hueproof.processor.css.color;

import dev.hueproof.color.Hsl;
import dev.hueproof.color.LinearRgb;
import dev.hueproof.color.Oklab;
import dev.hueproof.color.Srgb;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * The way from three channels of one space to those of another, and back. Nothing is clamped, so a
 * colour outside a gamut survives the trip.
 */
record Conversion(UnaryOperator<double[]> forth, UnaryOperator<double[]> back) {
  static final Conversion NONE = new Conversion(c -> c, c -> c);

  /** From linear light to the encoding of sRGB and Display P3. */
  static final Conversion ENCODE =
      new Conversion(
          c -> channels(new LinearRgb(c[0], c[1], c[2]).toSrgb()),
          c -> channels(new Srgb(c[0], c[1], c[2]).toLinearRgb()));

  static final Conversion OKLAB_TO_LINEAR =
      new Conversion(
          c -> channels(new Oklab(c[0], c[1], c[2]).toLinearRgb()),
          c -> {
            Oklab color = new LinearRgb(c[0], c[1], c[2]).toOklab();
            return new double[] {color.lightness(), color.a(), color.b()};
          });

  static final Conversion POLAR_TO_AXES =
      new Conversion(
          c -> {
            double hue = Math.toRadians(c[2]);
            return new double[] {c[0], c[1] * StrictMath.cos(hue), c[1] * StrictMath.sin(hue)};
          },
          c -> {
            double hue = Math.toDegrees(StrictMath.atan2(c[2], c[1]));
            return new double[] {c[0], StrictMath.hypot(c[1], c[2]), wrapped(hue)};
          });

  static final Conversion HSL_TO_SRGB =
      new Conversion(
          c -> channels(new Hsl(c[0], c[1] / 100, c[2] / 100).toSrgb()), Conversion::hsl);
  static final Conversion HWB_TO_SRGB = new Conversion(Conversion::fromHwb, Conversion::hwb);
  static final Conversion LAB_TO_XYZ = new Conversion(Conversion::fromLab, Conversion::lab);

  private static final double[] D50 = {0.3457 / 0.3585, 1, (1 - 0.3457 - 0.3585) / 0.3585};
  private static final double KAPPA = 24389.0 / 27;

  /** Applies a curve to each channel, mirrored below zero. */
  static Conversion curve(DoubleUnaryOperator forth, DoubleUnaryOperator back) {
    return new Conversion(c -> mirrored(c, forth), c -> mirrored(c, back));
  }

  /** From the linear form of a {@code color()} space to sRGB, by the runtime's primaries. */
  static Conversion primariesOf(String space) {
    double[] x = channels(Srgb.parse("color(" + space + " 1 0 0)").toLinearRgb());
    double[] y = channels(Srgb.parse("color(" + space + " 0 1 0)").toLinearRgb());
    double[] z = channels(Srgb.parse("color(" + space + " 0 0 1)").toLinearRgb());
    double whole = determinant(x, y, z);
    UnaryOperator<double[]> forth =
        c -> {
          double[] sum = new double[3];
          Arrays.setAll(sum, i -> c[0] * x[i] + c[1] * y[i] + c[2] * z[i]);
          return sum;
        };
    // Cramer's rule.
    UnaryOperator<double[]> back =
        c ->
            new double[] {
              determinant(c, y, z) / whole,
              determinant(x, c, z) / whole,
              determinant(x, y, c) / whole
            };
    return new Conversion(forth, back).then(ENCODE);
  }

  Conversion then(Conversion next) {
    return new Conversion(
        c -> next.forth.apply(forth.apply(c)), c -> back.apply(next.back.apply(c)));
  }

  Conversion reversed() {
    return new Conversion(back, forth);
  }

  /** The same angle, from 0 up to 360. */
  static double wrapped(double degrees) {
    return (degrees % 360 + 360) % 360;
  }

  private static double[] hsl(double[] rgb) {
    double lightness = (least(rgb) + most(rgb)) / 2;
    double room = Math.min(lightness, 1 - lightness);
    double saturation = Math.abs(room) < 1e-7 ? 0 : (most(rgb) - lightness) / room;
    // Far outside the gamut the saturation is negative, which is the opposite hue.
    double hue = hue(rgb) + (saturation < 0 ? 180 : 0);
    return new double[] {wrapped(hue), Math.abs(saturation) * 100, lightness * 100};
  }

  private static double[] hwb(double[] rgb) {
    return new double[] {hue(rgb), least(rgb) * 100, (1 - most(rgb)) * 100};
  }

  private static double[] fromHwb(double[] c) {
    double scale = Math.max(100, c[1] + c[2]);
    return Arrays.stream(channels(new Hsl(c[0], 1, 0.5).toSrgb()))
        .map(pure -> (c[1] + pure * (scale - c[1] - c[2])) / scale)
        .toArray();
  }

  private static double hue(double[] rgb) {
    return new Srgb(rgb[0], rgb[1], rgb[2]).toHsl().hue();
  }

  private static double[] fromLab(double[] c) {
    return new double[] {
      D50[0] * fromLstar(c[0] + c[1] * 116 / 500),
      fromLstar(c[0]),
      D50[2] * fromLstar(c[0] - c[2] * 116 / 200)
    };
  }

  private static double[] lab(double[] xyz) {
    double lightness = lstar(xyz[1]);
    return new double[] {
      lightness,
      (lstar(xyz[0] / D50[0]) - lightness) * 500 / 116,
      (lightness - lstar(xyz[2] / D50[2])) * 200 / 116
    };
  }

  private static double fromLstar(double lstar) {
    return lstar > 8 ? StrictMath.pow((lstar + 16) / 116, 3) : lstar / KAPPA;
  }

  private static double lstar(double share) {
    return share * KAPPA > 8 ? 116 * StrictMath.cbrt(share) - 16 : share * KAPPA;
  }

  private static double[] mirrored(double[] channels, DoubleUnaryOperator curve) {
    return Arrays.stream(channels)
        .map(v -> Math.copySign(curve.applyAsDouble(Math.abs(v)), v))
        .toArray();
  }

  private static double determinant(double[] a, double[] b, double[] c) {
    return a[0] * (b[1] * c[2] - b[2] * c[1])
        - a[1] * (b[0] * c[2] - b[2] * c[0])
        + a[2] * (b[0] * c[1] - b[1] * c[0]);
  }

  private static double least(double[] c) {
    return Math.min(c[0], Math.min(c[1], c[2]));
  }

  private static double most(double[] c) {
    return Math.max(c[0], Math.max(c[1], c[2]));
  }

  private static double[] channels(Srgb color) {
    return new double[] {color.red(), color.green(), color.blue()};
  }

  private static double[] channels(LinearRgb color) {
    return new double[] {color.red(), color.green(), color.blue()};
  }
}
