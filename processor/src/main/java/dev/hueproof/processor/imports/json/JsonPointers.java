package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.model.source.Limits;
import dev.hueproof.syntax.ValueParser;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Resolves each {@code $ref} in a value. One that points at a whole token becomes an alias of it.
 * Any other is replaced by what it points at.
 */
final class JsonPointers {
  private static final int MOST_NODES = 2000;

  private final TokenTree tree;
  private final JsonFiles files;
  private final UnaryOperator<JsonNode> inMode;
  private int nodes;

  private JsonPointers(TokenTree tree, JsonFiles files, UnaryOperator<JsonNode> inMode) {
    this.inMode = inMode;
    this.tree = tree;
    this.files = files;
  }

  /**
   * Throws an {@link IllegalArgumentException} for a pointer to nothing.
   *
   * @param inMode gives a token as it is in the mode being read
   */
  static JsonNode resolve(
      JsonNode value, TokenTree tree, JsonFiles files, UnaryOperator<JsonNode> inMode) {
    return new JsonPointers(tree, files, inMode).resolve(value, 0);
  }

  private JsonNode resolve(JsonNode value, int depth) {
    if (depth > Limits.NESTING || nodes++ > MOST_NODES) {
      throw new IllegalArgumentException("its value is too large, or its $ref leads to a cycle");
    }
    if (value.path("$ref").isTextual()) {
      return resolve(target(value, depth), depth + 1);
    }
    if (value.isArray()) {
      ArrayNode array = JsonNodeFactory.instance.arrayNode();
      value.forEach(item -> array.add(resolve(item, depth + 1)));
      return array;
    }
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    value.forEachEntry((key, item) -> object.set(key, resolve(item, depth + 1)));
    return value.isObject() ? object : value;
  }

  private JsonNode target(JsonNode holder, int depth) {
    String pointer = holder.path("$ref").asText();
    if (!pointer.startsWith("#")) {
      JsonNode elsewhere = files.follow(holder);
      return elsewhere.has("$value") ? TokenTree.valueOf(inMode.apply(elsewhere)) : elsewhere;
    }
    List<String> keys = JsonFiles.segments(pointer.substring(1));
    int split = keys.contains("$value") ? keys.indexOf("$value") : keys.size();
    JsonNode found =
        JsonNodeFactory.instance.textNode("{" + String.join(".", keys.subList(0, split)) + "}");
    for (String key : keys.subList(Math.min(keys.size(), split + 1), keys.size())) {
      found = JsonFiles.step(opened(found, depth + 1), key);
    }
    if (found.isMissingNode()) {
      throw new IllegalArgumentException(pointer + " points at nothing");
    }
    return found;
  }

  /** Follows aliases to the value itself, so that a pointer can select a part of it. */
  private JsonNode opened(JsonNode value, int depth) {
    if (!value.isTextual() || !ValueParser.isReference(value.asText())) {
      return value;
    }
    List<JsonNode> token =
        tree.find(List.of(value.asText().replaceAll("[{}]", "").split("\\.", -1)));
    return token.isEmpty()
        ? value
        : opened(
            resolve(TokenTree.valueOf(inMode.apply(token.get(token.size() - 1))), depth + 1),
            depth + 1);
  }
}
