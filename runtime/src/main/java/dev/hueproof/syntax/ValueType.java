package dev.hueproof.syntax;

import dev.hueproof.color.Rgba;
import dev.hueproof.text.CssText;
import dev.hueproof.value.Border;
import dev.hueproof.value.CubicBezier;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.FontWeight;
import dev.hueproof.value.Gradient;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import dev.hueproof.value.TextStyle;
import dev.hueproof.value.Transition;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What a token can hold. */
public enum ValueType {
  COLOR(Rgba.class, "a colour", "#2f6bff"),
  LENGTH(Length.class, "a length", "0.5rem"),
  NUMBER(Double.class, "a number", "1.5"),
  INTEGER(Integer.class, "a whole number", "10"),
  DURATION(Duration.class, "a duration", "200ms"),
  EASING(CubicBezier.class, "an easing", "ease-out"),
  FONT_STACK(FontStack.class, "a font stack", "Inter, sans-serif"),
  FONT_WEIGHT(FontWeight.class, "a font weight", "600"),
  TEXT_STYLE(TextStyle.class, "a text style", "600 1rem/1.5 Inter, sans-serif"),
  SHADOW(Shadow.class, "a shadow", "0 1px 3px #0003"),
  BORDER(Border.class, "a border", "1px solid #888"),
  LINE(Border.Line.class, "a line style", "dashed"),
  TRANSITION(Transition.class, "a transition", "200ms ease-out 0ms"),
  GRADIENT(Gradient.class, "a gradient", "linear-gradient(90deg, red, blue)");

  private static final Map<String, ValueType> BY_NAME =
      new HashMap<>(Map.of("double", NUMBER, "int", INTEGER));

  static {
    for (ValueType type : values()) {
      BY_NAME.put(type.javaType.getName(), type);
      BY_NAME.put(type.javaType.getCanonicalName(), type);
    }
  }

  public final Class<?> javaType;

  /** As messages name it. */
  public final String noun;

  /** Shown in messages, and the stand-in for a value that cannot be read. */
  public final String example;

  ValueType(Class<?> javaType, String noun, String example) {
    this.javaType = javaType;
    this.noun = noun;
    this.example = example;
  }

  /** The type that a method with this qualified return type holds. */
  public static Optional<ValueType> named(String returnType) {
    return Optional.ofNullable(BY_NAME.get(returnType));
  }

  /** The type of a token's value. */
  public static ValueType of(Object value) {
    return named(value.getClass().getName()).orElseThrow();
  }

  /** A value as CSS, with no reference left in it. */
  public static String css(Object value) {
    if (value instanceof Duration duration) {
      return CssText.number(millis(duration)) + "ms";
    }
    return value instanceof Double number ? CssText.number(number) : value.toString();
  }

  /** Text that {@link ValueParser} reads back to an equal value. */
  public static String source(Object value) {
    return value instanceof TextStyle style && !style.letterSpacing().equals(Length.ZERO)
        ? style + "; letter-spacing: " + style.letterSpacing()
        : css(value);
  }

  /** A duration with its fraction of a millisecond. */
  public static double millis(Duration duration) {
    return duration.toNanos() / 1e6;
  }
}
