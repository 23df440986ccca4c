package dev.hueproof.processor.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.text.Quotes;
import java.util.function.Predicate;

/** Reads members that must be there, so that a damaged file is never taken for a changed one. */
final class Members {
  private Members() {}

  static JsonNode get(JsonNode owner, String name) {
    return get(owner, name, any -> true, "");
  }

  static String text(JsonNode owner, String name) {
    return get(owner, name, JsonNode::isTextual, " or is not a string").asText();
  }

  static double number(JsonNode owner, String name) {
    return get(owner, name, JsonNode::isNumber, " or is not a number").asDouble();
  }

  static JsonNode array(JsonNode owner, String name) {
    return get(owner, name, JsonNode::isArray, " or is not an array");
  }

  private static JsonNode get(
      JsonNode owner, String name, Predicate<JsonNode> fits, String orElse) {
    JsonNode member = owner.get(name);
    if (member == null || !fits.test(member)) {
      throw new IllegalArgumentException(Quotes.quote(name) + " is missing" + orElse);
    }
    return member;
  }
}
