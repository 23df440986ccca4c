package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.hueproof.syntax.ValueParser;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.CssText;
import dev.hueproof.text.Names;
import dev.hueproof.value.FontStack;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes the JSON value of each type in the syntax of {@code @Token}. It throws for a value that
 * does not fit its type.
 */
final class JsonValues {
  private static final Pattern TINTED =
      Pattern.compile("(?i)rgba?\\(\\s*(\\{[^{}]+}|#\\w+|[a-z]+)\\s*[,/]\\s*([\\d.]+%?)\\s*\\)");
  static final Pattern BARE_NUMBER = Pattern.compile("-?[\\d.]+");

  /** Above this, a line height without a unit is in pixels, as design tools export it. */
  private static final double TALLEST_FACTOR = 4;

  private JsonValues() {}

  static String write(ValueType type, JsonNode value) {
    if (value.isTextual() && ValueParser.isReference(value.asText().strip())) {
      return scalar(value);
    }
    return switch (type) {
      case COLOR -> color(value);
      case LENGTH -> length(value);
      case NUMBER, INTEGER -> value.has("unit") ? quantity(value) : scalar(value);
      case FONT_WEIGHT -> upright(scalar(value));
      case DURATION -> value.isObject() ? quantity(value) : withUnit(scalar(value), "ms");
      case EASING ->
          value.isArray()
              ? "cubic-bezier(" + join(value, JsonValues::scalar, ", ") + ")"
              : scalar(value);
      case FONT_STACK -> value.isArray() ? join(value, JsonValues::family, ", ") : family(value);
      // The format lets a tool that has no dash patterns fall back to a plain dash.
      case LINE -> value.has("dashArray") ? "dashed" : scalar(value);
      case TEXT_STYLE -> value.isObject() ? typography(value) : scalar(value);
      case SHADOW -> value.isArray() ? join(value, JsonValues::layer, ", ") : layer(value);
      case BORDER ->
          value.isObject()
              ? length(part(value, "width"))
                  + " "
                  + write(ValueType.LINE, part(value, "style"))
                  + " "
                  + color(part(value, "color"))
              : scalar(value);
      case TRANSITION ->
          value.isObject()
              ? write(ValueType.DURATION, part(value, "duration"))
                  + " "
                  + write(ValueType.EASING, part(value, "timingFunction"))
                  + (value.has("delay") ? " " + write(ValueType.DURATION, value.path("delay")) : "")
              : scalar(value);
      case GRADIENT ->
          value.isArray()
              ? "linear-gradient(" + join(value, JsonValues::stop, ", ") + ")"
              : scalar(value);
    };
  }

  static String scalar(JsonNode value) {
    if (!value.isNumber() && !value.isTextual()) {
      throw new IllegalArgumentException(
          "a number or a string should stand where it has "
              + (value.isContainerNode() ? "an object or a list" : value.asText("nothing")));
    }
    return value.isNumber()
        ? CssText.number(CssText.tidy(value.doubleValue()))
        : value.asText().strip();
  }

  /** A copy in which each string is replaced. The function also gets the key that holds it. */
  static JsonNode mapTexts(JsonNode value, BinaryOperator<String> change) {
    return mapTexts("", value, change);
  }

  private static JsonNode mapTexts(String key, JsonNode value, BinaryOperator<String> change) {
    if (value.isArray()) {
      ArrayNode array = JsonNodeFactory.instance.arrayNode();
      value.forEach(item -> array.add(mapTexts(key, item, change)));
      return array;
    }
    if (value.isObject()) {
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      value.forEachEntry((name, item) -> object.set(name, mapTexts(name, item, change)));
      return object;
    }
    return value.isTextual() ? TextNode.valueOf(change.apply(key, value.asText())) : value;
  }

  static String color(JsonNode value) {
    return value.isObject()
        ? ColorObjects.write(value)
        : TINTED.matcher(scalar(value)).replaceAll("alpha($1, $2)");
  }

  /** A point of Android or iOS is a pixel of CSS, and so is a number without a unit. */
  private static String length(JsonNode value) {
    String text = value.isObject() ? quantity(value) : scalar(value);
    return withUnit(text.replaceFirst("(?i)(?<=\\d)(dp|sp)$", "px"), "px");
  }

  static String quantity(JsonNode value) {
    return scalar(part(value, "value")) + unit(value.path("unit").asText(""));
  }

