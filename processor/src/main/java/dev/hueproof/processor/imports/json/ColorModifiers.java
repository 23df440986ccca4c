package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.hueproof.color.DisplayP3;
import dev.hueproof.color.Hsl;
import dev.hueproof.color.LinearRgb;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Srgb;
import dev.hueproof.text.CssText;
import dev.hueproof.text.Quotes;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Applies Tokens Studio's colour modifiers: lighten, darken, mix and alpha. */
final class ColorModifiers {
  /** From linear sRGB to XYZ, each row divided by the D50 white, as CIE Lab needs it. */
  private static final double[][] TO_RELATIVE_XYZ = {
    {0.4522116532, 0.3994122540, 0.1483760928},
    {0.2224931918, 0.7168870538, 0.0606197544},
    {0.0168753409, 0.1176594143, 0.8654652448}
  };

  /** Under this distance from the grey axis of Lab, a colour has no hue. */
  private static final double GREY = 0.02;

  /** A colour has three channels in a space. Its hue comes last, and is NaN for a grey. */
  private enum Space {
    SRGB,
    P3,
    HSL,
    LCH;

    boolean hasHue() {
      return this == HSL || this == LCH;
    }
  }

  private ColorModifiers() {}

  /**
   * The modified colour, in the syntax of {@code @Token}.
   *
   * @param literal works out a text's references and sums
   */
  static String apply(String color, JsonNode modifier, UnaryOperator<String> literal) {
    String type = modifier.path("type").asText();
    if (!type.matches("alpha|lighten|darken|mix")) {
      throw new IllegalArgumentException("Tokens Studio has no modifier " + Quotes.quote(type));
    }
    double amount = Sums.share(literal.apply(JsonValues.scalar(modifier.path("value"))));
    if (type.equals("alpha")) {
      return "alpha(" + color + ", " + CssText.number(clamp(amount)) + ")";
    }
    Space space = space(modifier.path("space").asText());
    Function<String, Rgba> resolve =
        text -> Literals.color(JsonValues.color(TextNode.valueOf(literal.apply(text))));
    Rgba base = resolve.apply(color);
    return (type.equals("mix")
            ? mix(
                base,
                resolve.apply(JsonValues.scalar(modifier.path("color"))),
                clamp(amount),
                space)
            : shade(base, type.equals("lighten") ? 1 : 0, amount, space))
        .hex();
  }

  private static Space space(String name) {
    return Stream.of(Space.values())
        .filter(space -> space.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "its modifier's space is "
                        + Quotes.quote(name)
                        + ", not srgb, p3, hsl or lch"));
  }

  /** Moves the lightness, or each of red, green and blue, towards 0 or 1. */
  private static Rgba shade(Rgba color, double end, double amount, Space space) {
    double[] channels = channels(color, space);
    for (int i = 0; i < (space.hasHue() ? 1 : 3); i++) {
      channels[i] = clamp(between(channels[i], end, amount));
    }
    if (space == Space.LCH) {
      channels[1] = Math.max(0, between(channels[1], 0, amount));
    }
    return color(channels, space).withAlpha(color.alpha() / 255.0);
  }

  /** Unlike {@code color-mix()}, this does not weigh the channels by opacity. */
  private static Rgba mix(Rgba first, Rgba second, double amount, Space space) {
    double[] from = channels(first, space);
    double[] to = channels(second, space);
    if (space.hasHue()) {
      from[2] = Double.isNaN(from[2]) ? to[2] : from[2];
      double turn = Double.isNaN(to[2]) ? 0 : to[2] - from[2];
      to[2] = from[2] + (Math.abs(turn) > 180 ? turn - Math.copySign(360, turn) : turn);
    }
    double[] mixed = new double[3];
    Arrays.setAll(mixed, i -> between(from[i], to[i], amount));
    return color(mixed, space).withAlpha(between(first.alpha(), second.alpha(), amount) / 255);
  }

  private static double[] channels(Rgba color, Space space) {
    Srgb srgb = color.toSrgb();
    return switch (space) {
      case SRGB -> new double[] {srgb.red(), srgb.green(), srgb.blue()};
      case P3 -> {
        DisplayP3 p3 = DisplayP3.of(color.toOklch());
        yield new double[] {p3.red(), p3.green(), p3.blue()};
      }
      case HSL -> {
        Hsl hsl = srgb.toHsl();
        yield new double[] {
          hsl.lightness(), hsl.saturation(), hsl.saturation() == 0 ? Double.NaN : hsl.hue()
        };
      }
      case LCH -> lch(color.toLinearRgb());
    };
  }

  private static double[] lch(LinearRgb color) {
    double[] roots = new double[3];
    for (int i = 0; i < 3; i++) {
      double[] row = TO_RELATIVE_XYZ[i];
      double share = row[0] * color.red() + row[1] * color.green() + row[2] * color.blue();
      roots[i] = share > 216.0 / 24389 ? StrictMath.cbrt(share) : (24389.0 / 27 * share + 16) / 116;
    }
    double a = 500 * (roots[0] - roots[1]);
    double b = 200 * (roots[1] - roots[2]);
    boolean grey = Math.abs(a) < GREY && Math.abs(b) < GREY;
    return new double[] {
      1.16 * roots[1] - 0.16,
      StrictMath.hypot(a, b),
      grey ? Double.NaN : (Math.toDegrees(StrictMath.atan2(b, a)) + 360) % 360
    };
  }

  private static Rgba color(double[] c, Space space) {
    double hue = Double.isNaN(c[2]) ? 0 : c[2];
    return switch (space) {
      case SRGB -> new Srgb(c[0], c[1], c[2]).toRgba();
      case P3 -> new DisplayP3(c[0], c[1], c[2]).toOklch().toRgba();
      case HSL -> new Hsl(hue, c[1], c[0]).toSrgb().toRgba();
      case LCH ->
          Rgba.parse(
              "lch("
                  + CssText.number(100 * c[0])
                  + " "
                  + CssText.number(c[1])
                  + " "
                  + CssText.number(hue)
                  + ")");
    };
  }

  private static double between(double from, double to, double amount) {
    return from + (to - from) * amount;
  }

  private static double clamp(double share) {
    return Math.max(0, Math.min(1, share));
  }
}
