package dev.hueproof.color;

/**
 * <a href="https://www.w3.org/TR/css-color-4/#predefined-display-p3">Display P3</a>, the wider
 * gamut of recent screens. Channels run from 0 to 1.
 */
public record DisplayP3(double red, double green, double blue) {
  private static final Matrix FROM_XYZ = Xyz.FROM_P3.inverse();

  /** Converts, lowering the chroma if Display P3 cannot show this much. */
  public static DisplayP3 of(Oklch color) {
    Oklch shown = Gamut.lowerChroma(color, c -> channels(c).inGamut());
    Srgb encoded = channels(shown.toOklab()).clip().toSrgb();
    return new DisplayP3(encoded.red(), encoded.green(), encoded.blue());
  }

  /** Converts exactly; the result may lie outside sRGB. */
  public LinearRgb toLinearRgb() {
    return Xyz.toLinearRgb(
        Xyz.FROM_P3.times(Channels.decode(red), Channels.decode(green), Channels.decode(blue)));
  }

  /** Converts exactly. */
  public Oklch toOklch() {
    return toLinearRgb().toOklab().toOklch();
  }

  /** P3 shares the range and transfer curve of sRGB, so its channels can borrow that type. */
  private static LinearRgb channels(Oklab color) {
    double[] p3 = FROM_XYZ.times(Xyz.of(color.toLinearRgb()));
    return new LinearRgb(p3[0], p3[1], p3[2]);
  }
}
