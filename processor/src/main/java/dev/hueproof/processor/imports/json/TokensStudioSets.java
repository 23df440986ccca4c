package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.common.ImportJob;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.json.TokenTree.Leaf;
import dev.hueproof.syntax.Term;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Tokens Studio export. Its tokens stand in sets, whose names are not part of their paths. A
 * theme selects sets, and the themes of a group are alternatives.
 */
final class TokensStudioSets implements Dialect {
  private static final String THEMES = "$themes";
  private static final String METADATA = "$metadata";

  private final JsonFiles files;

  /** In their order, in which a later overrides an earlier. */
  private final Map<String, JsonNode> sets = new LinkedHashMap<>();

  /** The themes by group and name. */
  private final Map<String, Map<String, JsonNode>> groups = new LinkedHashMap<>();

  /** The mode of each set that is named for one and that no theme mentions. */
  private final Map<String, String> modeOfSet = new LinkedHashMap<>();

  /**
   * Takes the sets in the order of the metadata, and then the others.
   *
   * @param find gives a set by its name
   */
  private TokensStudioSets(
      JsonNode themes,
      JsonNode metadata,
      List<String> others,
      Function<String, Optional<JsonNode>> find,
      JsonFiles files,
      ImportJob job) {
    this.files = files;
    Set<String> names = new LinkedHashSet<>();
    metadata.path("tokenSetOrder").forEach(name -> names.add(name.asText()));
    names.addAll(others);
    Set<String> mentioned = new LinkedHashSet<>();
    for (JsonNode theme : themes.valueStream().filter(JsonNode::isObject).toList()) {
      String group = theme.path("group").asText("");
      Map<String, JsonNode> rivals =
          groups.computeIfAbsent(group.isEmpty() ? "theme" : group, any -> new LinkedHashMap<>());
      String name = theme.path("name").asText();
      rivals.put(rivals.containsKey(name) ? name + " " + (rivals.size() + 1) : name, theme);
      mentioned.addAll(JsonFiles.keys(theme.path("selectedTokenSets")));
    }
    names.addAll(mentioned);
    for (String name : names) {
      find.apply(name).ifPresent(set -> sets.put(name, set));
      if (!sets.containsKey(name)) {
        themes()
            .filter(theme -> rank(theme, name) > 0)
            .findFirst()
            .ifPresent(
                theme ->
                    job.notes()
                        .add(
                            files.place(theme)
                                + ": a theme selects the set "
                                + Quotes.quote(name)
                                + ", which is not there."));
      } else if (!mentioned.contains(name)) {
        modeOf(name, job.modes()).ifPresent(mode -> modeOfSet.put(name, mode));
      }
    }
  }

  /** An export as one file, whose top-level keys are the sets. */
  static Optional<Dialect> ofFile(JsonNode document, JsonFiles files, ImportJob job) {
    List<String> names =
        JsonFiles.keys(document).stream().filter(name -> !name.startsWith("$")).toList();
    return hasSets(document, names, files)
        ? Optional.of(
            new TokensStudioSets(
                document.path(THEMES),
                document.path(METADATA),
                names,
                name -> Optional.ofNullable(document.get(name)),
                files,
                job))
        : Optional.empty();
  }

  /** An export as a folder, given its {@code $themes.json} or {@code $metadata.json}. */
  static Optional<Dialect> ofFolder(TextFile file, JsonFiles files, ImportJob job) {
    if (!TextFile.FOLDER_INDEXES.contains(
        file.path().substring(file.path().lastIndexOf('/') + 1))) {
      return Optional.empty();
    }
    Function<String, Optional<JsonNode>> find =
        name -> file.beside(name + ".json").map(files::read);
    return Optional.of(
        new TokensStudioSets(
            find.apply(THEMES).orElse(MissingNode.getInstance()),
            find.apply(METADATA).orElse(MissingNode.getInstance()),
            List.of(),
            name -> find.apply(name).map(files::object),
            files,
            job));
  }

