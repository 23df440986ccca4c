package dev.hueproof.processor.imports.desktop;

import dev.hueproof.color.LinearRgb;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Srgb;

/**
 * A colour as JavaFX holds it, with JavaFX's arithmetic. The channels are floats from 0 to 1, and
 * they are not rounded to 8 bits between one function and the next.
 */
record FxColor(float red, float green, float blue, float opacity) {
  static FxColor of(double red, double green, double blue, double opacity) {
    return new FxColor(unit(red), unit(green), unit(blue), unit(opacity));
  }

  static FxColor of(Rgba color) {
    return of(
        color.red() / 255.0, color.green() / 255.0, color.blue() / 255.0, color.alpha() / 255.0);
  }

  /** The hue is in degrees, and the rest are from 0 to 1. */
  static FxColor hsb(double hue, double saturation, double value, double opacity) {
    double[] rgb = new double[3];
    for (int i = 0; i < rgb.length; i++) {
      // A channel is full within 60 degrees of its own hue, and at its least beyond 120.
      double away = Math.abs(StrictMath.IEEEremainder(hue - 120 * i, 360));
      rgb[i] = value * (1 - saturation * Math.max(0, Math.min(1, away / 60 - 1)));
    }
    return of(rgb[0], rgb[1], rgb[2], opacity);
  }

  /** What {@code ladder()} and {@code derive()} go by. */
  double brightness() {
    return 0.3 * red + 0.59 * green + 0.11 * blue;
  }

  /** As {@code derive()}, where -1 is black and 1 is close to white. */
  FxColor derive(double amount) {
    double change = Math.max(-1, Math.min(1, amount * gain(amount > 0)));
    double most = Math.max(red, Math.max(green, blue));
    double spread = most - Math.min(red, Math.min(green, blue));
    double saturation = most == 0 ? 0 : spread / most;
    // JavaFX cuts the hue to whole degrees.
    int hue = spread == 0 ? 0 : (int) hue(most, spread);
    return change > 0
        ? hsb(hue, saturation * (1 - change), most + (1 - most) * change, opacity)
        : hsb(hue, saturation, most * (1 + change), opacity);
  }

  /** The colour a share of the way to another, in linear light, as between a ladder's stops. */
  FxColor toward(FxColor other, double share) {
    FxColor from = linear();
    FxColor to = other.linear();
    FxColor mixed =
        of(
            between(from.red, to.red, share),
            between(from.green, to.green, share),
            between(from.blue, to.blue, share),
            between(opacity, other.opacity, share));
    Srgb encoded = new LinearRgb(mixed.red, mixed.green, mixed.blue).toSrgb();
    return of(encoded.red(), encoded.green(), encoded.blue(), mixed.opacity);
  }

  Rgba toRgba() {
    return new Srgb(red, green, blue).toRgba().withAlpha(opacity);
  }

  /** JavaFX changes light colours more, and dark ones less, than it is asked to. */
  private double gain(boolean lightens) {
    double brightness = brightness();
    if (!lightens) {
      return brightness < 0.2 ? 0.6 : 1;
    }
    double[] above = {0.85, 0.6, 0.5, 0.4, 0.3};
    double[] gains = {1.6, 1, 0.9, 0.8, 0.7, 0.6};
    int band = 0;
    while (band < above.length && brightness <= above[band]) {
      band++;
    }
    return gains[band];
  }

  /** The order of the operations decides on which side of a whole degree the result falls. */
  private double hue(double most, double spread) {
    double[] lacks = {(most - red) / spread, (most - green) / spread, (most - blue) / spread};
    int strongest = lacks[0] == 0 ? 0 : lacks[1] == 0 ? 1 : 2;
    double turns = (2 * strongest + lacks[(strongest + 2) % 3] - lacks[(strongest + 1) % 3]) / 6;
    return (turns < 0 ? turns + 1 : turns) * 360;
  }

  private FxColor linear() {
    LinearRgb linear = new Srgb(red, green, blue).toLinearRgb();
    return of(linear.red(), linear.green(), linear.blue(), opacity);
  }

  private static double between(double from, double to, double share) {
    return from + (to - from) * share;
  }

  private static float unit(double value) {
    return (float) Math.max(0, Math.min(1, value));
  }
}
