package com.example.email;

import dev.hueproof.token.ColorToken;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One typed value of a block. A field without a default is required. */
record Field(String name, Type type, @Nullable Object fallback) {
  /** Turns what an author gave into what a template gets. */
  interface Type {
    /**
     * @throws Refusal if the value is not of this type
     */
    Object read(Object given, Place place);
  }

  /** One line. */
  static Field text(String name) {
    return new Field(name, (given, place) -> line(given), null);
  }

  static Field textarea(String name) {
    return new Field(name, (given, place) -> string(given).replaceAll("\\R", "\n"), null);
  }

  static Field link(String name) {
    return new Field(name, (given, place) -> Urls.link(line(given)), null);
  }

  static Field image(String name) {
    return new Field(name, (given, place) -> Urls.image(line(given)), null);
  }

  /** A colour that takes a token's place, and so must hold wherever that token was proven. */
  static Field color(String name, ColorToken<?> token) {
    return new Field(name, new ProvenColor(token), Map.of());
  }

  /** A number that prints with as many decimals as its step. */
  static Field number(String name, String min, String max, String step) {
    Bounds bounds = new Bounds(new BigDecimal(min), new BigDecimal(max), new BigDecimal(step));
    return new Field(name, bounds, null);
  }

  /** One of the options, the first by default. */
  static Field select(String name, String... options) {
    return new Field(name, (given, place) -> oneOf(List.of(options), given), options[0]);
  }

  /** False by default. */
  static Field bool(String name) {
    Type type =
        (given, place) -> {
          if (!(given instanceof Boolean)) {
            throw expected("true or false", given);
          }
          return given;
        };
    return new Field(name, type, false);
  }

  static Field repeatable(String name, int min, int max, Field... fields) {
    return new Field(name, new Items(min, max, Form.of(fields)), min == 0 ? List.of() : null);
  }

  /** This field with a default, which is checked like any value. */
  Field orElse(Object value) {
    return new Field(name, type, value);
  }

  /** The option that was meant, whatever the letter case. */
  static String oneOf(List<String> options, @Nullable Object given) {
    return options.stream()
        .filter(option -> given instanceof String text && option.equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(() -> expected("one of " + String.join(", ", options), given));
  }

  static Refusal expected(String what, @Nullable Object given) {
    String shown = given instanceof String ? "\"" + given + "\"" : String.valueOf(given);
    return new Refusal("expected " + what + ", but got " + shown + ".");
  }

  private static String string(Object given) {
    if (given instanceof String text) {
      return text.strip();
    }
    throw expected("text", given);
  }

  private static String line(Object given) {
    String text = string(given);
    if (text.split("\\R").length > 1) {
      throw new Refusal("expected one line, but it has a line break.");
    }
    return text;
  }

  private record Bounds(BigDecimal min, BigDecimal max, BigDecimal step) implements Type {
    @Override
    public Object read(Object given, Place place) {
      if (given instanceof Number raw && Double.isFinite(raw.doubleValue())) {
        BigDecimal number = new BigDecimal(raw.toString());
        if (number.compareTo(min) >= 0
            && number.compareTo(max) <= 0
            && number.subtract(min).remainder(step).signum() == 0) {
          return number.setScale(Math.max(step.scale(), min.scale()), RoundingMode.UNNECESSARY);
        }
      }
      throw expected("a number from " + min + " to " + max + " in steps of " + step, given);
    }
  }

  private record Items(int min, int max, Form form) implements Type {
    @Override
    public Object read(Object given, Place place) {
      if (!(given instanceof List<?> items)) {
        throw expected("a list", given);
      }
      if (items.size() < min || items.size() > max) {
        throw expected(min + " to " + max + " items", items.size());
      }
      List<Map<String, Object>> read = new ArrayList<>();
      for (int i = 0; i < items.size(); i++) {
        if (items.get(i) instanceof Map<?, ?> item) {
          read.add(form.read(item, place.at(i)));
        } else {
          place.at(i).error(expected("an object", items.get(i)).getMessage());
        }
      }
      return read;
    }
  }
}
