package dev.hueproof.processor.imports.desktop;

import dev.hueproof.color.LinearRgb;
import dev.hueproof.color.Oklab;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.imports.desktop.FlatHsl.Part;
import dev.hueproof.text.Quotes;
import java.util.List;
import java.util.function.Function;

/** FlatLaf's <a href="https://www.formdev.com/flatlaf/properties-files/">colour functions</a>. */
final class FlatFunctions {
  private final Call call;
  private final Function<String, Rgba> colors;

  /**
   * @param colors works out an argument that is a colour
   */
  FlatFunctions(Call call, Function<String, Rgba> colors) {
    this.call = call;
    this.colors = colors;
  }

  /** Throws {@link IllegalArgumentException} where FlatLaf would fail too. */
  Rgba apply() {
    return switch (call.name()) {
      case "rgb" -> new Rgba(channel(0), channel(1), channel(2), 255);
      case "rgba" ->
          call.arguments().size() == 2
              ? color(0).withAlpha(channel(1) / 255.0)
              : new Rgba(channel(0), channel(1), channel(2), channel(3));
      case "hsl" -> hsl(100);
      case "hsla" -> hsl(percent(3));
      case "lighten" -> shift(Part.LIGHTNESS, 1);
      case "darken" -> shift(Part.LIGHTNESS, -1);
      case "saturate" -> shift(Part.SATURATION, 1);
      case "desaturate" -> shift(Part.SATURATION, -1);
      case "fadein" -> shift(Part.ALPHA, 1);
      case "fadeout" -> shift(Part.ALPHA, -1);
      case "spin" -> {
        FlatHsl base = base();
        yield base.with(Part.HUE, base.hue() + integer(call.argument(1))).toRgba();
      }
      case "changeHue" -> set(Part.HUE, integer(call.argument(1)));
      case "changeSaturation" -> set(Part.SATURATION, percent(1));
      case "changeLightness" -> set(Part.LIGHTNESS, percent(1));
      case "changeAlpha", "fade" -> set(Part.ALPHA, percent(1));
      case "mix" -> mix(color(0), 1);
      case "tint" -> mix(Rgba.WHITE, 0);
      case "shade" -> mix(Rgba.BLACK, 0);
      case "contrast" -> contrast();
      case "over" -> over();
      default -> throw new IllegalArgumentException(call.name() + "() is not a colour in FlatLaf");
    };
  }

  private Rgba hsl(int alpha) {
    return new FlatHsl(upTo(360, call.argument(0)), percent(1), percent(2), alpha).toRgba();
  }

  private Rgba shift(Part part, int sign) {
    List<String> options = options(2);
    FlatHsl base = base();
    float value = base.get(part);
    boolean mayInvert =
        options.contains("autoInverse")
            || (options.contains("derived") && !options.contains("noAutoInverse"));
    boolean inverts = mayInvert && (sign > 0 ? value > 65 : value < 35);
    float amount = (inverts ? -sign : sign) * percent(1);
    float changed = options.contains("relative") ? value * ((100 + amount) / 100) : value + amount;
    return base.with(part, changed).toRgba();
  }

  private Rgba set(Part part, float value) {
    return base().with(part, value).toRgba();
  }

  private FlatHsl base() {
    return FlatHsl.of(subject(0, options(2)));
  }

  /** The weight, if there is one, and the options follow the argument at {@code second}. */
  private Rgba mix(Rgba first, int second) {
    boolean isWeighted = call.optional(second + 1).matches("\\d.*");
    float weight = (isWeighted ? percent(second + 1) : 50) / 100f;
    List<String> options = options(second + (isWeighted ? 2 : 1));
    Rgba other = subject(second, options);
    Rgba plain = weighted(first, other, weight);
    if (options.contains("rgb") || !(options.contains("lrgb") || options.contains("oklab"))) {
      return plain;
    }
    LinearRgb mixed;
    if (options.contains("lrgb")) {
      LinearRgb a = first.toLinearRgb();
      LinearRgb b = other.toLinearRgb();
      mixed =
          new LinearRgb(
              between(a.red(), b.red(), weight),
              between(a.green(), b.green(), weight),
              between(a.blue(), b.blue(), weight));
    } else {
      Oklab a = first.toOklab();
      Oklab b = other.toOklab();
      mixed =
          new Oklab(
                  between(a.lightness(), b.lightness(), weight),
                  between(a.a(), b.a(), weight),
                  between(a.b(), b.b(), weight))
              .toLinearRgb();
    }
    float alpha = other.alpha() / 255f + (first.alpha() / 255f - other.alpha() / 255f) * weight;
    return mixed.toRgba().withAlpha((int) (alpha * 255 + 0.5) / 255.0);
  }

  /** Takes the second argument on a light colour, and the third on a dark one. */
  private Rgba contrast() {
    String light = call.argument(2);
    int threshold = call.arguments().size() > 3 ? percent(3) : 43;
    return color(0).luminance() * 100 < threshold ? colors.apply(light) : color(1);
  }

  private Rgba over() {
    String behind = call.argument(1);
    Rgba front = color(0);
    return front.isOpaque()
        ? front
        : weighted(front.withAlpha(1), colors.apply(behind), front.alpha() / 255f);
  }

  /** Alpha is mixed like a channel, and does not weigh the others as it does in CSS. */
  private static Rgba weighted(Rgba first, Rgba second, float weight) {
    int argb = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int from = (second.argb() >>> shift) & 0xff;
      int to = (first.argb() >>> shift) & 0xff;
      argb |= Math.round(from + (to - from) * weight) << shift;
    }
    return Rgba.fromArgb(argb);
  }

  private static double between(double first, double second, double weight) {
    return second + (first - second) * weight;
  }

  /** With the option {@code lazy}, the colour is given by a bare key. */
  private Rgba subject(int index, List<String> options) {
    return colors.apply((options.contains("lazy") ? "$" : "") + call.argument(index));
  }

  private Rgba color(int index) {
    return colors.apply(call.argument(index));
  }

  private List<String> options(int index) {
    return List.of(call.optional(index).split("\\s+"));
  }

  private int channel(int index) {
    String text = call.argument(index);
    return text.endsWith("%") ? 255 * percent(index) / 100 : upTo(255, text);
  }

  private int percent(int index) {
    String text = call.argument(index);
    if (!text.endsWith("%")) {
      throw new IllegalArgumentException(Quotes.quote(text) + " should be a percentage");
    }
    return upTo(100, text.substring(0, text.length() - 1));
  }

  private static int upTo(int most, String text) {
    int value = integer(text);
    if (value < 0 || value > most) {
      throw new IllegalArgumentException(text + " should be from 0 to " + most);
    }
    return value;
  }

  private static int integer(String text) {
    if (!text.matches("[+-]?\\d{1,9}")) {
      throw new IllegalArgumentException(
          "FlatLaf takes a whole number, and not " + Quotes.quote(text));
    }
    return Integer.parseInt(text);
  }
}
