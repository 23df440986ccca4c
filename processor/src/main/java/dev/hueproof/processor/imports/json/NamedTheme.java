package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One mode's file, in which every key starts with the mode's name, as Atlassian publishes them for
 * Figma. Without that start, the files for light and dark have the same tokens.
 */
final class NamedTheme {
  private NamedTheme() {}

  static Optional<Dialect> of(JsonNode document, JsonFiles files) {
    String start = document.path("name").asText() + "/";
    JsonNode tokens = document.path("tokens");
    if (!Set.of("name", "tokens", "renameMap").containsAll(JsonFiles.keys(document))
        || !tokens.isObject()
        || !document.path("name").isTextual()
        || !JsonFiles.keys(tokens).stream().allMatch(key -> key.startsWith(start))) {
      return Optional.empty();
    }
    ObjectNode renamed = files.objectAt(tokens);
    tokens.forEachEntry((key, token) -> renamed.set(key.substring(start.length()), token));
    return Optional.of(choices -> List.of(renamed));
  }
}
