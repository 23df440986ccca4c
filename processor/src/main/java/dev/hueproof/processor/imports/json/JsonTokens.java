package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenCandidate.Reading;
import dev.hueproof.processor.imports.common.TypeGuesses;
import dev.hueproof.processor.imports.json.TokenTree.Leaf;
import dev.hueproof.syntax.ValueParser;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a token of DTCG, an earlier draft, Style Dictionary or Tokens Studio into a candidate. */
final class JsonTokens {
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
              "offset",
              "shadow",
              "fontSize",
              "typography",
              "blur",
              "shadow",
              "style",
              "border",
              "timingFunction",
              "transition"));

  /** Finds a reference, an operator or a function of Tokens Studio's in a value's text. */
  private static final Pattern COMPUTED =
      Pattern.compile(
          "\\{[^\"]|[*/+^]|[\\d)%a-z] ?- ?[\\d(]| % |\\(from |(color-mix|round|roundTo|ceil|floor|abs|min|max|sqrt)\\(");

  private JsonTokens() {}

  /** A value that is not imported. */
  static TokenCandidate leftOut(String path, String place, String reason) {
    return new TokenCandidate(path, place, "", null, List.of(), reason);
  }

  static TokenCandidate read(Leaf leaf, Selection file, Literals literals) {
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
    Set<String> lost = new LinkedHashSet<>(TokenMembers.unread(token));
    if (own.propertyStream().anyMatch(entry -> entry.getKey().startsWith("when "))) {
      lost.add("value for a media query or a density");
    }
    String fault;
    try {
      readings =
          own.has("css")
              ? List.of(
                  new Reading(
                      ValueType.valueOf(own.path("type").asText()), own.path("css").asText()))
              : adjusted(leaf, file.value(leaf), text -> literals.of(text, file), lost);
      fault = TokenMembers.leftOut(lost).orElse("");
    } catch (IllegalArgumentException e) {
      fault = String.valueOf(e.getMessage());
    }
    return new TokenCandidate(
        leaf.name(), file.place(leaf), oneLine(description), deprecation, readings, fault);
  }

  /**
   * The readings, with the opacity or the modifier that stands beside a colour.
   *
   * @param lost gets the parts that the readings leave out
   */
  private static List<Reading> adjusted(
      Leaf leaf, JsonNode value, UnaryOperator<String> literal, Set<String> lost) {
    List<Reading> readings = linkedOrWorkedOut(leaf, value, literal);
    ValueType type = readings.get(0).type();
    if (type != null) {
      lost.addAll(LostParts.of(type, value));
    }
    Set<String> changes = TokenMembers.changes(leaf.node()).keySet();
    if (changes.isEmpty() || (type != null && type != ValueType.COLOR)) {
      lost.addAll(changes);
      return readings;
    }
    return readings.stream()
        .map(Reading::text)
        .distinct()
        .map(
            color ->
                new Reading(ValueType.COLOR, TokenMembers.adjusted(color, leaf.node(), literal)))
        .toList();
  }

  /**
   * The readings that keep the value's references come first, so that the stylesheet keeps them
   * too. Those with the references and sums worked out serve where CSS has no such syntax.
   */
  private static List<Reading> linkedOrWorkedOut(
      Leaf leaf, JsonNode value, UnaryOperator<String> literal) {
    if (!COMPUTED.matcher(value.isTextual() ? value.asText() : value.toString()).find()
        || ValueParser.isReference(value.asText().strip())) {
      return readings(leaf, value);
    }
    List<Reading> readings = new ArrayList<>();
    IllegalArgumentException failure = null;
    for (boolean linked : List.of(true, false)) {
      try {
        if (!linked) {
          readings.addAll(
              readings(leaf, JsonValues.mapTexts(value, (key, text) -> part(key, text, literal))));
        } else if (!isSlantedByReference(value, literal)) {
          readings.addAll(readings(leaf, value));
        }
      } catch (IllegalArgumentException e) {
        failure = e;
      }
    }
    if (readings.isEmpty() && failure != null) {
      throw failure;
    }
    return readings.stream().distinct().toList();
  }

  /** Works out a part of a value. A lone reference stays if it can, or if it must. */
  private static String part(String key, String text, UnaryOperator<String> literal) {
    if (!ValueParser.isReference(text)) {
      return literal.apply(text);
    }
    try {
      return key.equals("color") ? text : literal.apply(text);
    } catch (IllegalArgumentException noPlainValue) {
      return text;
    }
  }

  /** A weight token has no slant, so a text style must take that from the target's text. */
  private static boolean isSlantedByReference(JsonNode style, UnaryOperator<String> literal) {
    return Stream.of("fontWeight", "fontStyle")
        .map(key -> style.path(key).asText())
        .anyMatch(
            text -> ValueParser.isReference(text) && JsonValues.isSlanted(part("", text, literal)));
  }

  private static List<Reading> readings(Leaf leaf, JsonNode value) {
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
                .orElse(ColorObjects.isColor(value) ? "color" : "")
            : stated;
    boolean namedAsFont = Names.kebab(String.join("-", leaf.path())).contains("font-family");
    ValueType type = TYPES.getOrDefault(name, namedAsFont ? ValueType.FONT_STACK : null);
    if (type == ValueType.LENGTH) {
      // Tokens Studio writes arithmetic on plain numbers that mean pixels.
      String text = JsonValues.write(type, value);
      return List.of(new Reading(type, text), new Reading(type, "(" + text + ") * 1px"));
    } else if (type == ValueType.COLOR && value.asText().contains("gradient(")) {
      return List.of(new Reading(ValueType.GRADIENT, JsonValues.color(value)));
    } else if (type == ValueType.NUMBER
        && leaf.node().has("unit")
        && value.asText().matches(".*\\d[a-z]+")) {
      return TypeGuesses.of("", value.asText());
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

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
