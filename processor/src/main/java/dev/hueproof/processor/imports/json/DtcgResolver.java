package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.text.Quotes;
import dev.hueproof.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Picks the sources of a <a href="https://www.designtokens.org/tr/2025.10/resolver/">resolver</a>
 * for one mode.
 */
final class DtcgResolver {
  private static final int MOST_STEPS = 10_000;

  private final JsonFiles files;
  private final Choices choices;
  private final List<JsonNode> sources = new ArrayList<>();
  private int steps;

  private DtcgResolver(JsonFiles files, Choices choices) {
    this.files = files;
    this.choices = choices;
  }

  static Optional<Dialect> of(JsonNode document, JsonFiles files) {
    if (!document.path("resolutionOrder").isArray()) {
      return Optional.empty();
    }
    return Optional.of(new Document(document, files));
  }

  private record Document(JsonNode root, JsonFiles files) implements Dialect {
    @Override
    public List<JsonNode> sources(Choices choices) {
      DtcgResolver walk = new DtcgResolver(files, choices);
      walk.addAll(root.path("resolutionOrder"), root, 0);
      return walk.sources;
    }

    @Override
    public List<TokenCandidate> unreachable() {
      Set<List<String>> used = new HashSet<>();
      root.findValuesAsText("$ref")
          .forEach(pointer -> used.add(JsonFiles.segments(pointer.replaceFirst("^#", ""))));
      List<TokenCandidate> unused = new ArrayList<>();
      for (String kind : List.of("sets", "modifiers")) {
        JsonFiles.keys(root.path(kind)).stream()
            .filter(name -> !used.contains(List.of(kind, name)))
            .forEach(
                name ->
                    unused.add(
                        JsonTokens.leftOut(
                            kind + "." + name,
                            files.place(root.path(kind)),
                            "it is not in the resolutionOrder")));
      }
      return unused;
    }
  }

  private void addAll(JsonNode items, JsonNode holder, int depth) {
    for (JsonNode item : items) {
      if (!item.isObject()) {
        throw new BadFileException(
            files.place(holder)
                + ": a source is an object, such as {\"$ref\": \"base.json\"}, not "
                + item
                + ".");
      }
      add(item, item.path("name").asText(), depth);
    }
  }

  private void add(JsonNode item, String name, int depth) {
    if (depth > Limits.NESTING || steps++ > MOST_STEPS) {
      throw new BadFileException(
          files.place(item) + ": sets refer to each other in a cycle, or to too many sources.");
    }
    if (item.path("$ref").isTextual()) {
      JsonNode target = files.follow(item);
      if (!target.isObject()) {
        throw new BadFileException(
            files.place(item) + ": " + item.get("$ref") + " is not a set, a modifier or tokens.");
      }
      List<String> pointer = JsonFiles.segments(item.path("$ref").asText());
      // A property beside a $ref replaces the same property of its target.
      boolean restated = item.has("sources") || item.has("contexts");
      use(
          restated ? item : target,
          item.path("default").isTextual() ? item : target,
          pointer.isEmpty() ? name : pointer.get(pointer.size() - 1),
          depth + 1);
      if (!restated) {
        addTokensBeside(item);
      }
    } else {
      use(item, item, name, depth);
    }
  }

  private void addTokensBeside(JsonNode reference) {
    ObjectNode tokens = files.objectAt(reference);
    reference.forEachEntry(
        (key, member) -> {
          if (member.isObject() && !key.startsWith("$")) {
            tokens.set(key, member);
          }
        });
    if (!tokens.isEmpty()) {
      sources.add(tokens);
    }
  }

  private void use(JsonNode item, JsonNode withDefault, String name, int depth) {
    if (item.path("sources").isArray()) {
      addAll(item.path("sources"), item, depth + 1);
    } else if (item.path("contexts").isObject()
        && item.path("contexts").valueStream().allMatch(JsonNode::isArray)) {

      addAll(
          item.path("contexts").path(context(item, withDefault.path("default").asText(), name)),
          item,
          depth + 1);
    } else if (item.path("$ref").isTextual()) {
      add(item, name, depth + 1);
    } else {
      sources.add(item);
    }
  }

  private String context(JsonNode modifier, String fallback, String name) {
    List<String> contexts = JsonFiles.keys(modifier.path("contexts"));
    String context = choices.choose(new Modifier(name, contexts, fallback), files.place(modifier));
    if (!contexts.contains(context)) {
      throw new BadFileException(
          files.place(modifier)
              + ": modifier "
              + name
              + " has no context "
              + Quotes.quote(context)
              + "."
              + Spelling.hint(context, contexts));
    }
    return context;
  }
}
