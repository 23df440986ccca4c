package dev.hueproof.color;

import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The three channels and optional alpha between the brackets of a CSS colour function. */
final class ColorArguments {
  private static final Pattern QUANTITY =
      Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[+-]?\\d++)?)([a-z%\u00b0]*)");
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("\\d,\\d");

  /** Far beyond any colour, and small enough that no conversion overflows. */
  private static final double LARGEST = 1e6;

  private record Quantity(String text, double value, String unit) {}

  private final String source;
  private final List<Quantity> values;

  private ColorArguments(String source, List<Quantity> values) {
    this.source = source;
    this.values = values;
  }

  static ColorArguments parse(String source, String function, String body) {
    if (body.contains("(") || body.strip().startsWith("from ")) {
      throw new ColorFormatException(
          source, "its channels must be plain numbers, without var(), calc() or \"from\"");
    }
    String[] halves = body.replace(" %", "%").split("/", -1);
    List<String> words = words(halves[0]);
    boolean spaced = halves[0].strip().replace(", ", ",").replace(" ,", ",").contains(" ");
    boolean surplus = words.size() + halves.length - 1 > 4;
    if (COMMA_IN_NUMBER.matcher(body).find() && (spaced || surplus)) {
      throw new ColorFormatException(
          source, "it has a decimal comma. CSS writes a point, as in 0.5");
    }
    if (halves[0].replace(" ", "").contains(",,")) {
      throw new ColorFormatException(source, "a value is missing between two commas");
    }
    if (halves.length > 2 || (halves.length == 2 && words(halves[1]).size() != 1)) {
      throw new ColorFormatException(source, "one alpha value, such as 0.5, must follow the /");
    }
    boolean legacyAlpha = halves.length == 1 && words.size() == 4 && !spaced;
    if (words.size() != 3 && !legacyAlpha) {
      throw new ColorFormatException(
          source,
          function + "() takes three channels, and alpha after a /, but it has " + words.size());
    }
    if (halves.length == 2) {
      words.addAll(words(halves[1]));
    }
    return new ColorArguments(source, words.stream().map(word -> quantity(source, word)).toList());
  }

  /** A number, or a percentage of {@code full}. */
  double number(int index, double full) {
    Quantity quantity = values.get(index);
    return switch (quantity.unit) {
      case "" -> quantity.value;
      case "%" -> quantity.value * full / 100;
      default ->
          throw new ColorFormatException(
              source, quantity.text + " should be a number or a percentage");
    };
  }

  /** A share of {@code full}, clamped to 0 to 1 as CSS prescribes. */
  double unit(int index, double full) {
    return Channels.clamp(number(index, full) / full);
  }

  double okLightness() {
    Quantity first = values.get(0);
    // CSS would clamp oklch(55 0.1 250) to white, which nobody who typed it meant.
    if (first.unit.isEmpty() && first.value >= 2) {
      throw new ColorFormatException(
          source, "lightness runs from 0 to 1. Did you mean " + first.text + "%?");
    }
    return unit(0, 1);
  }

  double hue(int index) {
    Quantity quantity = values.get(index);
    return switch (quantity.unit) {
      case "", "deg", "\u00b0" -> quantity.value;
      case "grad" -> quantity.value * 0.9;
      case "rad" -> Math.toDegrees(quantity.value);
      case "turn" -> quantity.value * 360;
      default ->
          throw new ColorFormatException(
              source, "the hue " + quantity.text + " should be in deg, grad, rad or turn");
    };
  }

  double alpha() {
    return values.size() == 4 ? unit(3, 1) : 1;
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>(List.of(text.split("[ ,]+")));
    words.removeIf(String::isEmpty);
    return words;
  }

  private static Quantity quantity(String source, String word) {
    if (word.equals("none")) {
      return new Quantity(word, 0, "");
    }
    Matcher matcher = QUANTITY.matcher(word);
    if (!matcher.matches()) {
      throw new ColorFormatException(source, Quotes.quote(word) + " is not a number");
    }
    double value = Double.parseDouble(matcher.group(1));
    if (Math.abs(value) > LARGEST) {
      throw new ColorFormatException(source, word + " is too large");
    }
    return new Quantity(word, value, matcher.group(2));
  }
}
