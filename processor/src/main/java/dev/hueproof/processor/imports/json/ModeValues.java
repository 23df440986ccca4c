package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the values that one token holds for several modes. */
final class ModeValues {
  /** Names a map from modes to values, such as {@code mode} or {@code org.primer.overrides}. */
  private static final Pattern MAP =
      Pattern.compile("(?i)(.*[.$/_-])?(modes?|themes?|overrides|valuesByMode)");

  private static final Pattern SIBLING =
      Pattern.compile("(?i)\\$?(?:(light|dark)[-_]?value|value[-_]?(light|dark))");
  private static final List<String> SCALES = List.of("desktop", "mobile");
  private static final List<String> SYSTEMS = List.of("spectrum", "express");

  private ModeValues() {}

  /** Whether an object is a token of Spectrum's, which has {@code sets} in place of a value. */
  static boolean hasSets(JsonNode node) {
    JsonNode sets = node.path("sets");
    return Stream.of(SCALES, SYSTEMS, List.of("light", "dark"))
            .flatMap(List::stream)
            .anyMatch(sets::has)
        && sets.valueStream().allMatch(each -> each.has("value") || hasSets(each));
  }

  /** Whether a member of a token holds values for modes. */
  static boolean isModeMember(String key, JsonNode member) {
    return isMap(key, member) || SIBLING.matcher(key).matches();
  }

  /**
   * The token as it is in the chosen mode, without the values for other modes. Empty if it has no
   * value there.
   */
  static Optional<JsonNode> choose(JsonNode token, Choices choices, Supplier<String> place) {
    if (!token.isObject()
        || (token.size() == 1 && !hasSets(token) && !TokenTree.valueOf(token).isObject())) {
      return Optional.of(token);
    }
    Map<String, JsonNode> values = new LinkedHashMap<>();
    ObjectNode rest = without(token, values, 0);
    String valueKey = token.has("$value") ? "$value" : "value";
    JsonNode own = token.path(valueKey);
    if (hasSets(token)) {
      rest.remove("sets").forEachEntry(values::put);
    } else if (own.propertyStream()
        .anyMatch(entry -> Modifier.plain(entry.getKey()).matches("light|dark"))) {
      rest.remove(valueKey).forEachEntry(values::put);
    }
    if (values.isEmpty()) {
      return Optional.of(withChosenParts(rest, valueKey, choices, place));
    }
    boolean hasOwn = rest.has(valueKey) || rest.has("$ref");
    Modifier modifier = modifier(values.keySet(), hasOwn);
    String context = choices.choose(modifier, place.get());
    if (!hasOwn && isOpposite(context, choices.wanted(modifier.name()))) {
      return Optional.empty();
    }
    JsonNode value = values.get(context);
    if (value != null && isOverride(value)) {
      if (TokenTree.isToken(value) || hasSets(value)) {
        rest.remove(valueKey);
      }
      value.forEachEntry(rest::set);
    } else if (value != null) {
      rest.set(valueKey, value);
    }
    // Spectrum nests sets, as light and dark inside express.
    return choose(rest, choices, place);
  }

  private static boolean isOpposite(String context, String wanted) {
    return Set.copyOf(List.of(Modifier.scheme(context), Modifier.scheme(wanted)))
        .equals(Set.of("light", "dark"));
  }

  private static Modifier modifier(Set<String> names, boolean hasOwn) {
    String name =
        SCALES.containsAll(names) ? "scale" : SYSTEMS.containsAll(names) ? "system" : Modifier.MODE;
    boolean hasBase = hasOwn || names.contains(Modifier.BASE);
    return new Modifier(
        hasOwn ? Modifier.MODE : name,
        Stream.concat(hasBase ? Stream.of(Modifier.BASE) : Stream.empty(), names.stream())
            .distinct()
            .toList(),
        hasBase ? Modifier.BASE : "");
  }

  /** A copy without the mode values, which are moved to the map. Extensions may nest them. */
  private static ObjectNode without(JsonNode object, Map<String, JsonNode> values, int depth) {
    ObjectNode rest = JsonNodeFactory.instance.objectNode();
    object.forEachEntry(
        (key, member) -> {
          Matcher sibling = SIBLING.matcher(key);
          if (isMap(key, member)
              && member.propertyStream().noneMatch(each -> values.containsKey(each.getKey()))) {
            member.forEachEntry(values::put);
          } else if (depth == 0 && sibling.matches() && !member.isNull()) {
            values.put(sibling.replaceFirst("$1$2").toLowerCase(Locale.ROOT), member);
          } else if (member.isObject()
              && (depth == 1 || (depth == 0 && key.matches("\\$?extensions")))) {
            rest.set(key, without(member, values, depth + 1));
          } else {
            rest.set(key, member);
          }
        });
    return rest;
  }

  /** Tools also keep facts under such names, as in {@code "theme": {"id": "a1"}}. */
  private static boolean isMap(String key, JsonNode member) {
    return member.isObject()
        && MAP.matcher(key).matches()
        && !TokenTree.isToken(member)
        && (TokenMembers.holdsValue(member)
            || (!member.isEmpty() && member.valueStream().allMatch(JsonNode::isNumber)));
  }

  /** Whether a mode's entry restates members of the token, and is not just its value. */
  private static boolean isOverride(JsonNode entry) {
    return entry.has("$value")
        || (entry.has("value") && !entry.has("unit"))
        || hasSets(entry)
        || (entry.has("alpha") && entry.size() == 1);
  }

  /** In Spectrum's resolved file, a part of a text style or a shadow may be a token with sets. */
  private static JsonNode withChosenParts(
      ObjectNode token, String valueKey, Choices choices, Supplier<String> place) {
    JsonNode value = token.path(valueKey);
    if (value.isContainerNode() && value.findValue("sets") != null) {
      JsonNode copy = value.deepCopy();
      for (JsonNode composite : copy.isArray() ? copy : List.of(copy)) {
        for (Map.Entry<String, JsonNode> part : composite.properties()) {
          if (hasSets(part.getValue())) {
            choose(part.getValue(), choices, place)
                .map(TokenTree::valueOf)
                .ifPresent(part::setValue);
          }
        }
      }
      token.set(valueKey, copy);
    }
    return token;
  }
}