  /** Source sets come before enabled ones, so that a theme's own values win. */
  @Override
  public List<JsonNode> sources(Choices choices) {
    List<JsonNode> themes = new ArrayList<>();
    groups.forEach(
        (group, rivals) -> {
          Modifier modifier = new Modifier(group, List.copyOf(rivals.keySet()), "");
          themes.add(
              rivals.get(choices.choose(modifier, files.place(rivals.values().iterator().next()))));
        });
    String mode = modeOfSet.isEmpty() ? "" : chooseMode(choices);
    ToIntFunction<String> rank =
        set ->
            modeOfSet.containsKey(set)
                ? modeOfSet.get(set).equals(mode) ? 2 : 0
                : themes.stream().mapToInt(theme -> rank(theme, set)).max().orElse(2);
    return sets.keySet().stream()
        .filter(set -> rank.applyAsInt(set) > 0)
        .sorted(Comparator.comparingInt(rank))
        .map(sets::get)
        .toList();
  }

  private String chooseMode(Choices choices) {
    List<String> modes =
        Stream.concat(Stream.of("light"), modeOfSet.values().stream()).distinct().toList();
    return choices.choose(
        new Modifier(Modifier.MODE, modes, "light"), files.place(sets.values().iterator().next()));
  }

  @Override
  public List<TokenCandidate> unreachable() {
    List<Layer> layers = new ArrayList<>();
    Set<String> forAllModes = new HashSet<>();
    List<TokenCandidate> lost = new ArrayList<>();
    sets.forEach(
        (name, set) -> {
          Layer layer = new Layer("set " + name, List.of(set));
          layers.add(layer);
          if (!modeOfSet.containsKey(name)) {
            forAllModes.add(layer.name());
            if (!groups.isEmpty() && themes().allMatch(theme -> rank(theme, name) == 0)) {
              lost.addAll(
                  layer.leftOut("its value is in set " + name + ", which no theme selects", files));
            }
          }
        });
    // Without themes, nothing says whether two sets are layers or alternatives.
    return groups.isEmpty()
        ? Layer.overridden(layers, layer -> forAllModes.contains(layer.name()), files)
        : lost;
  }

  private Stream<JsonNode> themes() {
    return groups.values().stream().flatMap(rivals -> rivals.values().stream());
  }

  /** 0 if the theme leaves a set out, 1 if the set is a source, and 2 if it is enabled. */
  private static int rank(JsonNode theme, String set) {
    return List.of("source", "enabled")
            .indexOf(theme.path("selectedTokenSets").path(set).asText().toLowerCase(Locale.ROOT))
        + 1;
  }

  /** The last part of a set's name that is a mode's, as in {@code colour/dark}. */
  private static Optional<String> modeOf(String set, List<String> modes) {
    return Arrays.stream(set.split("/"))
        .map(part -> modes.contains(Names.kebab(part)) ? Names.kebab(part) : Modifier.plain(part))
        .filter(part -> modes.contains(part) || Modifier.isScheme(part))
        .reduce((first, last) -> last);
  }

  /**
   * Whether the top-level keys are sets. Without metadata, they are taken as sets if no reference
   * starts with one of them, and either one is {@code global}, the plugin's default, or the
   * references find their targets one level down.
   */
  private static boolean hasSets(JsonNode document, List<String> sets, JsonFiles files) {
    if (sets.isEmpty()
        || !sets.stream()
            .map(document::path)
            .allMatch(set -> set.isObject() && !TokenTree.isToken(set))) {
      return false;
    }
    if (document.has(METADATA) || document.has(THEMES)) {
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
            || (sets.stream()
                    .flatMap(set -> JsonFiles.keys(document.path(set)).stream())
                    .anyMatch(heads::contains)
                && refersWithin(sets.stream().map(document::path).toList(), files)));
  }

  /**
   * Whether most references find a token in the sets. A file may also hold one group, such as
   * {@code button.text}, that refers to another file's {@code text.muted}.
   */
  private static boolean refersWithin(List<JsonNode> sets, JsonFiles files) {
    List<Leaf> leaves = new Layer("", sets).leaves(files);
    Set<String> paths = leaves.stream().map(Leaf::name).collect(Collectors.toSet());
    int balance = 0;
    for (Leaf leaf : leaves) {
      for (MatchResult found :
          Term.REFERENCE.matcher(TokenTree.valueOf(leaf.node()).toString()).results().toList()) {
        String path = found.group(1).replaceFirst("\\.\\$?value$", "");
        if (!path.startsWith("\"")) {
          balance += paths.contains(path) && !path.equals(leaf.name()) ? 1 : -1;
        }
      }
    }
    return balance > 0;
  }
}
