package dev.hueproof.processor.css.color;

import dev.hueproof.color.Rgba;
import dev.hueproof.text.Quotes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a function that states channels, such as {@code oklch(from red calc(l / 2) c h)}. */
final class ColorFunction {
  private ColorFunction() {}

  static SpacedColor read(Term.Call call) {
    List<Term> terms = call.terms();
    boolean isRelative = terms.size() > 1 && terms.get(0).is("from");
    boolean isPlain = !isRelative && terms.stream().noneMatch(Term.Call.class::isInstance);
    if (isPlain) {
      // The runtime's parser knows the common slips, and has the words for them.
      Rgba.parse(call.text().replaceAll("%(?=[\\d.+-])", "% "));
    }
    List<Term> rest = terms.subList(isRelative ? 2 : 0, terms.size());
    Space space = space(call.name(), rest);
    rest = rest.subList(call.name().equals("color") ? 1 : 0, rest.size());
    boolean takesCommas = !isRelative && (space.equals(Space.RGB) || space.equals(Space.HSL));
    if (!isPlain && !isSeparatedBy(rest, "/") && !(takesCommas && isSeparatedBy(rest, ","))) {
      throw new IllegalArgumentException(
          call.name() + "() takes three channels, and alpha after a /");
    }
    List<Term> stated = rest.stream().filter(term -> !term.is(",") && !term.is("/")).toList();
    if (stated.size() < SpacedColor.ALPHA) {
      throw new IllegalArgumentException(call.name() + "() takes three channels");
    }

    if (!isRelative) {
      return color(stated, space, Map.of());
    }
    SpacedColor origin = ColorExpression.of(terms.get(1));
    return Quirk.settled(quirk -> color(stated, space, keywords(origin, space, quirk)));
  }

  private static SpacedColor color(List<Term> stated, Space space, Map<String, Double> keywords) {
    Calculation calculation = new Calculation(keywords);
    double[] values = {0, 0, 0, keywords.getOrDefault(Channel.ALPHA.keyword(), 1.0)};
    for (int i = 0; i < Math.min(stated.size(), values.length); i++) {
      Channel channel = space.channels().get(i);
      Term term = stated.get(i);
      double value = term.is("none") ? Double.NaN : channel.valueOf(calculation.of(term));
      // Chromium holds the channels of hsl() to 100% only where they are plain percentages.
      boolean isOpen = space.equals(Space.HSL) && !term.text().endsWith("%");
      values[i] = limited(value, channel, space, !keywords.isEmpty(), isOpen);
    }
    return new SpacedColor(space, values);
  }

  private static Space space(String function, List<Term> terms) {
    if (!function.equals("color")) {
      return Space.ofFunction(function)
          .orElseThrow(
              () -> new IllegalArgumentException(function + "() is not a colour that can be read"));
    }
    String name = terms.isEmpty() ? "" : terms.get(0).text();
    return Space.predefined(name)
        .orElseThrow(
            () -> new IllegalArgumentException("color() has no space named " + Quotes.quote(name)));
  }

  /** Whether a slash stands before alpha alone, or commas stand between all the values. */
  private static boolean isSeparatedBy(List<Term> terms, String separator) {
    List<Integer> places =
        IntStream.range(0, terms.size())
            .filter(i -> terms.get(i).is(",") || terms.get(i).is("/"))
            .boxed()
            .toList();
    boolean hasAlpha = terms.size() - places.size() == 4;
    List<Integer> expected =
        separator.equals("/")
            ? hasAlpha ? List.of(3) : List.of()
            : hasAlpha ? List.of(1, 3, 5) : List.of(1, 3);
    return (hasAlpha || terms.size() - places.size() == 3)
        && places.equals(expected)
        && places.stream().allMatch(i -> terms.get(i).is(separator));
  }

  private static Map<String, Double> keywords(SpacedColor origin, Space space, Quirk quirk) {
    double[] channels = origin.channelsIn(space, quirk);
    Map<String, Double> keywords = new HashMap<>(Map.of(Channel.ALPHA.keyword(), origin.alpha()));
    for (int i = 0; i < channels.length; i++) {
      keywords.put(space.channels().get(i).keyword(), channels[i]);
    }
    return keywords;
  }

  /** A relative colour in sRGB may leave the gamut, which a stated one may not. */
  private static double limited(
      double value, Channel channel, Space space, boolean isRelative, boolean isOpen) {
    double positive = Math.max(0, value);
    double within = Math.min(channel.full(), positive);
    boolean isFree = isRelative && space.isFormOfSrgb();
    return switch (channel.kind()) {
      case ALPHA -> within;
      case HUE -> Conversion.wrapped(value);
      case RED, GREEN, BLUE -> space.equals(Space.RGB) && !isFree ? within : value;
      case LIGHTNESS -> isFree ? value : isOpen ? positive : within;
      case COLORFULNESS -> isFree ? value : space.equals(Space.HSL) && !isOpen ? within : positive;
      case WHITENESS, BLACKNESS -> isFree ? value : positive;
      case OPPONENT_A, OPPONENT_B -> value;
    };
  }
}
