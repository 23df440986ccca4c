package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.syntax.ValueParser;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Figma's variables. Each collection is a modifier whose contexts are its modes, so an alias into
 * another collection follows the mode that is chosen there.
 */
final class FigmaVariables implements Dialect {
  private static final Set<String> LENGTH_SCOPES =
      Set.of(
          "CORNER_RADIUS",
          "WIDTH_HEIGHT",
          "GAP",
          "STROKE_FLOAT",
          "EFFECT_FLOAT",
          "FONT_SIZE",
          "LINE_HEIGHT",
          "LETTER_SPACING",
          "PARAGRAPH_SPACING",
          "PARAGRAPH_INDENT");

  private final JsonNode document;
  private final JsonFiles files;
  private final List<FigmaVariable> variables;
  private final IdentityHashMap<FigmaVariable, String> paths = new IdentityHashMap<>();
  private final Map<String, String> pathsById = new HashMap<>();
  private final Map<List<String>, String> pathsByName = new HashMap<>();

  private FigmaVariables(
      JsonNode document,
      JsonFiles files,
      List<FigmaVariable> variables,
      List<JsonNode> neighbours) {
    this.document = document;
    this.files = files;
    this.variables = variables;
    neighbours.stream()
        .flatMap(neighbour -> FigmaVariable.allIn(neighbour).stream())
        .forEach(variable -> pathsById.put(variable.id(), variable.path()));
    Map<String, Long> uses =
        variables.stream()
            .filter(each -> !isBorrowed(each))
            .collect(Collectors.groupingBy(FigmaVariable::path, Collectors.counting()));
    Set<String> given = new HashSet<>();
    for (FigmaVariable variable : variables) {
      boolean shared = uses.getOrDefault(variable.path(), 0L) > (isBorrowed(variable) ? 0 : 1);
      String wanted =
          shared ? variable.collection().name() + "." + variable.path() : variable.path();
      String path = wanted;
      for (int i = 2; !given.add(path); i++) {
        path = wanted + "." + i;
      }
      paths.put(variable, path);
      pathsById.put(variable.id(), path);
      pathsByName.put(List.of(variable.collection().name(), variable.path()), path);
      pathsByName.putIfAbsent(List.of("", variable.path()), path);
    }
  }

  static Optional<Dialect> of(
      JsonNode document, JsonFiles files, Supplier<List<JsonNode>> neighbours) {
    List<FigmaVariable> variables = FigmaVariable.allIn(document);
    return variables.isEmpty()
        ? Optional.empty()
        : Optional.of(new FigmaVariables(document, files, variables, neighbours.get()));
  }

  /** A library's variable, or a deleted one, leaves its name to the file's own. */
  private static boolean isBorrowed(FigmaVariable variable) {
    return variable.source().path("remote").asBoolean()
        || variable.source().path("deletedButReferenced").asBoolean();
  }

  @Override
  public List<JsonNode> sources(Choices choices) {
    ObjectNode tokens = files.objectAt(document);
    for (FigmaVariable variable : variables) {
      JsonNode source = variable.source();
      JsonNode value =
          variable.values().get(choices.choose(variable.collection(), files.place(source)));
      if (value != null) {
        String type = type(source);
        ObjectNode token =
            files
                .objectAt(source)
                .put("$type", type)
                .put("$description", source.path("description").asText(""));
        tokens.set(
            Objects.requireNonNull(paths.get(variable)), token.set("$value", value(value, type)));
      }
    }
    return List.of(tokens);
  }

  @Override
  public List<TokenCandidate> unreachable() {
    List<TokenCandidate> lost = new ArrayList<>();
    for (FigmaVariable variable : variables) {
      if (variable.values().isEmpty()) {
        lost.add(
            JsonTokens.leftOut(variable.path(), files.place(variable.source()), "it has no value"));
      }
    }
    JsonNode body = FigmaVariable.body(document);
    body.forEachEntry(
        (key, member) -> {
          if (!key.matches("variables|variableCollections|collections|modes")
              && TokenMembers.holdsValue(member)) {
            lost.add(JsonTokens.leftOut(key, files.place(body), "it stands outside the variables"));
          }
        });
    for (JsonNode collection : FigmaVariable.collections(document)) {
      for (String id : JsonFiles.keys(collection.path("variableOverrides"))) {
        lost.add(
            JsonTokens.leftOut(
                pathsById.getOrDefault(id, id),
                files.place(collection),
                "its value in the extended collection "
                    + collection.path("name").asText()
                    + " is left out"));
      }
    }
    return lost;
  }

  private JsonNode value(JsonNode value, String type) {
    if (value.isNumber() && type.equals("opacity")) {
      return TextNode.valueOf(JsonValues.scalar(value) + "%");
    }
    if (value.isTextual() && ValueParser.isReference(value.asText())) {
      return alias(byName("", value.asText()));
    }
    if (value.path("id").isTextual()) {
      String id = value.path("id").asText();
      return pathsById.containsKey(id) || !value.has("resolvedValue")
          ? alias(pathsById.getOrDefault(id, FigmaVariable.path(value.path("name").asText(id))))
          : value(value.path("resolvedValue"), type);
    }
    JsonNode target = value.has("alias") ? value.path("alias") : value.path("name");
    if (target.isTextual()) {
      return alias(byName(value.path("collection").asText(), target.asText()));
    }
    return value.size() == 1 && value.has("value") ? value.path("value") : withUnits(value);
  }

  /** The path of an alias's target, whose name may start with its collection's. */
  private String byName(String collection, String name) {
    String path = FigmaVariable.path(name);
    int dot = path.indexOf('.');
    List<String> qualified =
        List.of(Names.kebab(path.substring(0, dot + 1)), path.substring(dot + 1));
    return pathsByName.getOrDefault(
        List.of(Names.kebab(collection), path), pathsByName.getOrDefault(qualified, path));
  }

  /** A text style may give a unit in a member of its own, such as {@code lineHeightUnit}. */
  private static JsonNode withUnits(JsonNode value) {
    JsonNode copy = value.deepCopy();
    for (String key : List.of("lineHeight", "letterSpacing")) {
      if (copy instanceof ObjectNode style && style.has(key + "Unit")) {
        JsonNode number = style.path(key);
        style.putObject(key).setAll(Map.of("value", number, "unit", style.remove(key + "Unit")));
      }
    }
    return copy;
  }

  private static JsonNode alias(String path) {
    return TextNode.valueOf("{" + path + "}");
  }

  /** Figma has one type for all numbers. The fields that a variable may fill tell what it is. */
  private static String type(JsonNode variable) {
    String type =
        variable
            .path("resolvedType")
            .asText(variable.path("type").asText())
            .toLowerCase(Locale.ROOT);
    List<String> scopes = variable.path("scopes").valueStream().map(JsonNode::asText).toList();
    if (scopes.equals(List.of("FONT_FAMILY"))) {
      return "fontFamily";
    } else if (scopes.equals(List.of("FONT_WEIGHT")) || scopes.equals(List.of("FONT_STYLE"))) {
      return "fontWeight";
    } else if (!type.matches("float|number")) {
      return type;
    } else if (scopes.equals(List.of("OPACITY"))) {
      return "opacity";
    }
    return !scopes.isEmpty() && LENGTH_SCOPES.containsAll(scopes) ? "dimension" : "number";
  }
}
