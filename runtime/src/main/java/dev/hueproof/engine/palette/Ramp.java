package dev.hueproof.engine.palette;

import dev.hueproof.annotation.Easing;
import dev.hueproof.annotation.PaletteSpace;
import dev.hueproof.color.Hct;
import dev.hueproof.color.LinearRgb;
import dev.hueproof.color.Oklab;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.ColorRange;
import dev.hueproof.model.definition.PaletteDefinition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A palette's colour at every luminance, from black to white.
 *
 * @param source the palette's exact colour
 * @param unit the direction of the hue in OKLab, kept because a sine costs more than a conversion
 */
public record Ramp(
    Rgba source,
    HuePath path,
    PaletteSpace space,
    Oklab unit,
    double chromaFactor,
    boolean tapers,
    ColorRange range) {

  /** The last step scales to the exact luminance, so the search need only come this near. */
  private static final double NEAR_ENOUGH = 4e-4;

  private static final int MOST_STEPS = 16;

  /** Leaves an error in chroma under a tenth of an 8-bit step. */
  private static final int GAMUT_HALVINGS = 11;

  public static Ramp of(Rgba color) {
    return of(
        color, List.of(stop(color, PaletteSpace.OKLCH)), PaletteSpace.OKLCH, Easing.LINEAR, false);
  }

  public static Ramp of(PaletteDefinition palette, List<Rgba> colors) {
    List<HuePath.Stop> stops = new ArrayList<>();
    for (Rgba color : colors) {
      HuePath.Stop own = stop(color, palette.space());
      double lightness =
          palette.positions().isEmpty() ? own.lightness() : palette.positions().get(stops.size());
      stops.add(new HuePath.Stop(lightness, own.chroma(), own.hue()));
    }
    Rgba source =
        Collections.max(
            colors, (a, b) -> Double.compare(a.toOklch().chroma(), b.toOklch().chroma()));
    return of(source, stops, palette.space(), palette.easing(), palette.smooth());
  }

  private static Ramp of(
      Rgba source, List<HuePath.Stop> stops, PaletteSpace space, Easing easing, boolean smooth) {
    return new Ramp(
        source,
        HuePath.through(stops, easing, smooth),
        space,
        unit(stops.get(0).hue()),
        1,
        true,
        ColorRange.ANY);
  }

  /** One OKLCH chroma and hue at every lightness. */
  static Ramp holding(double chroma, double hue) {
    List<HuePath.Stop> stops = List.of(new HuePath.Stop(0.5, chroma, hue));
    return of(new Oklch(0.5, chroma, hue).clip(), stops, PaletteSpace.OKLCH, Easing.LINEAR, false)
        .flat();
  }

  public Ramp times(double factor) {
    return factor == 1
        ? this
        : new Ramp(source, path, space, unit, chromaFactor * factor, tapers, range);
  }

  /** Without the taper toward black and white, for callers that shape the chroma themselves. */
  public Ramp flat() {
    return new Ramp(source, path, space, unit, chromaFactor, false, range);
  }

  /** The same ramp and source, pulled into a range wherever they leave it. */
  public Ramp within(ColorRange limits) {
    if (!limits.limits()) {
      return this;
    }
    Rgba inside = limits.clamp(source.toOklch()).fitToGamut().clip();
    return new Ramp(
        inside.withAlpha(source.alpha() / 255.0), path, space, unit, chromaFactor, tapers, limits);
  }

  /** The luminance at which the ramp has an OKLCH lightness. */
  public double luminanceAt(double lightness) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < MOST_STEPS; i++) {
      double middle = (low + high) / 2;
      boolean darker = at(Luminance.ofLightness(middle)).toOklab().lightness() < lightness;
      low = darker ? middle : low;
      high = darker ? high : middle;
    }
    return Luminance.ofLightness((low + high) / 2);
  }

  /** The colour with this luminance, unrounded and inside the gamut. */
  public LinearRgb at(double luminance) {
    LinearRgb free = unlimitedAt(luminance);
    if (!range.limits()) {
      return free;
    }
    Oklch inside = range.clamp(free.toOklab().toOklch());
    return holding(inside.chroma(), inside.hue()).at(luminance);
  }

  private LinearRgb unlimitedAt(double luminance) {
    if (luminance <= 0 || luminance >= 1) {
      return luminance <= 0 ? new LinearRgb(0, 0, 0) : new LinearRgb(1, 1, 1);
    }
    if (space == PaletteSpace.HCT) {
      double tone = Luminance.toTone(luminance);
      HuePath.Stop stop = path.at(tone / 100);
      return new Hct(stop.hue(), chroma(stop, tone / 100), tone).toLinearRgb();
    }
    LinearRgb near = search(Luminance.toLightness(luminance));
    // Scaling linear light changes luminance and leaves hue alone.
    double gain = luminance / luminanceOf(near);
    return new LinearRgb(near.red() * gain, near.green() * gain, near.blue() * gain).clip();
  }

  /**
   * Finds the colour whose luminance has this cube root. A secant search needs two or three steps,
   * because OKLab lightness is nearly that root.
   */
  private LinearRgb search(double root) {
    double low = 0;
    double high = 1;
    double lightness = root;
    double lastLightness = 0;
    double lastMiss = -root;
    LinearRgb color = atLightness(lightness);
    for (int step = 0; step < MOST_STEPS; step++) {
      double miss = Luminance.toLightness(luminanceOf(color)) - root;
      if (Math.abs(miss) < NEAR_ENOUGH * root) {
        break;
      }
      low = miss < 0 ? lightness : low;
      high = miss < 0 ? high : lightness;
      double next = lightness - miss * (lightness - lastLightness) / (miss - lastMiss);
      lastLightness = lightness;
      lastMiss = miss;
      lightness = next > low && next < high ? next : (low + high) / 2;
      color = atLightness(lightness);
    }
    return color;
  }

  private LinearRgb atLightness(double lightness) {
    HuePath.Stop stop = path.at(lightness);
    Oklab direction = path.holdsOneHue() ? unit : unit(stop.hue());
    double outside = Math.min(chroma(stop, lightness), 0.4);
    LinearRgb wanted = color(lightness, outside, direction);
    if (wanted.inGamut()) {
      return wanted;
    }
    double inside = 0;
    for (int i = 0; i < GAMUT_HALVINGS; i++) {
      double middle = (inside + outside) / 2;
      if (color(lightness, middle, direction).inGamut()) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return color(lightness, inside, direction);
  }

  private double chroma(HuePath.Stop stop, double lightness) {
    return stop.chroma() * chromaFactor * (tapers ? path.taper(lightness) : 1);
  }

  public static double luminanceOf(LinearRgb color) {
    return 0.2126 * color.red() + 0.7152 * color.green() + 0.0722 * color.blue();
  }

  private static LinearRgb color(double lightness, double chroma, Oklab direction) {
    return new Oklab(lightness, chroma * direction.a(), chroma * direction.b()).toLinearRgb();
  }

  private static Oklab unit(double hue) {
    return new Oklch(0, 1, hue).toOklab();
  }

  private static HuePath.Stop stop(Rgba color, PaletteSpace space) {
    Oklch oklch = color.toOklch();
    if (space == PaletteSpace.OKLCH) {
      return new HuePath.Stop(oklch.lightness(), oklch.chroma(), oklch.hue());
    }
    // CAM16 gives a pure grey a faint blue cast, which would tint its ramp.
    Hct hct = Hct.of(color);
    return new HuePath.Stop(hct.tone() / 100, oklch.chroma() == 0 ? 0 : hct.chroma(), hct.hue());
  }
}
