package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.files.BadFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Several token documents seen as one. A group is held as a list of JSON objects, of which a later
 * overrides an earlier. Merging files and {@code $extends} both add to that list, so nothing is
 * copied.
 */
public final class TokenTree {
  /** The properties of a group that earlier DTCG drafts wrote without a dollar sign. */
  private static final Set<String> LEGACY_PROPERTIES = Set.of("type", "description", "comment");

  /**
   * A token, with the type and the deprecation that it inherits from its groups.
   *
   * @param holder the object whose line is reported: the token, or the group of a bare value
   */
  record Leaf(
      List<String> path, JsonNode node, JsonNode holder, String type, JsonNode deprecated) {}

  private final JsonFiles files;
  private final List<JsonNode> documents;
  private final IdentityHashMap<JsonNode, List<JsonNode>> extended = new IdentityHashMap<>();
  private int extending;
  private int visits;

  TokenTree(JsonFiles files, List<JsonNode> documents) {
    this.files = files;
    this.documents = documents;
  }

  static boolean isToken(JsonNode node) {
    JsonNode legacy = node.path("value");
    boolean groupNamedValue =
        legacy.isObject()
            && !node.path("type").isTextual()
            && !legacy.has("unit")
            && (isToken(legacy) || legacy.valueStream().allMatch(TokenTree::isToken));
    return node.has("$value") || (!legacy.isMissingNode() && !groupNamedValue);
  }

  static JsonNode valueOf(JsonNode token) {
    return token.has("$value")
        ? token.path("$value")
        : token.has("value") ? token.path("value") : token;
  }

  /** Visits every token, in the order of first mention. */
  void walk(Consumer<Leaf> visitor) {
    if (!documents.isEmpty()) {
      walk(
          documents,
          new Leaf(
              List.of(),
              documents.get(0),
              documents.get(0),
              "",
              documents.get(0).path("$deprecated")),
          visitor);
    }
  }

  private void walk(List<JsonNode> own, Leaf outer, Consumer<Leaf> visitor) {
    JsonNode node = own.get(own.size() - 1);
    if (outer.path.size() > Limits.NESTING || visits++ > 2 * Limits.TOKENS) {
      throw new BadFileException(
          files.place(outer.holder)
              + ": "
              + String.join(".", outer.path)
              + ": there are over "
              + Limits.TOKENS
              + " tokens, or groups nest or extend more than "
              + Limits.NESTING
              + " deep.");
    }
    boolean token = !outer.path.isEmpty() && isLeaf(node);
    List<JsonNode> layers = token ? List.of(node) : withExtended(own);
    String type = outer.type;
    JsonNode deprecated = outer.deprecated;
    for (JsonNode layer : layers) {
      type =
          layer.path("$type").isTextual()
              ? layer.path("$type").asText()
              : layer.path("type").isTextual() ? layer.path("type").asText() : type;
      deprecated = layer.has("$deprecated") ? layer.path("$deprecated") : deprecated;
    }
    if (token) {
      visitor.accept(
          new Leaf(outer.path, node, node.isObject() ? node : outer.holder, type, deprecated));
      return;
    }
    Map<String, JsonNode> keys = new LinkedHashMap<>();
    for (JsonNode layer : layers) {
      layer.forEachEntry(
          (key, child) -> {
            if (key.startsWith("$")
                ? key.equals("$root")
                : !(child.isTextual() && LEGACY_PROPERTIES.contains(key))) {
              keys.put(key, layer);
            }
          });
    }
    for (Map.Entry<String, JsonNode> key : keys.entrySet()) {
      List<String> path = Stream.concat(outer.path.stream(), Stream.of(key.getKey())).toList();
      walk(
          child(layers, key.getKey()),
          new Leaf(path, node, key.getValue(), type, deprecated),
          visitor);
    }
  }

  /** The objects that make up the token or group at a path. Empty if there is none. */
  List<JsonNode> find(List<String> path) {
    List<JsonNode> layers = documents;
    for (String key : path) {
      layers = child(withExtended(layers), key);
    }
    return layers;
  }

  /** A {@code $ref} stands for a token, unless it points at a group, which it then extends. */
  private boolean isLeaf(JsonNode node) {
    if (!node.isObject() || isToken(node)) {
      return true;
    }
    String pointer = node.path("$ref").asText();
    if (!pointer.startsWith("#") || pointer.contains("/$value")) {
      return !pointer.isEmpty();
    }
    List<JsonNode> target = documents;
    for (String key : JsonFiles.segments(pointer.substring(1))) {
      target = child(target, key);
    }
    return target.isEmpty()
        || target.stream().anyMatch(each -> !each.isObject() || isToken(each) || each.has("$ref"));
  }

  /** A token replaces all that came before it, and a group replaces a token. */
  private static List<JsonNode> child(List<JsonNode> layers, String key) {
    List<JsonNode> children = new ArrayList<>();
    for (JsonNode layer : layers) {
      JsonNode child = layer.get(key);
      if (child != null) {
        boolean replaces = !child.isObject() || isToken(child);
        children.removeIf(earlier -> replaces || !earlier.isObject() || isToken(earlier));
        children.add(child);
      }
    }
    return children;
  }

  private List<JsonNode> withExtended(List<JsonNode> groups) {
    List<JsonNode> layers = new ArrayList<>();
    for (JsonNode group : groups) {
      layers.addAll(extendedBy(group));
      layers.add(group);
    }
    // If an object is listed twice, only its last place is kept.
    Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Collections.reverse(layers);
    layers.removeIf(layer -> !seen.add(layer));
    Collections.reverse(layers);
    return layers;
  }

  private List<JsonNode> extendedBy(JsonNode group) {
    JsonNode reference = group.has("$extends") ? group.path("$extends") : group.path("$ref");
    List<JsonNode> known = reference.isMissingNode() ? List.of() : extended.get(group);
    if (known != null) {
      return known;
    }
    String text = reference.has("$ref") ? reference.path("$ref").asText() : reference.asText();
    if (extending++ > Limits.NESTING) {
      throw new BadFileException(files.place(group) + ": extending " + text + " leads to a cycle.");
    }
    List<JsonNode> target =
        find(
            text.startsWith("#")
                ? JsonFiles.segments(text.substring(1))
                : List.of(text.replaceAll("[{}]", "").split("\\.", -1)));
    if (target.isEmpty() || target.stream().anyMatch(each -> !each.isObject() || isToken(each))) {
      throw new BadFileException(
          files.place(group) + ": it extends " + text + ", which is not a group.");
    }
    List<JsonNode> layers = withExtended(target);
    extending--;
    extended.put(group, layers);
    return layers;
  }
}
