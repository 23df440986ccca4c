package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.imports.common.ModeNames;
import dev.hueproof.text.Quotes;
import dev.hueproof.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Picks the sources of a <a href="https://www.designtokens.org/tr/2025.10/resolver/">resolver</a>
 * for one mode.
 */
public final class DtcgResolver {
  private static final int MOST_STEPS = 10_000;

  private final JsonFiles files;
  private final String mode;
  private final List<String> stated;
  private final Set<String> notes;
  private final Set<String> modifiers = new LinkedHashSet<>();
  private final List<JsonNode> sources = new ArrayList<>();
  private int steps;

  private DtcgResolver(JsonFiles files, String mode, List<String> stated, Set<String> notes) {
    this.files = files;
    this.mode = mode;
    this.stated =
        stated.stream().map(choice -> choice.replaceAll("\\s*([:=])\\s*", "$1").strip()).toList();
    this.notes = notes;
  }

  static boolean isResolver(JsonNode document) {
    return document.path("resolutionOrder").isArray();
  }

  /** The contexts of all its modifiers, the defaults first. */
  static List<String> contexts(JsonNode resolver) {
    List<String> names = new ArrayList<>();
    for (JsonNode modifier : resolver.findParents("contexts")) {
      String fallback = modifier.path("default").asText();
      modifier
          .path("contexts")
          .forEachEntry((name, any) -> names.add(name.equals(fallback) ? 0 : names.size(), name));
    }
    return names;
  }

  /** The token documents, of which a later overrides an earlier. */
  static List<JsonNode> sources(
      JsonNode resolver, JsonFiles files, String mode, List<String> stated, Set<String> notes) {
    DtcgResolver walk = new DtcgResolver(files, mode, stated, notes);
    walk.addAll(resolver.path("resolutionOrder"), resolver, 0);
    for (String choice : walk.stated) {
      String modifier = choice.replaceAll("^[^=]*:|=.*", "");
      if (!choice.contains("=") || !walk.modifiers.contains(modifier)) {
        throw new BadFileException(
            files.place(resolver)
                + ": "
                + Quotes.quote(choice)
                + " is not modifier=context for this resolver."
                + Spelling.hint(modifier, walk.modifiers));
      }
    }
    return walk.sources;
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
    } else {
      use(item, item, name, depth);
    }
  }

  private void use(JsonNode item, JsonNode withDefault, String name, int depth) {
    if (item.path("sources").isArray()) {
      addAll(item.path("sources"), item, depth + 1);
    } else if (item.path("contexts").isObject()
        && item.path("contexts").valueStream().allMatch(JsonNode::isArray)) {
      modifiers.add(name);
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

  /**
   * Picks a modifier's context. The order of preference is the user's choice for this mode, the
   * user's choice for all modes, the context named like the mode, and the default.
   */
  private String context(JsonNode modifier, String fallback, String name) {
    List<String> contexts =
        modifier.path("contexts").propertyStream().map(Map.Entry::getKey).toList();
    Optional<String> chosen =
        stated(mode + ":" + name + "=")
            .or(() -> stated(name + "="))
            .or(() -> ModeNames.best(contexts, mode));
    String context =
        chosen.orElse(fallback.isEmpty() && !contexts.isEmpty() ? contexts.get(0) : fallback);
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
    if (chosen.isEmpty() && fallback.isEmpty()) {
      notes.add(
          files.place(modifier)
              + ": modifier "
              + name
              + " has no default, so it is "
              + context
              + ". Say so with contexts = \""
              + name
              + "="
              + context
              + "\".");
    }
    return context;
  }

  private Optional<String> stated(String start) {
    return stated.stream()
        .filter(choice -> choice.startsWith(start))
        .map(choice -> choice.substring(start.length()))
        .findFirst();
  }
}
