package dev.hueproof.processor.css;

import dev.hueproof.color.LinearRgb;
import dev.hueproof.color.Oklab;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Srgb;
import dev.hueproof.text.CssText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out <a href="https://www.w3.org/TR/css-color-5/#color-mix">{@code color-mix()}</a>. */
public final class ColorMix {
  private static final Pattern CALL = Pattern.compile("(?is)color-mix\\((.*)\\)");
  private static final Pattern SHARE = Pattern.compile("(\\d{0,3}\\.?\\d{1,9})%");
  private static final int DEEPEST = 8;

  /** Under this chroma a colour has no hue of its own, and takes the other's. */
  private static final double GREY = 1e-4;

  /**
   * An even mix in sRGB often lies halfway between two 8-bit values, and browsers round it up. This
   * small bias makes ours round up too, despite the error of converting through OKLCH.
   */
  private static final double TIE = 1e-5;

  /** A colour before it is fitted to a gamut. */
  public record Unfitted(Oklch color, double alpha) {
    /** Fitted to sRGB as CSS maps it. */
    public Rgba toRgba() {
      return color.toRgba().withAlpha(alpha);
    }
  }

  private record Ingredient(Unfitted color, double share) {}

  private ColorMix() {}

  /**
   * Reads any CSS colour, or a mix of them in srgb, srgb-linear, oklab or oklch.
   *
   * @throws IllegalArgumentException saying why it cannot
   */
  public static Unfitted parse(String text) {
    return parse(text.strip(), 0);
  }

  private static Unfitted parse(String text, int depth) {
    Matcher call = CALL.matcher(text);
    if (!call.matches()) {
      return new Unfitted(Srgb.parse(text).toOklch(), Rgba.parse(text).alpha() / 255.0);
    }
    List<String> arguments = new ArrayList<>(CssText.split(call.group(1), ','));
    String space =
        arguments.size() == 3
            ? arguments.remove(0).toLowerCase(Locale.ROOT).replaceAll("\\s+", " ")
            : "in oklab";
    if (arguments.size() != 2 || depth > DEEPEST) {
      throw new IllegalArgumentException("color-mix() takes a space and two colours");
    }
    Ingredient first = ingredient(arguments.get(0), depth);
    Ingredient second = ingredient(arguments.get(1), depth);
    double a =
        Double.isNaN(first.share)
            ? Double.isNaN(second.share) ? 0.5 : 1 - second.share
            : first.share;
    double b = Double.isNaN(second.share) ? 1 - a : second.share;
    if (a + b <= 0 || a > 1 || b > 1) {
      throw new IllegalArgumentException(
          "the shares of color-mix() are from 0% to 100%, and not both 0%");
    }
    double alpha = (a * first.color.alpha + b * second.color.alpha) / (a + b);
    // Channels are weighted by opacity, so that mixing with transparent does not darken.
    double weight = alpha == 0 ? b / (a + b) : b * second.color.alpha / (a + b) / alpha;
    return new Unfitted(
        mix(space, first.color.color, second.color.color, weight, b / (a + b)),
        alpha * Math.min(1, a + b));
  }

  private static Ingredient ingredient(String text, int depth) {
    // Minifiers drop the blank between a function and its share.
    List<String> words = new ArrayList<>(CssText.split(text.replace(")", ") "), ' '));
    Optional<String> share = words.stream().filter(SHARE.asMatchPredicate()).findFirst();
    share.ifPresent(words::remove);
    return new Ingredient(
        parse(String.join(" ", words), depth + 1),
        share
            .map(percent -> Double.parseDouble(percent.replace("%", "")) / 100)
            .orElse(Double.NaN));
  }

  private static Oklch mix(String space, Oklch from, Oklch to, double t, double hueShare) {
    Oklab x = from.toOklab();
    Oklab y = to.toOklab();
    return switch (space) {
      case "in oklab" ->
          new Oklab(
                  between(x.lightness(), y.lightness(), t),
                  between(x.a(), y.a(), t),
                  between(x.b(), y.b(), t))
              .toOklch();
      case "in oklch", "in oklch shorter hue" -> {
        double start = from.chroma() < GREY ? to.hue() : from.hue();
        double turn = to.chroma() < GREY ? 0 : (to.hue() - start + 540) % 360 - 180;
        yield new Oklch(
            between(from.lightness(), to.lightness(), t),
            between(from.chroma(), to.chroma(), t),
            start + turn * hueShare);
      }
      case "in srgb" -> {
        Srgb p = x.toLinearRgb().toSrgb();
        Srgb q = y.toLinearRgb().toSrgb();
        yield new Srgb(
                between(p.red(), q.red(), t) + TIE,
                between(p.green(), q.green(), t) + TIE,
                between(p.blue(), q.blue(), t) + TIE)
            .toOklch();
      }
      case "in srgb-linear" -> {
        LinearRgb p = x.toLinearRgb();
        LinearRgb q = y.toLinearRgb();
        yield new LinearRgb(
                between(p.red(), q.red(), t),
                between(p.green(), q.green(), t),
                between(p.blue(), q.blue(), t))
            .toOklab()
            .toOklch();
      }
      default ->
          throw new IllegalArgumentException(
              "color-mix() is read in srgb, srgb-linear, oklab and oklch, not " + space);
    };
  }

  private static double between(double from, double to, double t) {
    return from + (to - from) * t;
  }
}
