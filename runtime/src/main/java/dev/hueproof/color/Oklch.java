package dev.hueproof.color;

/**
 * <a href="https://www.w3.org/TR/css-color-4/#ok-lab">OKLCH</a>, the polar form of OKLab and the
 * place to adjust a colour: {@code brand.toOklch().lighten(0.1).rotate(30).toRgba()}.
 *
 * @param lightness clamped to 0 to 1
 * @param chroma clamped to 0 or more; sRGB reaches 0.33
 * @param hue in degrees, wrapped into 0 to 360
 */
public record Oklch(double lightness, double chroma, double hue) {
  /** Clamps and wraps the components, which must be finite. */
  public Oklch {
    if (!Double.isFinite(lightness) || !Double.isFinite(chroma) || !Double.isFinite(hue)) {
      throw new IllegalArgumentException(
          "components must be finite, but got " + lightness + ", " + chroma + ", " + hue);
    }
    lightness = Channels.clamp(lightness);
    chroma = Math.max(0, chroma);
    hue = Channels.degrees(hue);
  }

  /** Returns this colour with another lightness. */
  public Oklch withLightness(double value) {
    return new Oklch(value, chroma, hue);
  }

  /** Returns this colour with another chroma. */
  public Oklch withChroma(double value) {
    return new Oklch(lightness, value, hue);
  }

  /** Adds to the lightness. */
  public Oklch lighten(double amount) {
    return withLightness(lightness + amount);
  }

  /** Subtracts from the lightness. */
  public Oklch darken(double amount) {
    return lighten(-amount);
  }

  /**
   * Adds to the chroma, or takes from it if negative. A grey has no hue to strengthen and stays.
   */
  public Oklch saturate(double amount) {
    return chroma == 0 ? this : withChroma(chroma + amount);
  }

  /** Turns the hue. */
  public Oklch rotate(double degrees) {
    return new Oklch(lightness, chroma, hue + degrees);
  }

  /**
   * Moves toward another colour along the shorter arc of hue, as CSS {@code color-mix(in oklch)}
   * does. A grey takes the other's hue.
   *
   * @param amount 0 for this colour, 1 for the other
   */
  public Oklch blend(Oklch other, double amount) {
    double from = chroma == 0 ? other.hue : hue;
    double turn = other.chroma == 0 ? 0 : StrictMath.IEEEremainder(other.hue - from, 360);
    return new Oklch(
        lightness + (other.lightness - lightness) * amount,
        chroma + (other.chroma - chroma) * amount,
        from + turn * amount);
  }

  /** Converts exactly. */
  public Oklab toOklab() {
    double radians = Math.toRadians(hue);
    return new Oklab(lightness, chroma * StrictMath.cos(radians), chroma * StrictMath.sin(radians));
  }

  /** Whether an sRGB screen can show the colour. */
  public boolean inGamut() {
    return toOklab().toLinearRgb().inGamut();
  }

  /** Lowers the chroma until the colour is in sRGB, holding lightness and hue exactly. */
  public Oklch fitToGamut() {
    return Gamut.lowerChroma(this, color -> color.toLinearRgb().inGamut());
  }

  /** Clamps each sRGB channel, as most browsers do. It may shift hue and lightness. */
  public Rgba clip() {
    return toOklab().toLinearRgb().toRgba();
  }

  /**
   * Rounds to 8 bits. A colour outside sRGB is <a
   * href="https://www.w3.org/TR/css-color-4/#css-gamut-mapping">mapped as CSS specifies</a>: chroma
   * is lowered until clipping is no longer noticeable.
   */
  public Rgba toRgba() {
    if (lightness == 0 || lightness == 1) {
      return lightness == 0 ? Rgba.BLACK : Rgba.WHITE;
    }
    return Gamut.lowerChroma(this, Gamut::clipsUnnoticed).clip();
  }
}
