package dev.hueproof.processor.css.color;

import dev.hueproof.processor.css.color.Channel.Kind;
import dev.hueproof.text.Quotes;
import java.util.List;
import java.util.Set;

/**
 * A way to <a href="https://www.w3.org/TR/css-color-4/#interpolation">blend two colours</a>.
 *
 * @param arc the way round the hue circle
 */
record Interpolation(Space space, String arc) {
  static final Interpolation DEFAULT = new Interpolation(Space.OKLAB, "shorter");

  private static final Set<String> ARCS = Set.of("shorter", "longer", "increasing", "decreasing");

  /** Reads words such as {@code in oklch longer hue}. */
  static Interpolation read(List<Term> terms) {
    String name = terms.size() < 2 ? "" : terms.get(1).text();
    Space space =
        Space.forMixing(name)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "CSS has no colour space named " + Quotes.quote(name)));
    if (terms.size() == 2) {
      return new Interpolation(space, DEFAULT.arc);
    }
    if (space.indexOf(Kind.HUE) < 0) {
      throw new IllegalArgumentException("a comma must follow \"in " + name + "\"");
    }
    if (terms.size() != 4 || !ARCS.contains(terms.get(2).text()) || !terms.get(3).is("hue")) {
      throw new IllegalArgumentException(
          "a hue method is shorter, longer, increasing or decreasing, and then \"hue\"");
    }
    return new Interpolation(space, terms.get(2).text());
  }

  /**
   * Blends two colours.
   *
   * @param share that of the second, from 0 to 1
   * @param opacity multiplies the result's alpha
   */
  SpacedColor between(SpacedColor first, SpacedColor second, double share, double opacity) {
    return Quirk.settled(
        quirk -> mix(first.in(space, quirk), second.in(space, quirk), share, opacity));
  }

  private SpacedColor mix(SpacedColor from, SpacedColor to, double share, double opacity) {
    double fromAlpha = valueOr(from, to, SpacedColor.ALPHA);
    double toAlpha = valueOr(to, from, SpacedColor.ALPHA);
    double alpha = fromAlpha + (toAlpha - fromAlpha) * share;
    // Channels are weighted by opacity, so that mixing with transparent does not darken.
    double weight = alpha > 0 ? toAlpha * share / alpha : share;
    double[] mixed = {0, 0, 0, alpha * opacity};
    for (int i = 0; i < SpacedColor.ALPHA; i++) {
      double start = valueOr(from, to, i);
      double way = valueOr(to, from, i) - start;
      mixed[i] =
          i == space.indexOf(Kind.HUE)
              ? Conversion.wrapped(start + turn(way) * share)
              : start + way * weight;
    }
    return new SpacedColor(space, mixed).limited();
  }

  /** A channel that is {@code none} takes the other colour's value. */
  private static double valueOr(SpacedColor color, SpacedColor other, int index) {
    return Double.isNaN(color.value(index)) ? other.value(index) : color.value(index);
  }

  private double turn(double difference) {
    // Conversions leave equal or opposite hues a hair apart, which must not choose the way round.
    double way = Math.rint(difference * 1e6) / 1e6;
    double other = way > 0 ? way - 360 : way + 360;
    return switch (arc) {
      case "longer" -> Math.abs(way) < 180 ? other : way;
      case "increasing" -> way < 0 ? other : way;
      case "decreasing" -> way > 0 ? other : way;
      default -> Math.abs(way) > 180 ? other : way;
    };
  }
}