  /** A unit as CSS writes it. Design tools spell theirs out. */
  static String unit(String name) {
    String unit = name.strip().toLowerCase(Locale.ROOT);
    return switch (unit) {
      case "pixel", "pixels" -> "px";
      case "percent", "percentage" -> "%";
      case "second", "seconds" -> "s";
      case "millisecond", "milliseconds" -> "ms";
      case "none", "unitless" -> "";
      default -> unit;
    };
  }

  /** Figma names a weight and a slant together, as in "Bold Italic". */
  private static String upright(String weight) {
    String upright =
        weight.contains("{") ? weight : weight.replaceAll("(?i)italic|oblique|\\s", "");
    return upright.isEmpty() && !weight.isEmpty() ? "400" : upright;
  }

  static boolean isSlanted(String style) {
    return !style.contains("{") && style.matches("(?is).*(italic|oblique).*");
  }

  private static String withUnit(String text, String unit) {
    return BARE_NUMBER.matcher(text).matches() ? text + unit : text;
  }

  /** A string may be one name, or a whole CSS list. */
  private static String family(JsonNode value) {
    String text = scalar(value);
    return text.matches("(?s).*[,{].*|[\"'].*") ? text : new FontStack(List.of(text)).toString();
  }

  private static String typography(JsonNode style) {
    String weight = style.has("fontWeight") ? scalar(style.path("fontWeight")) : "";
    boolean italic = isSlanted(weight) || isSlanted(style.path("fontStyle").asText());
    String line = style.has("lineHeight") ? "/" + lineHeight(style.path("lineHeight")) : "";
    String spacing =
        style.has("letterSpacing")
            ? "; letter-spacing: " + letterSpacing(style.path("letterSpacing"))
            : "";
    return (italic ? "italic " : "")
        + upright(weight)
        + " "
        + word(length(part(style, "fontSize")))
        + line
        + " "
        + write(ValueType.FONT_STACK, part(style, "fontFamily"))
        + spacing;
  }

  static String lineHeight(JsonNode value) {
    String text =
        value.path("unit").asText().equalsIgnoreCase("auto")
            ? "auto"
            : value.isObject() ? quantity(value) : scalar(value);
    boolean pixels =
        text.matches("\\d{1,9}(\\.\\d{1,9})?") && Double.parseDouble(text) > TALLEST_FACTOR;
    return text.equalsIgnoreCase("auto") ? "normal" : pixels ? text + "px" : word(text);
  }

  /** Design tools give letter spacing in percent of the font's size. */
  static String letterSpacing(JsonNode value) {
    String text = length(value);
    return text.matches("-?[\\d.]+%") ? "calc(" + text.replace("%", "em") + " / 100)" : text;
  }

  private static String layer(JsonNode layer) {
    if (!layer.isObject()) {
      return scalar(layer);
    }
    StringJoiner words = new StringJoiner(" ");
    String kind = layer.path("shadowType").asText(layer.path("type").asText());
    if (layer.path("inset").asBoolean() || Names.kebab(kind).equals("inner-shadow")) {
      words.add("inset");
    }
    for (String pointers :
        List.of("/offsetX /x /offset/x", "/offsetY /y /offset/y", "/blur /radius", "/spread")) {
      words.add(firstOf(layer, pointers).map(length -> word(length(length))).orElse("0"));
    }
    String color = color(part(layer, "color"));
    return words
        .add(
            firstOf(layer, "/alpha /opacity")
                .map(alpha -> "alpha(" + color + ", " + scalar(alpha) + ")")
                .orElse(color))
        .toString();
  }

  private static Optional<JsonNode> firstOf(JsonNode object, String pointers) {
    return Arrays.stream(pointers.split(" "))
        .map(object::at)
        .filter(each -> !each.isMissingNode() && !each.isNull())
        .findFirst();
  }

  private static String stop(JsonNode stop) {
    JsonNode position = part(stop, "position");
    return color(part(stop, "color"))
        + " "
        + (position.isNumber()
            ? CssText.number(Math.max(0, Math.min(1, position.doubleValue())))
            : scalar(position));
  }

  /** Wraps arithmetic in calc(), so that a shorthand reads it as one word. */
  private static String word(String text) {
    return text.contains(" ") && !ValueParser.isReference(text) ? "calc(" + text + ")" : text;
  }

  static JsonNode part(JsonNode composite, String name) {
    if (!composite.has(name)) {
      throw new IllegalArgumentException("it has no " + name);
    }
    return composite.path(name);
  }

  private static String join(JsonNode array, Function<JsonNode, String> item, String separator) {
    return array.valueStream().map(item).collect(Collectors.joining(separator));
  }
}
