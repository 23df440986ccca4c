package dev.hueproof.syntax;

import dev.hueproof.color.Rgba;
import dev.hueproof.text.CssText;
import dev.hueproof.text.Quotes;
import dev.hueproof.value.Gradient;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code linear-gradient()}. */
final class Gradients {
  private static final double DOWNWARDS = 180;
  private static final Pattern ANGLE = Pattern.compile("(-?\\d{0,6}\\.?\\d{1,9})(deg|turn)");
  private static final List<String> SIDES = List.of("to top", "to right", "to bottom", "to left");

  private Gradients() {}

  static Term linear(String text, Scope scope) {
    List<String> items =
        ValueParser.arguments("linear-gradient", text)
            .orElseThrow(() -> new IllegalArgumentException("it must be a linear-gradient()"));
    OptionalDouble angle = angle(items.get(0).toLowerCase(Locale.ROOT).replaceAll("\\s+", " "));
    List<Term> colors = new ArrayList<>();
    List<Double> positions = new ArrayList<>();
    for (String item : items.subList(angle.isPresent() ? 1 : 0, items.size())) {
      List<String> words = CssText.split(item, ' ');
      if (words.isEmpty() || words.size() > 2) {
        throw new IllegalArgumentException("a stop is a colour and perhaps a percentage");
      }
      colors.add(ValueParser.parse(ValueType.COLOR, words.get(0), scope));
      positions.add(
          words.size() == 1
              ? Double.NaN
              : (Double) ValueParser.parse(ValueType.NUMBER, words.get(1), scope).value());
    }
    spread(positions);
    List<Gradient.Stop> stops = new ArrayList<>();
    StringBuilder css =
        new StringBuilder("linear-gradient(" + CssText.number(angle.orElse(DOWNWARDS)) + "deg");
    for (int i = 0; i < colors.size(); i++) {
      stops.add(new Gradient.Stop((Rgba) colors.get(i).value(), positions.get(i)));
      css.append(", ")
          .append(colors.get(i).css())
          .append(' ')
          .append(CssText.number(positions.get(i) * 100))
          .append('%');
    }
    return new Term(
        new Gradient(angle.orElse(DOWNWARDS), stops), css + ")", null, List.copyOf(colors));
  }

  private static OptionalDouble angle(String text) {
    Matcher angle = ANGLE.matcher(text);
    if (angle.matches()) {
      return OptionalDouble.of(
          CssText.tidy(
              Double.parseDouble(angle.group(1)) * (angle.group(2).equals("turn") ? 360 : 1)));
    }
    if (text.startsWith("to ") && !SIDES.contains(text)) {
      throw new IllegalArgumentException(
          Quotes.quote(text) + " has no fixed angle; give one in deg");
    }
    return SIDES.contains(text)
        ? OptionalDouble.of(90.0 * SIDES.indexOf(text))
        : OptionalDouble.empty();
  }

  /** Spaces the stops that have no position evenly between those that have. */
  private static void spread(List<Double> positions) {
    int known = 0;
    for (int i = 0; i < positions.size(); i++) {
      if (positions.get(i).isNaN() && (i == 0 || i == positions.size() - 1)) {
        positions.set(i, i == 0 ? 0.0 : 1.0);
      }
      if (!positions.get(i).isNaN()) {
        for (int j = known + 1; j < i; j++) {
          double share = (double) (j - known) / (i - known);
          positions.set(
              j,
              CssText.tidy(
                  positions.get(known) + share * (positions.get(i) - positions.get(known))));
        }
        known = i;
      }
    }
  }
}
