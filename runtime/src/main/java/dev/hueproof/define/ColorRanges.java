package dev.hueproof.define;

import dev.hueproof.annotation.Fit;
import dev.hueproof.model.definition.ColorRange;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.Attribute;
import java.util.List;

/** Reads an entity's {@code hue} and {@code chroma}. */
final class ColorRanges {
  private ColorRanges() {}

  static ColorRange of(AttributeReader entity, Fit fit) {
    if (!entity.states(Attribute.HUE) && !entity.states(Attribute.CHROMA)) {
      return ColorRange.ANY;
    }
    List<Double> hues = ends(entity, Attribute.HUE, 360, "{15, 45}");
    List<Double> chromas = ends(entity, Attribute.CHROMA, 1, "{0.08, 0.15}");
    if (chromas.get(0) > chromas.get(1)) {
      entity.report(Tag.ATTRIBUTE, "chroma starts above where it ends. Put the lower first.");
      return ColorRange.ANY;
    }
    double turn = hues.get(1) - hues.get(0);
    ColorRange range =
        new ColorRange(hues.get(0), turn < 0 ? turn + 360 : turn, chromas.get(0), chromas.get(1));
    if (fit == Fit.EXTREME && range.limits()) {
      entity.report(
          Tag.ATTRIBUTE,
          "Fit.EXTREME is black or white, so it has no hue or chroma to limit. Set both to {}.");
      return ColorRange.ANY;
    }
    return range;
  }

  private static List<Double> ends(
      AttributeReader entity, Attribute attribute, int most, String example) {
    List<Double> ends =
        entity.numbers(attribute, end -> end >= 0 && end <= most, "from 0 to " + most);
    int count = entity.texts(attribute).size();
    if (count != 0 && count != 2) {
      entity.report(
          Tag.ATTRIBUTE,
          attribute.javaName() + " takes the two ends of a range, as in " + example + ".");
    }
    return ends.size() == 2 ? ends : List.of(0.0, (double) most);
  }
}
