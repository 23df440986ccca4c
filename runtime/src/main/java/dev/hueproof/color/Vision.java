package dev.hueproof.color;

/**
 * Kinds of colour vision, simulated in linear light with the matrices of Machado, Oliveira and
 * Fernandes (2009) at full severity.
 */
public enum Vision {
  /** All three kinds of cone. */
  TYPICAL,
  /** No long-wavelength cones: reds are dark and near greens. */
  PROTANOPIA,
  /** No medium-wavelength cones: greens are near reds. */
  DEUTERANOPIA,
  /** No short-wavelength cones: blues are near greens. */
  TRITANOPIA;

  private static final Matrix PROTAN =
      new Matrix(
          0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116,
          1.051998);
  private static final Matrix DEUTAN =
      new Matrix(
          0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940,
          0.968881);
  private static final Matrix TRITAN =
      new Matrix(
          1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367,
          0.303900);

  /** Returns the colour that looks, in typical vision, as the given one does in this. */
  public Rgba simulate(Rgba color) {
    return switch (this) {
      case TYPICAL -> color;
      case PROTANOPIA -> through(PROTAN, color);
      case DEUTERANOPIA -> through(DEUTAN, color);
      case TRITANOPIA -> through(TRITAN, color);
    };
  }

  /** How different two colours look in this vision, as {@link Oklab#distanceTo} measures it. */
  public double difference(Rgba first, Rgba second) {
    return simulate(first).toOklab().distanceTo(simulate(second).toOklab());
  }

  private static Rgba through(Matrix matrix, Rgba color) {
    LinearRgb light = color.toLinearRgb();
    double[] seen = matrix.times(light.red(), light.green(), light.blue());
    return new LinearRgb(seen[0], seen[1], seen[2]).toRgba().withAlpha(color.alpha() / 255.0);
  }
}
