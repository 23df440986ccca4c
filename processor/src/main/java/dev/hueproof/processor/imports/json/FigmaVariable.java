package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One of Figma's variables, from the REST API or from a plugin's export.
 *
 * @param source its object in the file
 * @param values by the name of the mode
 */
record FigmaVariable(Modifier collection, JsonNode source, Map<String, JsonNode> values) {
  /** The variables of a document. Empty if it is no such export. */
  static List<FigmaVariable> allIn(JsonNode document) {
    JsonNode body = body(document);
    JsonNode collections = collections(document);
    List<FigmaVariable> all = new ArrayList<>();
    Map<String, JsonNode> byId = new HashMap<>();
    collections.forEachEntry(byId::put);
    for (JsonNode collection : collections) {
      byId.put(collection.path("id").asText(), collection);
      collection.path("variables").forEach(variable -> add(variable, collection, all));
      addByMode(collection, all);
    }
    for (JsonNode variable : body.path("variables")) {
      add(variable, byId.getOrDefault(variable.path("variableCollectionId").asText(), body), all);
    }
    if (document.isArray()) {
      addListed(document, all);
    }
    return all.stream().allMatch(variable -> variable.values.isEmpty()) ? List.of() : all;
  }

  /** A bare list has each variable once, or once for each mode with that mode's value. */
  private static void addListed(JsonNode list, List<FigmaVariable> all) {
    Map<String, Set<String>> modes = new HashMap<>();
    Map<List<String>, List<JsonNode>> entries = new LinkedHashMap<>();
    for (JsonNode entry : list) {
      if (entry.has("value") && entry.path("name").isTextual()) {
        String collection = entry.path("collection").asText();
        modes.computeIfAbsent(collection, any -> new LinkedHashSet<>()).add(modeOf(entry));
        entries
            .computeIfAbsent(
                List.of(collection, entry.path("name").asText()), any -> new ArrayList<>())
            .add(entry);
      } else if (!entry.has("variables") && !entry.has("modes")) {
        add(entry, MissingNode.getInstance(), all);
      }
    }
    entries.forEach(
        (key, same) -> {
          List<String> names = List.copyOf(modes.getOrDefault(key.get(0), Set.of()));
          Map<String, JsonNode> values = new LinkedHashMap<>();
          same.forEach(entry -> values.put(modeOf(entry), entry.path("value")));
          all.add(
              new FigmaVariable(
                  new Modifier(key.get(0), names, names.get(0)), same.get(0), values));
        });
  }

  private static String modeOf(JsonNode entry) {
    return entry.path("mode").asText(Modifier.BASE);
  }

  static JsonNode collections(JsonNode document) {
    JsonNode body = body(document);
    return body.isArray()
        ? body
        : body.has("variableCollections")
            ? body.path("variableCollections")
            : body.path("collections");
  }

  static JsonNode body(JsonNode document) {
    return Stream.of("meta", "data")
        .map(document::path)
        .filter(each -> each.has("variables"))
        .findFirst()
        .orElse(document);
  }

  private static void add(JsonNode variable, JsonNode collection, List<FigmaVariable> all) {
    JsonNode byMode =
        Stream.of("valuesByMode", "values", "resolvedValuesByMode")
            .map(variable::path)
            .filter(JsonNode::isObject)
            .findFirst()
            .orElse(MissingNode.getInstance());
    if (!variable.path("name").isTextual()) {
      return;
    }
    Map<String, String> names = modeNames(collection);
    JsonFiles.keys(byMode).stream()
        .filter(id -> !names.containsValue(id))
        .forEach(id -> names.putIfAbsent(id, id));
    Map<String, JsonNode> values = new LinkedHashMap<>();
    byMode.forEachEntry(
        (id, value) ->
            values.put(
                names.getOrDefault(id, id),
                withResolved(value, variable.path("resolvedValuesByMode").path(id))));
    all.add(new FigmaVariable(modifier(collection, names), variable, values));
  }

  /** An export of one collection gives the value of each alias, whose target may be elsewhere. */
  private static JsonNode withResolved(JsonNode value, JsonNode resolved) {
    if (value.has("resolvedValue")) {
      return value.path("resolvedValue");
    }
    return value instanceof ObjectNode alias && alias.has("id") && resolved.has("resolvedValue")
        ? alias.deepCopy().set("resolvedValue", resolved.path("resolvedValue"))
        : value;
  }

  /** Some plugins list the variables anew under each mode. */
  private static void addByMode(JsonNode collection, List<FigmaVariable> all) {
    Modifier modifier = modifier(collection, modeNames(collection));
    Map<String, FigmaVariable> byName = new LinkedHashMap<>();
    for (JsonNode mode : collection.path("modes")) {
      for (JsonNode variable : mode.path("variables")) {
        if (variable.path("name").isTextual()) {
          byName
              .computeIfAbsent(
                  variable.path("name").asText(),
                  any -> new FigmaVariable(modifier, variable, new LinkedHashMap<>()))
              .values
              .put(mode.path("name").asText(), variable.path("value"));
        }
      }
    }
    all.addAll(byName.values());
  }

  /** The names of a collection's modes, by id. */
  private static Map<String, String> modeNames(JsonNode collection) {
    Map<String, String> names = new LinkedHashMap<>();
    JsonNode modes = collection.path("modes");
    modes.forEachEntry((id, mode) -> names.put(id, mode.path("name").asText(mode.asText())));
    for (JsonNode mode : modes.isArray() ? modes : List.<JsonNode>of()) {
      String name = mode.path("name").asText(mode.asText());
      names.put(mode.path("modeId").asText(mode.path("id").asText(name)), name);
    }
    return names;
  }

  private static Modifier modifier(JsonNode collection, Map<String, String> names) {
    List<String> modes = List.copyOf(names.values());
    return new Modifier(
        collection.path("name").asText(),
        modes,
        names.getOrDefault(
            collection.path("defaultModeId").asText(), modes.isEmpty() ? "" : modes.get(0)));
  }

  String id() {
    return source.path("id").asText();
  }

  /** The name, with dots between its groups. */
  String path() {
    return path(source.path("cleanName").asText(source.path("name").asText()));
  }

  static String path(String name) {
    return name.replaceAll("[{}]", "").strip().replaceAll("\\s*/\\s*", ".");
  }
}
