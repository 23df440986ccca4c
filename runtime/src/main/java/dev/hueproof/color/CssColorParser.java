package dev.hueproof.color;

import dev.hueproof.text.Quotes;
import java.util.HexFormat;
import java.util.Locale;

/** Reads the colour syntaxes of CSS Color 4, forgiving what has only one meaning. */
final class CssColorParser {
  /** A colour as written, before rounding and gamut mapping. */
  record Parsed(Srgb color, double alpha) {
    Rgba toRgba() {
      boolean shown = color.toLinearRgb().inGamut();
      return (shown ? color.toRgba() : color.toOklch().toRgba()).withAlpha(alpha);
    }
  }

  private CssColorParser() {}

  static Parsed parse(String source) {
    String text = normalize(source);
    if (text.isEmpty()) {
      throw new ColorFormatException(source, "it is empty");
    }
    if (text.charAt(0) == '#') {
      return exact(hex(source, text.substring(1).strip()));
    }
    int open = text.indexOf('(');
    if (open < 0) {
      return exact(named(source, text));
    }
    int close = text.lastIndexOf(')');
    if (close < open) {
      throw new ColorFormatException(source, "the closing ) is missing");
    }
    if (close < text.length() - 1) {
      throw new ColorFormatException(
          source, Quotes.quote(text.substring(close + 1).strip()) + " follows the closing )");
    }
    return function(source, text.substring(0, open).strip(), text.substring(open + 1, close));
  }

  /** Text pasted from a stylesheet or a document brings odd blanks and a semicolon along. */
  private static String normalize(String source) {
    StringBuilder plain = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      boolean blank =
          Character.isWhitespace(c)
              || Character.isSpaceChar(c)
              || Character.getType(c) == Character.FORMAT;
      plain.append(blank ? ' ' : c);
    }
    String text = plain.toString().strip().toLowerCase(Locale.ROOT);
    return text.endsWith(";") ? text.substring(0, text.length() - 1).strip() : text;
  }

  private static Parsed exact(Rgba color) {
    return new Parsed(color.toSrgb(), color.alpha() / 255.0);
  }

  private static Rgba hex(String source, String digits) {
    for (int i = 0; i < digits.length(); i++) {
      if (!HexFormat.isHexDigit(digits.charAt(i))) {
        throw new ColorFormatException(
            source, "'" + Character.toString(digits.codePointAt(i)) + "' is not a hex digit");
      }
    }
    int count = digits.length();
    if (!isHexLength(count)) {
      String has =
          switch (count) {
            case 0 -> "no digits";
            case 1 -> "one digit";
            case 2 -> "two digits";
            case 5 -> "five digits";
            case 7 -> "seven digits";
            default -> count + " digits";
          };
      throw new ColorFormatException(source, "it has " + has + ", and hex takes 3, 4, 6 or 8");
    }
    int width = count <= 4 ? 1 : 2;
    int[] channels = {0, 0, 0, 255};
    for (int i = 0; i * width < count; i++) {
      channels[i] =
          HexFormat.fromHexDigits(digits, i * width, (i + 1) * width) * (width == 1 ? 17 : 1);
    }
    return new Rgba(channels[0], channels[1], channels[2], channels[3]);
  }

  private static boolean isHexLength(int count) {
    return count == 3 || count == 4 || count == 6 || count == 8;
  }

  private static Rgba named(String source, String name) {
    Rgba color = NamedColors.find(name);
    if (color != null) {
      return color;
    }
    String reason;
    if (isHexLength(name.length()) && name.chars().allMatch(HexFormat::isHexDigit)) {
      reason = "the # is missing. Write \"#" + name + "\"";
    } else if (name.startsWith("0x")) {
      reason = "CSS hex starts with #, not 0x, and has alpha last";
    } else if (name.equals("currentcolor")) {
      reason = "its value depends on the page, so nothing can be proven about it";
    } else if (Character.isDigit(name.charAt(0))) {
      reason = "bare numbers need a function around them, such as rgb() or hsl()";
    } else {
      reason = "CSS has no colour of that name";
    }
    throw new ColorFormatException(source, reason);
  }

  private static Parsed function(String source, String name, String body) {
    if (name.equals("color")) {
      String[] spaceAndRest = body.strip().split("[ ,]+", 2);
      ColorArguments args =
          ColorArguments.parse(source, name, spaceAndRest.length == 2 ? spaceAndRest[1] : "");
      Srgb color =
          PredefinedSpaces.toSrgb(
              spaceAndRest[0], args.number(0, 1), args.number(1, 1), args.number(2, 1));
      if (color == null) {
        throw new ColorFormatException(
            source, "color() knows " + PredefinedSpaces.NAMES + ", not " + spaceAndRest[0]);
      }
      return new Parsed(color, args.alpha());
    }
    if (!name.matches("rgba?|hsla?|hwb|(ok)?(lab|lch)")) {
      throw new ColorFormatException(
          source,
          name
              + "() is not one of rgb(), hsl(), hwb(), lab(), lch(), oklab(), oklch() and color()");
    }
    ColorArguments args = ColorArguments.parse(source, name, body);
    Srgb color =
        switch (name) {
          case "rgb", "rgba" -> new Srgb(args.unit(0, 255), args.unit(1, 255), args.unit(2, 255));
          case "hsl", "hsla" -> new Hsl(args.hue(0), args.unit(1, 100), args.unit(2, 100)).toSrgb();
          case "hwb" -> hwb(args.hue(0), args.unit(1, 100), args.unit(2, 100));
          case "lab" -> lab(args.unit(0, 100), args.number(1, 125), args.number(2, 125));
          case "lch" -> lch(args.unit(0, 100), Math.max(0, args.number(1, 150)), args.hue(2));
          case "oklab" ->
              oklab(new Oklab(args.okLightness(), args.number(1, 0.4), args.number(2, 0.4)));
          default ->
              oklab(new Oklch(args.okLightness(), args.number(1, 0.4), args.hue(2)).toOklab());
        };
    return new Parsed(color, args.alpha());
  }

  private static Srgb hwb(double hue, double white, double black) {
    double scale = Math.max(1, white + black);
    double base = white / scale;
    double share = 1 - (white + black) / scale;
    Srgb pure = new Hsl(hue, 1, 0.5).toSrgb();
    return new Srgb(
        base + pure.red() * share, base + pure.green() * share, base + pure.blue() * share);
  }

  private static Srgb lch(double lightness, double chroma, double hue) {
    double radians = Math.toRadians(hue);
    return lab(lightness, chroma * StrictMath.cos(radians), chroma * StrictMath.sin(radians));
  }

  private static Srgb lab(double lightness, double a, double b) {
    return Xyz.toLinearRgb(Xyz.fromLab(lightness * 100, a, b)).toSrgb();
  }

  private static Srgb oklab(Oklab color) {
    // CSS makes the ends black and white whatever the chroma.
    double lightness = color.lightness();
    return lightness == 0 || lightness == 1
        ? new Srgb(lightness, lightness, lightness)
        : color.toLinearRgb().toSrgb();
  }
}
