package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;

/** An export of Material Theme Builder. Its schemes are the modes, and their roles the tokens. */
final class MaterialSchemes implements Dialect {
  private final JsonFiles files;
  private final JsonNode schemes;
  private final ObjectNode shared;

  private MaterialSchemes(JsonNode document, JsonFiles files) {
    this.files = files;
    this.schemes = document.path("schemes");
    this.shared = files.objectAt(document);
    document.forEachEntry(shared::set);
    shared.remove("schemes");
    JsonNode extended = document.path("extendedColors");
    if (extended.isArray()
        && extended.valueStream().allMatch(color -> color.has("name") && color.has("color"))) {
      ObjectNode group = files.objectAt(document);
      for (JsonNode color : extended) {
        ObjectNode token =
            files.objectAt(color).put("$description", color.path("description").asText(""));
        group.set(color.path("name").asText(), token.set("$value", color.path("color")));
      }
      shared.set("extendedColors", group);
    }
  }

  static Optional<Dialect> of(JsonNode document, JsonFiles files) {
    JsonNode schemes = document.path("schemes");
    return (schemes.has("light") || schemes.has("dark"))
            && schemes.valueStream().allMatch(scheme -> scheme.path("primary").isTextual())
        ? Optional.of(new MaterialSchemes(document, files))
        : Optional.empty();
  }

  @Override
  public List<JsonNode> sources(Choices choices) {
    Modifier modifier = new Modifier("scheme", JsonFiles.keys(schemes), "");
    return List.of(schemes.path(choices.choose(modifier, files.place(schemes))), shared);
  }
}
