package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.imports.common.TokenCandidate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Figma's variables as a list of collections, each with a tree of tokens for each mode: {@code
 * [{"Colours": {"modes": {"Light": {...}, "Dark": {...}}}}]}.
 */
record FigmaModeGroups(List<Map.Entry<String, JsonNode>> collections, JsonFiles files)
    implements Dialect {
  static Optional<Dialect> of(JsonNode document, JsonFiles files) {
    List<Map.Entry<String, JsonNode>> collections =
        document.valueStream().flatMap(JsonNode::propertyStream).toList();
    boolean fits =
        document.isArray()
            && !collections.isEmpty()
            && collections.stream()
                .map(collection -> collection.getValue().path("modes"))
                .allMatch(
                    modes ->
                        modes.isObject()
                            && !modes.isEmpty()
                            && modes.valueStream().allMatch(JsonNode::isObject));
    return fits ? Optional.of(new FigmaModeGroups(collections, files)) : Optional.empty();
  }

  @Override
  public List<JsonNode> sources(Choices choices) {
    List<JsonNode> sources = new ArrayList<>();
    for (Map.Entry<String, JsonNode> collection : collections) {
      JsonNode modes = collection.getValue().path("modes");
      List<String> names = JsonFiles.keys(modes);
      sources.add(
          modes.path(
              choices.choose(
                  new Modifier(collection.getKey(), names, names.get(0)), files.place(modes))));
    }
    return sources;
  }

  @Override
  public List<TokenCandidate> unreachable() {
    List<Layer> layers = new ArrayList<>();
    for (Map.Entry<String, JsonNode> collection : collections) {
      JsonNode modes = collection.getValue().path("modes");
      layers.add(new Layer("collection " + collection.getKey(), modes.valueStream().toList()));
    }
    return Layer.overridden(layers, any -> true, files);
  }
}
