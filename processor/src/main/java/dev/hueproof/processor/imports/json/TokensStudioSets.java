package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.imports.common.ModeNames;
import dev.hueproof.syntax.Term;
import dev.hueproof.text.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Unwraps a Tokens Studio export. Its top-level keys name token sets, and are not part of the
 * tokens' paths.
 */
public final class TokensStudioSets {
  private TokensStudioSets() {}

  /**
   * The names of the document's themes. If it has no themes but a set called dark, the modes are
   * light and dark.
   */
  static List<String> modes(JsonNode document) {
    List<String> themes =
        document.path("$themes").valueStream().map(theme -> theme.path("name").asText()).toList();
    Set<String> sets = sets(document);
    if (!hasSets(document, sets)) {
      return List.of();
    }
    boolean hasDark = sets.stream().map(TokensStudioSets::leaf).anyMatch("dark"::equals);
    return themes.isEmpty() && hasDark ? List.of("light", "dark") : themes;
  }

  /**
   * The sets that apply in a mode, of which a later overrides an earlier. A document without sets
   * is returned whole.
   */
  static List<JsonNode> sources(JsonNode document, String mode, List<String> modes) {
    Set<String> sets = sets(document);
    if (!hasSets(document, sets)) {
      return List.of(document);
    }
    Map<String, JsonNode> themes = new HashMap<>();
    document
        .path("$themes")
        .forEach(theme -> themes.put(theme.path("name").asText(), theme.path("selectedTokenSets")));
    Optional<JsonNode> theme =
        ModeNames.best(new TreeSet<>(themes.keySet()), mode).map(themes::get);
    List<String> variants =
        sets.stream()
            .map(TokensStudioSets::leaf)
            .filter(leaf -> modes.contains(leaf) || leaf.equals("light") || leaf.equals("dark"))
            .toList();
    String variant = ModeNames.best(variants, mode).orElse("light");
    Predicate<String> inTheme =
        set -> theme.orElseThrow().path(set).asText().matches("enabled|source");
    // A set that no mode's theme mentions belongs to another group of themes, such as a brand.
    Predicate<String> ofNoMode =
        set ->
            modes.stream()
                .flatMap(each -> ModeNames.best(themes.keySet(), each).stream())
                .noneMatch(name -> themes.getOrDefault(name, document).has(set));
    Predicate<String> byName = set -> !variants.contains(leaf(set)) || leaf(set).equals(variant);
    return sets.stream()
        .filter(theme.isPresent() ? inTheme.or(ofNoMode.and(byName)) : byName)
        .map(document::path)
        .toList();
  }

  private static Set<String> sets(JsonNode document) {
    Set<String> sets = new LinkedHashSet<>();
    document.path("$metadata").path("tokenSetOrder").forEach(name -> sets.add(name.asText()));
    document.properties().stream()
        .map(Map.Entry::getKey)
        .filter(name -> !name.startsWith("$"))
        .forEach(sets::add);
    sets.removeIf(name -> !document.has(name));
    return sets;
  }

  private static String leaf(String set) {
    return Names.kebab(set.substring(set.lastIndexOf('/') + 1));
  }

  /**
   * Whether the top-level keys are sets. Without metadata, they are taken as sets if no reference
   * starts with one of them, and either one is {@code global}, the plugin's default, or a reference
   * starts with a key one level down.
   */
  private static boolean hasSets(JsonNode document, Set<String> sets) {
    if (sets.isEmpty()
        || !sets.stream()
            .map(document::path)
            .allMatch(set -> set.isObject() && !TokenTree.isToken(set))) {
      return false;
    }
    if (document.has("$metadata") || document.has("$themes")) {
      return true;
    }
    Set<String> heads = new HashSet<>();
    for (JsonNode value :
        Stream.concat(document.findValues("value").stream(), document.findValues("$value").stream())
            .toList()) {
      Term.REFERENCE
          .matcher(value.toString())
          .results()
          .map(found -> found.group(1))
          .filter(path -> !path.startsWith("\""))
          .forEach(path -> heads.add(path.split("\\.", -1)[0]));
    }
    return heads.stream().noneMatch(sets::contains)
        && (sets.contains("global")
            || sets.stream()
                .flatMap(set -> document.path(set).propertyStream())
                .anyMatch(child -> heads.contains(child.getKey())));
  }
}
