package dev.hueproof.processor.css.color;

import dev.hueproof.color.Oklab;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Srgb;
import dev.hueproof.processor.css.color.Channel.Kind;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A colour in the space that it was written or mixed in, neither rounded nor fitted to a gamut. */
public final class SpacedColor {
  /** The index of alpha, after the three channels. */
  static final int ALPHA = 3;

  private final Space space;
  private final double[] values;

  /** Takes three channels and alpha. One that is {@code none} is NaN. */
  SpacedColor(Space space, double... values) {
    this.space = space;
    this.values = values;
  }

  static SpacedColor of(Rgba color) {
    return new SpacedColor(
        Space.RGB, color.red(), color.green(), color.blue(), color.alpha() / 255.0);
  }

  /** Channels run beyond 0 and 1 if the colour is outside sRGB. */
  public Srgb toSrgb() {
    double[] rgb = space.toSrgb().forth().apply(channels());
    return new Srgb(rgb[0], rgb[1], rgb[2]);
  }

  /** CSS's gamut mapping makes the ends of lightness black and white, so they have no chroma. */
  public Oklch toOklch() {
    double[] c = channelsIn(Space.OKLAB, Quirk.NONE);
    boolean isEnd = c[0] <= 0 || c[0] >= 1;
    return isEnd ? new Oklch(c[0], 0, 0) : new Oklab(c[0], c[1], c[2]).toOklch();
  }

  /** From 0 to 1. */
  public double alpha() {
    return Double.isNaN(values[ALPHA]) ? 0 : values[ALPHA];
  }

  /** A channel or alpha, or NaN if it is {@code none}. */
  double value(int index) {
    return values[index];
  }

  /** Converts for a mix. A channel that was {@code none} stays so, and a grey's hue becomes so. */
  SpacedColor in(Space other, Quirk quirk) {
    if (other.equals(space)) {
      return this;
    }
    double[] converted = Arrays.copyOf(channelsIn(other, quirk), ALPHA + 1);
    converted[ALPHA] = values[ALPHA];
    if (other.isGrey(converted)) {
      converted[other.indexOf(Kind.HUE)] = Double.NaN;
    }
    // The channels that have no counterpart stand for each other as a set.
    boolean lacksTheRest =
        IntStream.range(0, ALPHA)
            .filter(i -> other.indexOf(space.channels().get(i).kind()) < 0)
            .allMatch(i -> Double.isNaN(values[i]));
    for (int i = 0; i < ALPHA; i++) {
      int source = space.indexOf(other.channels().get(i).kind());
      if (source < 0 ? lacksTheRest : Double.isNaN(values[source])) {
        converted[i] = Double.NaN;
      }
    }
    return new SpacedColor(other, converted);
  }

  /** The three channels in a space, with 0 for {@code none}. */
  double[] channelsIn(Space other, Quirk quirk) {
    if (other.equals(space)) {
      return channels();
    }
    // The way round through sRGB would move a lightness of exactly 0 or 1.
    if (other.isPolarFormOf(space)) {
      double[] polar = Conversion.POLAR_TO_AXES.back().apply(channels());
      return other.equals(Space.OKLCH) ? quirk.inOklch(polar) : polar;
    }
    if (space.isPolarFormOf(other)) {
      return Conversion.POLAR_TO_AXES.forth().apply(channels());
    }
    double[] rgb = space.toSrgb().forth().apply(channels());
    boolean isExact = space.isFormOfSrgb() && other.isFormOfSrgb();
    return other.toSrgb().back().apply(isExact ? rgb : quirk.inSrgb(rgb));
  }

  /** With the lightness of a Lab space within its range, as browsers keep the result of a mix. */
  SpacedColor limited() {
    double[] limited = values.clone();
    if (space.indexOf(Kind.LIGHTNESS) == 0) {
      limited[0] = Math.max(0, Math.min(space.channels().get(0).full(), values[0]));
    }
    return new SpacedColor(space, limited);
  }

  private double[] channels() {
    return Arrays.stream(values, 0, ALPHA).map(v -> Double.isNaN(v) ? 0 : v).toArray();
  }
}
