package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.files.BadFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Several token documents seen as one. A group is held as a list of JSON objects, of which a later
 * overrides an earlier. Merging files and {@code $extends} both add to that list, so nothing is
 * copied.
 */
final class TokenTree {
  /** The properties of a group that earlier DTCG drafts wrote without a dollar sign. */
  private static final Set<String> LEGACY_PROPERTIES = Set.of("type", "description", "comment");

  /**
   * A token, with the type and the deprecation that it inherits from its groups.
   *
   * @param holder the object whose line is reported: the token, or the group of a bare value
   */
  record Leaf(List<String> path, JsonNode node, JsonNode holder, String type, JsonNode deprecated) {
    /** What references call it. */
    String name() {
      return String.join(".", path);
    }

    /** The same token as it is in one mode. */
    Leaf with(JsonNode chosen) {
      return new Leaf(path, chosen, holder, typeOf(chosen, type), deprecated);
    }

    /**
     * What decides its value. Two leaves with equal lists are the same token with the same value.
     */
    List<Object> essence() {
      return List.of(name(), valueOf(node), node.path("unit"), TokenMembers.changes(node));
    }
  }

  private final JsonFiles files;
  private final List<JsonNode> documents;
  private final IdentityHashMap<JsonNode, List<JsonNode>> extended = new IdentityHashMap<>();
  private final boolean readsSets;
  private boolean extend = true;
  private int extending;
  private int visits;

  /**
   * Merges the documents.
   *
   * @param readsSets whether Spectrum's {@code sets} are the values of one token, and not a group
   */
  TokenTree(JsonFiles files, List<JsonNode> documents, boolean readsSets) {
    this.files = files;
    this.documents = documents;
    this.readsSets = readsSets;
  }

  /** The tokens that one document holds itself. What its groups extend may be in another. */
  static TokenTree unextended(JsonFiles files, JsonNode document) {
    TokenTree tree = new TokenTree(files, List.of(document), true);
    tree.extend = false;
    return tree;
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

  /** Visits every token, in the order of first mention, and every object of a group. */
  void walk(Consumer<Leaf> tokens, Consumer<Leaf> groups) {
    if (!documents.isEmpty()) {
      JsonNode first = documents.get(0);
      walk(
          documents,
          new Leaf(List.of(), first, first, "", first.path("$deprecated")),
          tokens,
          groups);
    }
  }

  private void walk(List<JsonNode> own, Leaf outer, Consumer<Leaf> tokens, Consumer<Leaf> groups) {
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
    // One path may have both a token and children. The last token wins, and the children merge.
    Map<Boolean, List<JsonNode>> byKind =
        own.stream()
            .collect(Collectors.partitioningBy(node -> !outer.path.isEmpty() && isLeaf(node)));
    List<JsonNode> leaves = byKind.getOrDefault(true, List.of());
    List<JsonNode> layers = withExtended(byKind.getOrDefault(false, List.of()));
    Leaf inner = outer;
    if (!leaves.isEmpty()) {
      inner = inside(outer, leaves.get(leaves.size() - 1));
      tokens.accept(inner);
    }
    Map<String, List<JsonNode>> children = new LinkedHashMap<>();
    Map<String, JsonNode> holders = new HashMap<>();
    for (JsonNode layer : layers) {
      inner = inside(inner, layer);
      groups.accept(inner);
    }
    List<JsonNode> parents = Stream.concat(leaves.stream(), layers.stream()).toList();
    for (int i = 0; i < parents.size(); i++) {
      JsonNode parent = parents.get(i);
      boolean isLeaf = i < leaves.size();
      parent.forEachEntry(
          (key, child) -> {
            if (isLeaf ? TokenMembers.isChild(key, child) : isMember(key, child)) {
              children.computeIfAbsent(key, any -> new ArrayList<>()).add(child);
              holders.put(key, parent);
            }
          });
    }
    for (Map.Entry<String, List<JsonNode>> child : children.entrySet()) {
      List<String> path = Stream.concat(outer.path.stream(), Stream.of(child.getKey())).toList();
      JsonNode holder = Objects.requireNonNull(holders.get(child.getKey()));
      walk(
          child.getValue(),
          new Leaf(path, holder, holder, inner.type, inner.deprecated),
          tokens,
          groups);
    }
  }

  /** A node with what it inherits from the group around it. */
  private static Leaf inside(Leaf outer, JsonNode node) {
    return new Leaf(
        outer.path,
        node,
        node.isObject() ? node : outer.holder,
        typeOf(node, outer.type),
        node.has("$deprecated") ? node.path("$deprecated") : outer.deprecated);
  }

  private static String typeOf(JsonNode node, String inherited) {
    JsonNode type = node.path("$type").isTextual() ? node.path("$type") : node.path("type");
    return type.isTextual() && !TokenMembers.isColor(type) ? type.asText() : inherited;
  }

  /** Whether a member of a group is a token or a group, and not a fact about the group. */
  private static boolean isMember(String key, JsonNode child) {
    return key.startsWith("$")
        ? key.equals("$root")
            || TokenMembers.isChild(key, child)
            || (!TokenMembers.isKnown(key) && TokenMembers.holdsValue(child))
        : !child.isTextual() || !LEGACY_PROPERTIES.contains(key) || TokenMembers.isColor(child);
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
    if (!node.isObject()
        || isToken(node)
        || (readsSets && ModeValues.hasSets(node))
        || ColorObjects.isBareColor(node)) {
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
    List<JsonNode> known = reference.isMissingNode() || !extend ? List.of() : extended.get(group);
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
