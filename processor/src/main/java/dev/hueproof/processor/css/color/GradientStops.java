package dev.hueproof.processor.css.color;

import dev.hueproof.color.Rgba;
import dev.hueproof.text.CssText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The stops of a gradient that blends in some colour space. It can restate them as hex stops that
 * look the same when they are blended in sRGB.
 */
public final class GradientStops {
  /** How far a channel may stray from the true blend, of 255. */
  private static final double TOLERANCE = 1.5;

  /** A stretch between two stops is halved this often at most. */
  private static final int HALVINGS = 8;

  private static final int PROBES = 8;

  private final Interpolation method;
  private final Function<SpacedColor, Rgba> toHex;
  private final List<SpacedColor> colors = new ArrayList<>();
  private final StopPositions positions = new StopPositions();
  private boolean hasHint;

  /**
   * Reads the stops. Their colours have no {@code var()}.
   *
   * @param method words such as {@code in oklch longer hue}
   * @param toHex brings a colour into sRGB
   * @throws IllegalArgumentException if a stop cannot be read
   */
  public GradientStops(String method, String stops, Function<SpacedColor, Rgba> toHex) {
    this.method = Interpolation.read(terms(method));
    this.toHex = toHex;
    for (List<Term> stop : new Term.Call(stops, "", terms(stops)).arguments()) {
      List<Term> places = stop.stream().filter(GradientStops::isPosition).toList();
      List<Term> paints = stop.stream().filter(term -> !isPosition(term)).toList();
      if (paints.isEmpty() && places.size() == 1 && !colors.isEmpty()) {
        hasHint = true;
      } else if (paints.size() != 1 || places.size() > 2) {
        throw new IllegalArgumentException("a stop is one colour with up to two positions");
      } else {
        for (int i = 0; i < Math.max(1, places.size()); i++) {
          colors.add(ColorExpression.of(paints.get(0)));
          positions.add(places.isEmpty() ? null : places.get(i));
        }
      }
    }
  }

  /** Whether the stops, each as its own hex, already blend the same in sRGB. */
  public boolean isStraight() {
    return IntStream.range(1, colors.size())
        .allMatch(
            i -> {
              Rgba from = toHex.apply(colors.get(i - 1));
              return follows(blend(i), 0, 1, from, toHex.apply(colors.get(i)));
            });
  }

  /**
   * Hex stops with positions, separated by commas.
   *
   * @throws IllegalArgumentException if the blend depends on the element or the browser
   */
  public String inSrgb() {
    if (hasHint) {
      throw new IllegalArgumentException("browsers bend a blend to a hint each in their own way");
    }
    if (method.space().indexOf(Channel.Kind.HUE) >= 0
        && colors.stream().anyMatch(GradientStops::isGrey)) {
      throw new IllegalArgumentException("browsers disagree on the hue of a grey stop");
    }
    boolean isCylinder = method.space().equals(Space.HSL) || method.space().equals(Space.HWB);
    if (isCylinder && !colors.stream().allMatch(color -> color.toSrgb().toLinearRgb().inGamut())) {
      throw new IllegalArgumentException("browsers disagree on a stop outside sRGB in this space");
    }
    double[] at = positions.resolve();
    List<String> stops = new ArrayList<>();
    for (int i = 1; i < colors.size(); i++) {
      double start = at[i - 1];
      double length = at[i] - start;
      DoubleFunction<Rgba> blend = blend(i);
      List<Double> shares = new ArrayList<>(List.of(0.0));
      halve(blend, 0, 1, length == 0 ? 0 : HALVINGS, shares);
      for (double share : shares) {
        String position = CssText.number(start + length * share, 4) + positions.unit();
        String stop = blend.apply(share).hex() + " " + position;
        if (stops.isEmpty() || !stops.get(stops.size() - 1).equals(stop)) {
          stops.add(stop);
        }
      }
    }
    return String.join(", ", stops);
  }

  /** The colours on the way to a stop, by the share of the way. */
  private DoubleFunction<Rgba> blend(int stop) {
    return share -> toHex.apply(method.between(colors.get(stop - 1), colors.get(stop), share, 1));
  }

  private static boolean isGrey(SpacedColor color) {
    return color.alpha() > 0 && color.toOklch().chroma() < 1e-3;
  }

  /** Adds the shares after {@code from} at which a stop is needed. */
  private static void halve(
      DoubleFunction<Rgba> blend, double from, double to, int halvings, List<Double> shares) {
    if (halvings == 0 || follows(blend, from, to, blend.apply(from), blend.apply(to))) {
      shares.add(to);
    } else {
      halve(blend, from, (from + to) / 2, halvings - 1, shares);
      halve(blend, (from + to) / 2, to, halvings - 1, shares);
    }
  }

  /** Whether a straight line between two colours stays near a stretch of the blend. */
  private static boolean follows(
      DoubleFunction<Rgba> blend, double from, double to, Rgba first, Rgba last) {
    double[] start = premultiplied(first);
    double[] end = premultiplied(last);
    for (int probe = 0; probe <= PROBES; probe++) {
      double share = (double) probe / PROBES;
      double[] wanted = premultiplied(blend.apply(from + (to - from) * share));
      for (int i = 0; i < wanted.length; i++) {
        if (Math.abs(start[i] + (end[i] - start[i]) * share - wanted[i]) > TOLERANCE) {
          return false;
        }
      }
    }
    return true;
  }

  private static double[] premultiplied(Rgba color) {
    double opacity = color.alpha() / 255.0;
    return new double[] {
      color.red() * opacity, color.green() * opacity, color.blue() * opacity, color.alpha()
    };
  }

  private static boolean isPosition(Term term) {
    return Calculation.isAmount(term)
        || (term instanceof Term.Call call && call.name().equals("var"));
  }

  private static List<Term> terms(String text) {
    return TermReader.read(text.replaceAll("\\s+", " ").toLowerCase(Locale.ROOT));
  }
}
