package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.hueproof.processor.imports.json.TokenTree.Leaf;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Knows the members that stand beside a token's value, and finds those that would be lost. */
final class TokenMembers {
  /** What is read, and what tools write about a value without changing it. */
  private static final Set<String> KNOWN =
      Set.of(
          "value",
          "type",
          "description",
          "comment",
          "deprecated",
          "ref",
          "schema",
          "unit",
          "alpha",
          "opacity",
          "attributes",
          "original",
          "rawValue",
          "extensions",
          "extends",
          "defs",
          "themes",
          "metadata");

  /** The members that change a value in a way that only the file's own build knows. */
  private static final Pattern CHANGE =
      Pattern.compile("mix|modify|lighten|darken|saturate|desaturate|tint|shade");

  private static final Pattern COLOR =
      Pattern.compile(
          "(?is)#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})|(rgba?|hsla?|hwb|(ok)?(lab|lch)|color(-mix)?)\\(.*\\)");
  private static final Pattern OTHER_VALUE =
      Pattern.compile("\\{[^{}]+}|-?[\\d.]+(px|r?em|dp|pt|m?s|deg|%)");

  private TokenMembers() {}

  static boolean isKnown(String key) {
    return KNOWN.contains(key.startsWith("$") ? key.substring(1) : key);
  }

  static boolean isColor(JsonNode node) {
    return ColorObjects.isColor(node)
        || (node.isTextual() && COLOR.matcher(node.asText().strip()).matches());
  }

  /**
   * Whether a colour, a quantity, a reference or something for a mode stands anywhere in a node.
   */
  static boolean holdsValue(JsonNode node) {
    return isColor(node)
        || (node.isTextual() && OTHER_VALUE.matcher(node.asText().strip()).matches())
        || node.has("$value")
        || node.has("unit")
        || node.has("dark")
        || node.has("alpha")
        || node.valueStream().anyMatch(TokenMembers::holdsValue);
  }

  /** Whether a member of a token is a token in turn, or a group of them. */
  static boolean isChild(String key, JsonNode member) {
    return member.isObject()
        && (!isKnown(key) || (member.has("$value") && !key.matches("\\$.*|original")))
        && !key.matches("sets|modify|mix")
        && !ModeValues.isModeMember(key, member)
        && holdsToken(member);
  }

  private static boolean holdsToken(JsonNode node) {
    return TokenTree.isToken(node)
        || (node.isObject() && node.valueStream().anyMatch(TokenMembers::holdsToken));
  }

  /** Joins a plain number with the {@code unit} beside it. */
  static JsonNode withUnit(JsonNode value, Leaf leaf) {
    String unit = JsonValues.unit(leaf.node().path("unit").asText(""));
    boolean plain = value.isNumber() || JsonValues.BARE_NUMBER.matcher(value.asText()).matches();
    // A number of pixels stays a number if the file says that it is one.
    return unit.isEmpty() || !plain || (unit.equals("px") && leaf.type().equals("number"))
        ? value
        : TextNode.valueOf(JsonValues.scalar(value) + unit);
  }

  /**
   * Applies Tokens Studio's modifier and the opacity that stand beside a colour.
   *
   * @param literal works out a text's references and sums
   * @throws IllegalArgumentException if some other member changes the value
   */
  static String adjusted(String color, JsonNode token, UnaryOperator<String> literal) {
    String result = color;
    for (Map.Entry<String, JsonNode> change : changes(token).entrySet()) {
      JsonNode member = change.getValue();
      result =
          switch (change.getKey()) {
            case "$extensions.studio.tokens.modify" ->
                ColorModifiers.apply(result, member, literal);
            case "alpha", "opacity", "$extensions.alpha" ->
                "alpha(" + result + ", " + literal.apply(JsonValues.scalar(member)) + ")";
            default ->
                throw new IllegalArgumentException(
                    "its " + change.getKey() + " is not applied; export resolved values");
          };
    }
    return result;
  }

  /** The members that change a token's colour, by their paths in it. */
  static Map<String, JsonNode> changes(JsonNode token) {
    Map<String, JsonNode> changes = new LinkedHashMap<>();
    members(token)
        .forEach(
            (path, member) -> {
              String key = path.substring(path.lastIndexOf('.') + 1);
              boolean isOpacity =
                  path.matches("alpha|opacity|\\$extensions\\.alpha")
                      && (member.isNumber() || member.isTextual())
                      // As in Primer's build, an alpha of 1 leaves a translucent colour as it is.
                      && member.doubleValue() != 1;
              boolean isChange =
                  CHANGE.matcher(key).matches()
                      && (key.matches("mix|modify")
                          ? !member.isEmpty()
                          : member.isFloatingPointNumber() && Math.abs(member.doubleValue()) < 1);
              if (isOpacity || isChange) {
                changes.put(path, member);
              }
            });
    return changes;
  }

  /** The members of a token that hold a value and are not read. */
  static List<String> unread(JsonNode token) {
    Set<String> changes = changes(token).keySet();
    JsonNode value = TokenTree.valueOf(token);
    List<String> unread = new ArrayList<>();
    members(token)
        .forEach(
            (path, member) -> {
              boolean isRead =
                  changes.contains(path)
                      || path.startsWith("$extensions.dev.hueproof")
                      || (isKnown(path)
                          && !path.matches("alpha|opacity|value|themes")
                          && !member.has("dark"))

                      // Style Dictionary's output gives each token its own path, in braces.
                      || (path.equals("key") && !isColor(member));
              boolean isForMode =
                  !Modifier.scheme(path).isEmpty() && (member.isTextual() || member.isNumber());
              if (!isRead && !member.equals(value) && (holdsValue(member) || isForMode)) {
                unread.add(path);
              }
            });
    String unit = JsonValues.unit(token.path("unit").asText(""));
    if (!unit.isEmpty()
        && value.isTextual()
        && !value.asText().matches("-?[\\d.]+(" + Pattern.quote(unit) + ")?")) {
      unread.add("unit");
    }
    return unread;
  }

  /** Says so if a group's extensions hold values. */
  static Optional<String> unreadOfGroup(JsonNode group) {
    return leftOut(
        group
            .path("$extensions")
            .propertyStream()
            .filter(entry -> holdsValue(entry.getValue()))
            .map(entry -> "$extensions." + entry.getKey())
            .toList());
  }

  /** The reason to give for parts of a token that are not imported. */
  static Optional<String> leftOut(Collection<String> parts) {
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "its " + String.join(", ", parts) + (parts.size() == 1 ? " is" : " are") + " left out");
  }

  /** A token's members by path, with its extensions opened two levels deep. */
  private static Map<String, JsonNode> members(JsonNode token) {
    Map<String, JsonNode> members = new LinkedHashMap<>();
    if (!TokenTree.isToken(token) && !token.has("$ref")) {
      return members;
    }
    token.forEachEntry(
        (key, member) -> {
          if (key.equals("$extensions") || key.equals("extensions")) {
            member.forEachEntry((tool, data) -> addExtension("$extensions." + tool, data, members));
          } else if (!isChild(key, member)) {
            members.put(key, member);
          }
        });
    return members;
  }

  private static void addExtension(String path, JsonNode data, Map<String, JsonNode> members) {
    if (data.isObject()
        && !ColorObjects.isColor(data)
        && !data.has("unit")
        && !path.matches(".*\\.(mix|modify)")) {
      data.forEachEntry((key, member) -> members.put(path + "." + key, member));
    } else {
      members.put(path, data);
    }
  }
}
