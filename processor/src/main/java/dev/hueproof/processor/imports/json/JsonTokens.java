package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenCandidate.Reading;
import dev.hueproof.processor.imports.common.TypeGuesses;
import dev.hueproof.syntax.ValueParser;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns a token of DTCG, an earlier draft, Style Dictionary or Tokens Studio into a candidate. */
public final class JsonTokens {
  private static final Map<String, ValueType> TYPES = new HashMap<>();

  static {
    Map.ofEntries(
            Map.entry(ValueType.COLOR, "color"),
            Map.entry(
                ValueType.LENGTH,
                "dimension size sizing space spacing borderradius borderwidth fontsize fontsizes paragraphspacing"),
            Map.entry(ValueType.NUMBER, "number opacity"),
            Map.entry(ValueType.DURATION, "duration time"),
            Map.entry(ValueType.EASING, "cubicbezier"),
            Map.entry(ValueType.FONT_STACK, "fontfamily fontfamilies"),
            Map.entry(ValueType.FONT_WEIGHT, "fontweight fontweights"),
            Map.entry(ValueType.TEXT_STYLE, "typography"),
            Map.entry(ValueType.SHADOW, "shadow boxshadow"),
            Map.entry(ValueType.LINE, "strokestyle"),
            Map.entry(ValueType.BORDER, "border"),
            Map.entry(ValueType.TRANSITION, "transition"),
            Map.entry(ValueType.GRADIENT, "gradient"))
        .forEach(
            (type, names) ->
                Arrays.stream(names.split(" ")).forEach(name -> TYPES.put(name, type)));
  }

  /** The type of an object that states none, by a property that only that type has. */
  private static final Map<String, String> TELLTALES =
      new TreeMap<>(
          Map.of(
              "colorSpace",
              "color",
              "fontSize",
              "typography",
              "blur",
              "shadow",
              "style",
              "border",
              "timingFunction",
              "transition"));

  private JsonTokens() {}

  static TokenCandidate read(TokenTree.Leaf leaf, TokenTree tree, JsonFiles files) {
    JsonNode token = leaf.node();
    String description =
        Stream.of("$description", "description", "comment")
            .map(token::path)
            .filter(JsonNode::isTextual)
            .map(JsonNode::asText)
            .findFirst()
            .orElse("");
    JsonNode deprecated = leaf.deprecated();
    String deprecation =
        deprecated.isTextual() ? oneLine(deprecated.asText()) : deprecated.asBoolean() ? "" : null;
    JsonNode own = token.path("$extensions").path("dev.hueproof");
    List<Reading> readings = List.of();
    String fault =
        own.propertyStream().anyMatch(entry -> entry.getKey().startsWith("when "))
            ? "its values for media queries and densities are left out"
            : "";
    try {
      readings =
          own.has("css")
              ? List.of(
                  new Reading(
                      ValueType.valueOf(own.path("type").asText()), own.path("css").asText()))
              : modified(
                  readings(leaf, JsonPointers.resolve(TokenTree.valueOf(token), tree, files)),
                  token);
    } catch (IllegalArgumentException e) {
      fault = String.valueOf(e.getMessage());
    }
    return new TokenCandidate(
        String.join(".", leaf.path()),
        files.place(leaf.holder()),
        oneLine(description),
        deprecation,
        readings,
        fault);
  }

  private static List<Reading> readings(TokenTree.Leaf leaf, JsonNode value) {
    if (value.isTextual() && ValueParser.isReference(value.asText().strip())) {
      return List.of(new Reading(null, value.asText().strip()));
    }
    JsonNode sample = value.isArray() ? value.path(0) : value;
    String stated = leaf.type().toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    String name =
        stated.isEmpty()
            ? TELLTALES.entrySet().stream()
                .filter(each -> sample.has(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("")
            : stated;
    boolean namedAsFont = Names.kebab(String.join("-", leaf.path())).contains("font-family");
    ValueType type = TYPES.getOrDefault(name, namedAsFont ? ValueType.FONT_STACK : null);
    if (type == ValueType.LENGTH) {
      // Tokens Studio writes arithmetic on plain numbers that mean pixels.
      String text = JsonValues.write(type, value);
      return List.of(new Reading(type, text), new Reading(type, "(" + text + ") * 1px"));
    } else if (type == ValueType.COLOR && value.asText().contains("gradient(")) {
      return List.of(new Reading(ValueType.GRADIENT, value.asText()));
    } else if (type != null) {
      return List.of(new Reading(type, JsonValues.write(type, value)));
    } else if (name.startsWith("lineheight")) {
      return Stream.of(ValueType.NUMBER, ValueType.LENGTH)
          .map(each -> new Reading(each, JsonValues.lineHeight(value)))
          .toList();
    } else if (name.equals("letterspacing")) {
      return List.of(new Reading(ValueType.LENGTH, JsonValues.letterSpacing(value)));
    }
    String text =
        value.has("unit")
            ? JsonValues.write(ValueType.LENGTH, value)
            : value.isTextual()
                ? JsonValues.write(ValueType.COLOR, value)
                : value.isNumber() ? JsonValues.scalar(value) : "";
    // Under a type that we do not know, a word such as "red" may be plain text, so do not guess.
    if (text.isEmpty()
        || (!name.isEmpty() && text.matches("[\\p{L}\\d -]+") && !text.matches("-?\\d+\\p{L}+"))) {
      throw new IllegalArgumentException(
          name.isEmpty() ? "it has no $type" : "the type " + leaf.type() + " has no counterpart");
    }
    return TypeGuesses.of(String.join("-", leaf.path()), text);
  }

  /** Applies an opacity that stands beside the value, and refuses other tools' adjustments. */
  private static List<Reading> modified(List<Reading> readings, JsonNode token) {
    JsonNode modify = token.path("$extensions").path("studio.tokens").path("modify");
    if (modify.isObject() && !modify.path("type").asText().equals("alpha")) {
      throw new IllegalArgumentException(
          "Tokens Studio's modifier "
              + modify.path("type")
              + " is not applied; export resolved values");
    }
    JsonNode alpha = modify.isObject() ? modify.path("value") : token.path("alpha");
    ValueType type = readings.get(0).type();
    return (alpha.isNumber() || alpha.isTextual()) && (type == null || type == ValueType.COLOR)
        ? List.of(
            new Reading(
                ValueType.COLOR,
                "alpha(" + readings.get(0).text() + ", " + JsonValues.scalar(alpha) + ")"))
        : readings;
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
