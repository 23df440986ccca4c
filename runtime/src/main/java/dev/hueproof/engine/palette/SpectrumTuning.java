package dev.hueproof.engine.palette;

import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.NamedHue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Tunes the 31 named hues to a brand. */
public final class SpectrumTuning {
  /** In degrees: half the gap between neighbouring hues, so that each still matches its name. */
  private static final double MOST_TURN = 6;

  /** Under this chroma a hue says nothing about a brand's character. */
  private static final double COLORFUL = 0.04;

  private SpectrumTuning() {}

  /** Each brand colour takes the nearest free hue; the others shift as those did on average. */
  public static Rgba tune(List<Rgba> brands, String name) {
    List<NamedHue> free = new ArrayList<>(NamedHue.SPECTRUM);
    double turn = 0;
    double vividness = 0;
    int colorful = 0;
    for (Rgba brand : brands.stream().distinct().toList()) {
      Oklch color = brand.toOklch();
      NamedHue nearest =
          Collections.min(free, Comparator.comparingDouble(hue -> distance(hue.color(), color)));
      if (nearest.name().equals(name)) {
        return brand;
      }
      free.remove(nearest);
      if (color.chroma() > COLORFUL && nearest.color().chroma() > COLORFUL) {
        turn += StrictMath.IEEEremainder(color.hue() - nearest.color().hue(), 360);
        vividness += color.chroma() / nearest.color().chroma();
        colorful++;
      }
    }
    Oklch base = NamedHue.in(NamedHue.SPECTRUM, name).color();
    if (colorful > 0) {
      base =
          base.rotate(Math.max(-MOST_TURN, Math.min(MOST_TURN, turn / colorful)))
              .withChroma(base.chroma() * Math.max(0.6, Math.min(1.25, vividness / colorful)));
    }
    return base.fitToGamut().clip();
  }

  /** A scale spans every lightness, so hue counts most, then chroma. */
  private static double distance(Oklch hue, Oklch brand) {
    double turn = Math.abs(StrictMath.IEEEremainder(hue.hue() - brand.hue(), 360));
    boolean sameKind = hue.chroma() > COLORFUL == brand.chroma() > COLORFUL;
    return Math.toRadians(turn) * Math.min(brand.chroma() * 2, 0.3)
        + Math.abs(hue.chroma() - brand.chroma()) / 3
        + Math.abs(hue.lightness() - brand.lightness()) / 8
        + (sameKind ? 0 : 1);
  }
}
