package dev.hueproof.syntax;

import dev.hueproof.text.CssText;
import dev.hueproof.value.Border;
import dev.hueproof.value.CubicBezier;
import dev.hueproof.value.FontWeight;
import dev.hueproof.value.Length;
import dev.hueproof.value.Transition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads CSS syntax as a value of a type. */
public final class ValueParser {
  private static final Pattern NUMERIC =
      Pattern.compile("(?is)[-+.\\d(].*|(calc|fluid|clamp|pow)\\(.*");

  /** The curves that CSS Easing Functions names. */
  private static final Map<String, CubicBezier> EASINGS =
      Map.of(
          "linear", new CubicBezier(0, 0, 1, 1),
          "ease", new CubicBezier(0.25, 0.1, 0.25, 1),
          "ease-in", new CubicBezier(0.42, 0, 1, 1),
          "ease-out", new CubicBezier(0, 0, 0.58, 1),
          "ease-in-out", new CubicBezier(0.42, 0, 0.58, 1));

  private ValueParser() {}

  /** Reads text that refers to nothing. */
  public static Object literal(ValueType type, String text) {
    return parse(type, text, Scope.NONE).value();
  }

  /** Throws an {@link IllegalArgumentException} that says what is wrong. */
  public static Term parse(ValueType type, String source, Scope scope) {
    String text = source.strip();
    if (text.isEmpty()) {
      throw new IllegalArgumentException(type.noun + " is missing");
    }
    if (isReference(text)) {
      return expect(type, referenced(text, scope));
    }
    return switch (type) {
      case COLOR -> scope.color(text);
      case LENGTH, NUMBER, INTEGER, DURATION -> expect(type, ArithmeticParser.read(text, scope));
      case EASING -> easing(text, scope);
      case FONT_STACK -> Fonts.stack(text, scope);
      case FONT_WEIGHT -> Fonts.weight(text, scope);
      case TEXT_STYLE -> Fonts.style(text, scope);
      case SHADOW -> ShadowsAndBorders.shadow(text, scope);
      case BORDER -> ShadowsAndBorders.border(text, scope);
      case LINE ->
          ShadowsAndBorders.line(text)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException("use one of " + List.of(Border.Line.values())));
      case TRANSITION -> transition(text, scope);
      case GRADIENT -> Gradients.linear(text, scope);
    };
  }

  /** Converts a term to the type where CSS would convert it, and otherwise throws. */
  static Term expect(ValueType type, Term term) {
    Object value = term.value();
    boolean literal = term.equals(Term.of(value));
    if (type == ValueType.LENGTH && literal && value.equals(0.0)) {
      return Term.of(Length.ZERO);
    }
    if (type == ValueType.NUMBER
        && literal
        && value instanceof Length share
        && share.unit() == Length.Unit.PERCENT) {
      return Term.of(CssText.tidy(share.value() / 100));
    }
    if (value instanceof Number number && !type.javaType.isInstance(value)) {
      boolean whole = number.doubleValue() == number.intValue();
      if (type == ValueType.NUMBER) {
        return term.as(number.doubleValue());
      } else if (whole && (type == ValueType.INTEGER || type == ValueType.FONT_WEIGHT)) {
        return term.as(
            type == ValueType.INTEGER ? number.intValue() : new FontWeight(number.intValue()));
      }
    }
    if (!type.javaType.isInstance(value)) {
      boolean needsUnit =
          value instanceof Number && (type == ValueType.LENGTH || type == ValueType.DURATION);
      throw new IllegalArgumentException(
          term.css()
              + (needsUnit
                  ? " has no unit"
                  : " is " + ValueType.of(value).noun + ", not " + type.noun));
    }
    if (value instanceof Duration duration && duration.isNegative()) {
      throw new IllegalArgumentException("a duration cannot be negative");
    }
    return term;
  }

  /** A length inside a shadow, a border or a text style, where Java must know its pixels. */
  static Term measure(String text, Scope scope) {
    Term term = parse(ValueType.LENGTH, text, scope);
    if (!((Length) term.value()).hasPx()) {
      throw new IllegalArgumentException(
          term.value() + " does not fit here; use px, rem, em or fluid()");
    }
    return term;
  }

  /** Whether the text is one reference and nothing more. */
  public static boolean isReference(String word) {
    return word.startsWith("{") && word.indexOf('}') == word.length() - 1;
  }

  static Term referenced(String word, Scope scope) {
    return scope.token(word.substring(1, word.length() - 1).strip());
  }

  /** Whether a word of a shorthand stands for a number, with or without a unit. */
  static boolean isNumeric(String word, Scope scope) {
    if (!isReference(word)) {
      return NUMERIC.matcher(word).matches();
    }
    Object value = referenced(word, scope).value();
    return value instanceof Length || value instanceof Number;
  }

  /** What stands between a function's brackets, split at its commas. */
  static Optional<List<String>> arguments(String function, String text) {
    return text.regionMatches(true, 0, function + "(", 0, function.length() + 1)
            && text.endsWith(")")
        ? Optional.of(CssText.split(text.substring(function.length() + 1, text.length() - 1), ','))
        : Optional.empty();
  }

  /** A duration, then in any order an easing and a delay. */
  private static Term transition(String text, Scope scope) {
    List<Term> times = new ArrayList<>();
    List<Term> easings = new ArrayList<>();
    for (String word : CssText.split(text, ' ')) {
      boolean time =
          isReference(word)
              ? referenced(word, scope).value() instanceof Duration
              : isNumeric(word, scope);
      (time ? times : easings)
          .add(parse(time ? ValueType.DURATION : ValueType.EASING, word, scope));
    }
    if (times.isEmpty() || times.size() > 2 || easings.size() > 1) {
      throw new IllegalArgumentException("it has a duration, and perhaps an easing and a delay");
    }
    Term easing = easings.isEmpty() ? easing("ease", scope) : easings.get(0);
    List<Term> parts =
        List.of(times.get(0), easing, times.size() == 2 ? times.get(1) : Term.of(Duration.ZERO));
    return new Term(
        new Transition(
            (Duration) parts.get(0).value(),
            (CubicBezier) easing.value(),
            (Duration) parts.get(2).value()),
        parts.stream().map(Term::css).collect(Collectors.joining(" ")),
        null,
        parts);
  }

  private static Term easing(String text, Scope scope) {
    CubicBezier named = EASINGS.get(text.toLowerCase(Locale.ROOT));
    if (named != null) {
      return Term.of(named);
    }
    List<Double> points =
        arguments("cubic-bezier", text).orElse(List.of()).stream()
            .map(point -> (Double) parse(ValueType.NUMBER, point, scope).value())
            .toList();
    if (points.size() != 4) {
      throw new IllegalArgumentException(
          "use linear, ease, ease-in, ease-out, ease-in-out or cubic-bezier() with four numbers");
    }
    return Term.of(new CubicBezier(points.get(0), points.get(1), points.get(2), points.get(3)));
  }
}
