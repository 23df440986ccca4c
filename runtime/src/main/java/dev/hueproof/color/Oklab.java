package dev.hueproof.color;

/**
 * <a href="https://www.w3.org/TR/css-color-4/#ok-lab">OKLab</a>, where equal distances look about
 * equally different.
 *
 * @param lightness 0 to 1
 * @param a green to red, about -0.4 to 0.4
 * @param b blue to yellow, about -0.4 to 0.4
 */
public record Oklab(double lightness, double a, double b) {
  /** The matrices' ten digits leave a grey with a chroma of up to 4e-8. */
  private static final double GREY = 1e-6;

  /** Converts exactly. */
  public LinearRgb toLinearRgb() {
    double l = cube(lightness + 0.3963377774 * a + 0.2158037573 * b);
    double m = cube(lightness - 0.1055613458 * a - 0.0638541728 * b);
    double s = cube(lightness - 0.0894841775 * a - 1.2914855480 * b);
    return new LinearRgb(
        4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
        -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
        -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
  }

  /** Converts exactly. A grey has chroma 0 and hue 0. */
  public Oklch toOklch() {
    double chroma = Math.sqrt(a * a + b * b);
    return chroma < GREY
        ? new Oklch(lightness, 0, 0)
        : new Oklch(lightness, chroma, Math.toDegrees(StrictMath.atan2(b, a)));
  }

  /** The colour difference ΔEOK: 1 from black to white, and about 0.02 is just noticeable. */
  public double distanceTo(Oklab other) {
    double dl = lightness - other.lightness;
    double da = a - other.a;
    double db = b - other.b;
    return Math.sqrt(dl * dl + da * da + db * db);
  }

  private static double cube(double x) {
    return x * x * x;
  }
}
