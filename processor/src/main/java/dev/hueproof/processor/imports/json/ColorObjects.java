package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.color.Rgba;
import dev.hueproof.text.CssText;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Reads a colour that is written as a JSON object. */
final class ColorObjects {
  /**
   * A way to name the channels.
   *
   * @param scaled the channels that a file may give from 0 to 1, or from 0 to {@code full}
   */
  private record Form(String function, List<String> keys, List<String> scaled, int full) {
    boolean fits(JsonNode node) {
      return keys.stream().allMatch(key -> node.path(key).isNumber() || node.path(key).isTextual());
    }

    DoubleStream numbers(JsonNode color) {
      return scaled.stream()
          .map(key -> color.path(key).asText())
          .filter(text -> text.matches("\\d*\\.?\\d+(E-\\d+)?"))
          .mapToDouble(Double::parseDouble);
    }

    boolean exceedsOne(JsonNode color) {
      return numbers(color).anyMatch(number -> number > 1.001);
    }
  }

  private static final List<Form> FORMS =
      List.of(
          rgb("r", "g", "b"),
          rgb("red", "green", "blue"),
          hsl("h", "s", "l"),
          hsl("hue", "saturation", "lightness"));

  private static final List<String> OPACITY = List.of("alpha", "a", "opacity");

  private ColorObjects() {}

  private static Form rgb(String... keys) {
    return new Form("rgb", List.of(keys), List.of(keys), 255);
  }

  private static Form hsl(String... keys) {
    return new Form("hsl", List.of(keys), List.of(keys).subList(1, 3), 100);
  }

  static boolean isColor(JsonNode node) {
    return node.isObject()
        && (node.has("colorSpace")
            || node.path("hex").isTextual()
            || form(node).filter(form -> form.numbers(node).findAny().isPresent()).isPresent());
  }

  /** Whether an object that is not marked as a token is a colour, and not a group of numbers. */
  static boolean isBareColor(JsonNode node) {
    return node.path("components").isArray()
        ? node.path("colorSpace").isTextual()
        : node.path("r").isNumber() && isColor(node) && unread(node).isEmpty();
  }

  /** The colour in the syntax of {@code @Token}. */
  static String write(JsonNode value) {
    JsonNode channels = value.has("components") ? value.path("components") : value.path("channels");
    String alpha =
        OPACITY.stream()
            .filter(value::hasNonNull)
            .findFirst()
            .map(key -> JsonValues.scalar(value.path(key)))
            .orElse("");
    if (!alpha.isEmpty() && Sums.share(alpha) > 1) {
      throw new IllegalArgumentException("its opacity is " + alpha + ", not from 0 to 1");
    }
    Rgba color =
        Rgba.parse(
            channels.isArray()
                ? inSpace(JsonValues.scalar(JsonValues.part(value, "colorSpace")), channels)
                : channels.isTextual()
                    ? channels.asText()
                    : form(value)
                        .map(form -> call(form, value))
                        .orElseGet(() -> JsonValues.scalar(JsonValues.part(value, "hex"))));
    return (alpha.isEmpty() ? color : color.withAlpha(Sums.share(alpha))).hex();
  }

  /** The members that {@link #write} passes over. */
  static List<String> unread(JsonNode value) {
    List<String> keys = form(value).map(Form::keys).orElse(List.of());
    return value
        .propertyStream()
        .map(Map.Entry::getKey)
        .filter(
            key ->
                !keys.contains(key)
                    && !OPACITY.contains(key)
                    && !key.matches("colorSpace|components|channels|hex"))
        .toList();
  }

  /**
   * Channels of 0 and 1 alone may be white or nearly black. If the other colours of the document
   * count to 255, or to 100%, so does such a colour, and it is rewritten to say so.
   */
  static void settleScales(JsonNode document) {
    for (Form form : FORMS) {
      List<JsonNode> colors =
          document.findParents(form.keys.get(0)).stream().filter(form::fits).toList();
      List<JsonNode> small = colors.stream().filter(color -> !form.exceedsOne(color)).toList();
      if (small.size() < colors.size()
          && small.stream().flatMapToDouble(form::numbers).allMatch(number -> number % 1 == 0)) {
        for (JsonNode color : small) {
          form.scaled.stream()
              .filter(key -> color.path(key).isNumber() && unread(color).isEmpty())
              .forEach(
                  key -> ((ObjectNode) color).put(key, color.path(key).doubleValue() / form.full));
        }
      }
    }
  }

  private static Optional<Form> form(JsonNode node) {
    return FORMS.stream().filter(form -> form.fits(node)).findFirst();
  }

  private static String call(Form form, JsonNode value) {
    int factor = form.exceedsOne(value) ? 1 : form.full;
    StringJoiner call = new StringJoiner(" ", form.function + "(", ")");
    for (String key : form.keys) {
      JsonNode channel = value.path(key);
      boolean scaled = form.scaled.contains(key) && !channel.asText().endsWith("%");
      call.add(
          scaled
              ? CssText.number(
                  CssText.tidy(
                      factor
                          * (channel.isNumber()
                              ? channel.doubleValue()
                              : Sums.share(channel.asText()))))
              : JsonValues.scalar(channel));
    }
    return call.toString();
  }

  private static String inSpace(String name, JsonNode channels) {
    String space = name.toLowerCase(Locale.ROOT);
    if (space.equals("srgb")
        && channels.valueStream().anyMatch(channel -> channel.doubleValue() >= 2)) {
      throw new IllegalArgumentException("the components of srgb run from 0 to 1");
    }
    boolean ownFunction = Set.of("hsl", "hwb", "lab", "lch", "oklab", "oklch").contains(space);
    return channels
        .valueStream()
        .map(JsonValues::scalar)
        .collect(Collectors.joining(" ", ownFunction ? space + "(" : "color(" + space + " ", ")"));
  }
}
