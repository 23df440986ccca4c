package dev.hueproof.color;

/** The sRGB transfer curve and the step between doubles and bytes. */
final class Channels {
  private static final double[] LINEAR = new double[256];

  /** The linear value at which a channel rounds up from byte i to the next. */
  private static final double[] ROUNDS_UP = new double[256];

  static {
    for (int i = 0; i < 256; i++) {
      LINEAR[i] = decode(i / 255.0);
      ROUNDS_UP[i] = decode((i + 0.5) / 255);
    }
  }

  private Channels() {}

  /** Mirrored below zero, as CSS extends the curve for colours outside the gamut. */
  static double decode(double encoded) {
    double size = Math.abs(encoded);
    return size <= 0.04045
        ? encoded / 12.92
        : Math.copySign(StrictMath.pow((size + 0.055) / 1.055, 2.4), encoded);
  }

  static double encode(double linear) {
    double size = Math.abs(linear);
    return size <= 0.0031308
        ? linear * 12.92
        : Math.copySign(1.055 * StrictMath.pow(size, 1 / 2.4) - 0.055, linear);
  }

  static double linear(int channel) {
    return LINEAR[channel];
  }

  static int toByte(double unit) {
    // The nudge makes a half that arithmetic left a hair short round up, as it does in browsers.
    return (int) Math.round(clamp(unit) * 255 + 1e-9);
  }

  /** Equals {@code toByte(encode(linear))} without the power, which would dominate a solve. */
  static int linearToByte(double linear) {
    int channel = 0;
    for (int step = 128; step > 0; step >>= 1) {
      if (linear >= ROUNDS_UP[channel + step - 1]) {
        channel += step;
      }
    }
    return channel;
  }

  static double clamp(double unit) {
    return Math.max(0, Math.min(1, unit));
  }

  /** Wraps an angle into [0, 360). */
  static double degrees(double angle) {
    return (angle % 360 + 360) % 360;
  }
}
