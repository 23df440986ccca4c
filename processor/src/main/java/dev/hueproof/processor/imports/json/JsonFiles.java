package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.text.Quotes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads JSON as people write it, each file once, and remembers where each object stands. */
final class JsonFiles {
  private static final String NO_OBJECT = "a token file is a JSON object, in braces";

  private static final int DEEPEST = 100;
  private static final int MOST_FILES = 1000;
  private static final JsonFactory LENIENT =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
          .build();

  private record Spot(TextFile file, int line) {}

  private final Map<TextFile, JsonNode> parsed = new HashMap<>();
  private final IdentityHashMap<JsonNode, Spot> spots = new IdentityHashMap<>();

  private final Set<String> notes;

  JsonFiles(Set<String> notes) {
    this.notes = notes;
  }

  /** An object or an array. */
  JsonNode read(TextFile file) {
    if (parsed.size() > MOST_FILES) {
      throw new BadFileException(
          file.path() + ": an import reads at most " + MOST_FILES + " files.");
    }
    return parsed.computeIfAbsent(file, this::parse);
  }

  /** The file and line of an object. */
  String place(JsonNode object) {
    return spot(object).file.path() + ":" + spot(object).line;
  }

  TextFile fileOf(JsonNode object) {
    return spot(object).file;
  }

  /** Refuses a document that is an array. */
  JsonNode object(JsonNode document) {
    if (!document.isObject()) {
      throw new BadFileException(place(document) + ": " + NO_OBJECT + ".");
    }
    return document;
  }

  /** A new object, which messages place where another stands. */
  ObjectNode objectAt(JsonNode origin) {
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    spots.put(object, spot(origin));
    return object;
  }

  static List<String> keys(JsonNode object) {
    return object.propertyStream().map(Map.Entry::getKey).toList();
  }

  /** Follows a {@code $ref} to another file, or within the object's own. */
  JsonNode follow(JsonNode holder) {
    String[] parts = holder.path("$ref").asText().split("#", 2);
    TextFile own = spot(holder).file;
    JsonNode found = read(parts[0].isEmpty() ? own : own.sibling(parts[0], place(holder)));
    for (String segment : segments(parts.length == 1 ? "" : parts[1])) {
      found = step(found, segment);
    }
    if (found.isMissingNode()) {
      throw new BadFileException(place(holder) + ": " + holder.get("$ref") + " points at nothing.");
    }
    return found;
  }

  /** The keys of a JSON Pointer. */
  static List<String> segments(String pointer) {
    return Arrays.stream(pointer.split("/"))
        .filter(segment -> !segment.isEmpty())
        .map(segment -> segment.replace("%20", " ").replace("~1", "/").replace("~0", "~"))
        .toList();
  }

  static JsonNode step(JsonNode parent, String key) {
    return parent.isArray() && key.matches("\\d{1,9}")
        ? parent.path(Integer.parseInt(key))
        : parent.path(key);
  }

  private Spot spot(JsonNode object) {
    return Objects.requireNonNull(spots.get(object));
  }

  private JsonNode parse(TextFile file) {
    try (JsonParser json = LENIENT.createParser(file.text())) {
      try {
        JsonToken first = json.nextToken();
        if (first == null || !first.isStructStart()) {
          throw error(file, json, NO_OBJECT);
        }
        JsonNode root = value(json, file);
        if (json.nextToken() != null) {
          throw error(file, json, "something follows the closing brace");
        }
        ColorObjects.settleScales(root);
        return root;
      } catch (JsonProcessingException e) {
        throw error(
            file,
            json,
            e.getOriginalMessage()
                .replaceAll(
                    "(?s) ?\\((start marker|for root|for Object|for Array).*|, from `.*`|: enable `.*",
                    ""));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonNode value(JsonParser json, TextFile file) throws IOException {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (json.isExpectedStartObjectToken()) {
      ObjectNode object = nodes.objectNode();
      spots.put(object, new Spot(file, json.currentTokenLocation().getLineNr()));
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        if (object.has(key)) {
          String path =
              String.join(".", segments(json.getParsingContext().pathAsPointer().toString()));
          notes.add(
              file.path()
                  + ":"
                  + json.currentTokenLocation().getLineNr()
                  + ": "
                  + Quotes.quote(path)
                  + " is there twice, and the last one is taken.");
        }
        json.nextToken();
        object.set(key, value(json, file));
      }
      return object;
    }
    if (json.isExpectedStartArrayToken()) {
      ArrayNode array = nodes.arrayNode();
      spots.put(array, new Spot(file, json.currentTokenLocation().getLineNr()));
      while (json.nextToken() != JsonToken.END_ARRAY) {
        array.add(value(json, file));
      }
      return array;
    }
    return switch (json.currentToken()) {
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> nodes.numberNode(json.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> nodes.booleanNode(json.getBooleanValue());
      case VALUE_STRING -> nodes.textNode(json.getText());
      default -> nodes.nullNode();
    };
  }

  private static BadFileException error(TextFile file, JsonParser json, String cause) {
    return new BadFileException(
        file.path() + ":" + json.currentLocation().getLineNr() + ": " + cause + ".");
  }
}
