package dev.hueproof.engine.palette;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Oklab;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.NamedHue;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.SolvedMode;

/**
 * Derives related colours from one brand colour. These are choices of taste: they only say where
 * the solver starts, and are no part of the proof.
 */
public final class BrandColors {
  /** The chroma of a fully vivid brand. */
  private static final double VIVID = 0.2;

  /** Under this chroma a colour reads as a grey. */
  private static final double GREYISH = 0.035;

  private BrandColors() {}

  /**
   * A mid grey with a trace of the brand's hue. A positive warmth shifts it toward amber, and a
   * negative one toward slate.
   */
  public static Rgba neutral(Oklch brand, double warmth) {
    double trace = Math.min(brand.chroma() * 0.07, 0.011) * (1 - Math.abs(warmth));
    Oklab tint = brand.withChroma(trace).toOklab();
    Oklab cast = new Oklch(0, Math.abs(warmth) * 0.024, warmth > 0 ? 72 : 256).toOklab();
    return new Oklab(0.6, tint.a() + cast.a(), tint.b() + cast.b()).toOklch().clip();
  }

  /** The brand's hue plus 60 degrees, or minus 60 where that would give a brown or an olive. */
  public static Rgba accent(Oklch brand) {
    Oklch onward = brand.rotate(60);
    boolean muddy = onward.hue() > 35 && onward.hue() < 130;
    return shown(muddy ? brand.rotate(-60) : onward);
  }

  /** A status colour about as vivid as the brand, within limits that keep it recognisable. */
  public static Rgba status(Oklch brand, String name) {
    Oklch status = NamedHue.in(NamedHue.STATUSES, name).color();
    double vividness = 0.78 + 0.24 * Math.min(1.2, brand.chroma() / VIVID);
    return shown(status.withChroma(status.chroma() * vividness));
  }

  /**
   * The colour for a solid button. It is the source, unless that would vanish on the page or leave
   * no good label colour.
   */
  public static Rgba fill(Rgba source, SolvedMode mode) {
    Oklch color = source.toOklch();
    double luminance = source.luminance();
    boolean dark = mode.isDarkMode();
    if (color.chroma() < GREYISH && (dark ? luminance < 0.1 : luminance > 0.7)) {
      return shown(new Oklch(dark ? 0.93 : 0.24, color.chroma() / 3, color.hue()));
    }
    double label = Requirement.floor(Usage.TEXT, mode.definition().level());
    double lightestForWhite = Luminance.darkerBy(1, label);
    double darkestToShow = Luminance.lighterBy(mode.modeBackground().luminance(), 3);
    if (dark && darkestToShow > lightestForWhite) {
      // No fill stands out on this page and also takes a white label, so it becomes light and takes
      // a black one.
      return luminance < 0.42 ? relit(color, 0.42) : source;
    }
    if (dark && luminance < darkestToShow) {
      return relit(color, darkestToShow);
    }
    // Black passes on these mid tones but looks dirty, so they step down to where white does.
    boolean midTone = luminance > lightestForWhite && luminance < Luminance.PREFERS_BLACK;
    double deeper = Luminance.darkerBy(lightestForWhite, color.chroma() < GREYISH ? 1.3 : 1.03);
    return midTone ? Ramp.of(source).flat().at(deeper).toRgba() : source;
  }

  /** The colour for text: as saturated as the source, and dark or light enough to read. */
  public static Rgba ink(Rgba source, SolvedMode mode) {
    Oklch color = source.toOklch();
    double luminance = source.luminance();
    boolean grey = color.chroma() < GREYISH;
    if (mode.isDarkMode()) {
      return grey
          ? relit(color, 0.62)
          : luminance > 0.4 && luminance < 0.7 ? source : relit(color, luminance < 0.5 ? 0.4 : 0.7);
    }
    if (grey) {
      return relit(color, 0.05);
    }
    return luminance > 0.06 && luminance < 0.15
        ? source
        : relit(golden(color), luminance < 0.1 ? 0.08 : 0.15);
  }

  /** The colour for a quiet background: a pale tint, or a deep one in a dark mode. */
  public static Rgba wash(Oklch color, SolvedMode mode) {
    double strength =
        color.chroma() < GREYISH ? color.chroma() : Math.min(0.2, color.chroma() + 0.04);
    if (mode.isDarkMode()) {
      return shown(new Oklch(0.285, strength * 0.3, golden(color).hue()));
    }
    // Yellows and limes need more chroma to show as a tint at all.
    double brightness = Math.max(0, color.lightness() - 0.7);
    return Ramp.holding(strength * (0.22 + brightness), color.hue()).at(0.86).toRgba();
  }

  /** A darkened yellow turns olive. Leaning it toward amber keeps it golden. */
  private static Oklch golden(Oklch color) {
    double hue = color.hue();
    double lean = hue < 112 ? Math.max(0, hue - 66) * 0.62 : Math.max(0, 122 - hue) * 2.85;
    return color.rotate(-lean);
  }

  /** Keeps saturation rather than chroma when lightening, or navy would become steel grey. */
  private static Rgba relit(Oklch color, double luminance) {
    double gain = Math.max(1, Math.min(1.5, 0.55 / Math.max(0.1, color.lightness())));
    double chroma =
        color.chroma() < GREYISH
            ? color.chroma()
            : Math.max(color.chroma(), Math.min(color.chroma() * gain, 0.17));
    return Ramp.holding(chroma, color.hue()).at(luminance).toRgba();
  }

  private static Rgba shown(Oklch color) {
    return color.fitToGamut().clip();
  }
}
