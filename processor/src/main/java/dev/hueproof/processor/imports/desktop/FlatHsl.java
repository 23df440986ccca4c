package dev.hueproof.processor.imports.desktop;

import dev.hueproof.color.Rgba;

/**
 * A colour in the HSL of FlatLaf's functions. The arithmetic is in floats and in FlatLaf's order,
 * because many results lie halfway between two 8-bit values.
 *
 * @param hue in degrees; the other parts are from 0 to 100
 */
record FlatHsl(float hue, float saturation, float lightness, float alpha) {
  /** What a function changes. */
  enum Part {
    HUE,
    SATURATION,
    LIGHTNESS,
    ALPHA
  }

  static FlatHsl of(Rgba color) {
    float[] rgb = {color.red() / 255f, color.green() / 255f, color.blue() / 255f};
    float most = Math.max(rgb[0], Math.max(rgb[1], rgb[2]));
    float least = Math.min(rgb[0], Math.min(rgb[1], rgb[2]));
    float lightness = (most + least) / 2;
    float alpha = color.alpha() / 255f * 100;
    if (most == least) {
      return new FlatHsl(0, 0, lightness * 100, alpha);
    }
    int strongest = most == rgb[0] ? 0 : most == rgb[1] ? 1 : 2;
    float lean = 60 * (rgb[(strongest + 1) % 3] - rgb[(strongest + 2) % 3]) / (most - least);
    float hue = (lean + (strongest == 0 ? 360 : 120 * strongest)) % 360;
    float room = lightness <= 0.5f ? most + least : 2 - most - least;
    return new FlatHsl(hue, (most - least) / room * 100, lightness * 100, alpha);
  }

  float get(Part part) {
    return switch (part) {
      case HUE -> hue;
      case SATURATION -> saturation;
      case LIGHTNESS -> lightness;
      case ALPHA -> alpha;
    };
  }

  FlatHsl with(Part part, float value) {
    float within = Math.max(0, Math.min(100, value));
    return new FlatHsl(
        part == Part.HUE ? value % 360 : hue,
        part == Part.SATURATION ? within : saturation,
        part == Part.LIGHTNESS ? within : lightness,
        part == Part.ALPHA ? within : alpha);
  }

  Rgba toRgba() {
    float turns = hue % 360 / 360;
    float s = saturation / 100;
    float l = lightness / 100;
    float most = l < 0.5f ? l * (1 + s) : l + s - s * l;
    float least = 2 * l - most;
    return new Rgba(
        channel(turns + 1f / 3, least, most),
        channel(turns, least, most),
        channel(turns - 1f / 3, least, most),
        toByte(alpha / 100));
  }

  /** A channel rises for a sixth of the circle, stays for a third, and falls for a sixth. */
  private static int channel(float turns, float least, float most) {
    // FlatLaf wraps only once, which shows in a hue below -240 degrees.
    float at = turns < 0 ? turns + 1 : turns > 1 ? turns - 1 : turns;
    if (6 * at >= 1 && 2 * at < 1) {
      return toByte(most);
    }
    float slope = 6 * at < 1 ? at : 3 * at < 2 ? 2f / 3 - at : 0;
    return toByte(least + (most - least) * 6 * slope);
  }

  private static int toByte(float unit) {
    return (int) (Math.max(0, Math.min(1, unit)) * 255 + 0.5);
  }
}
