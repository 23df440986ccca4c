package dev.hueproof.processor.inspect;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.processor.imports.ImportedTokens;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The colours of a file in one mode, by name, and what is known of the tokens that have none. */
final class ModeColors {
  private final Map<String, Rgba> colors = new LinkedHashMap<>();
  private final Map<String, String> aliases = new HashMap<>();
  private final Map<String, String> faults = new LinkedHashMap<>();
  private final Map<String, String> places;

  ModeColors(String mode, ImportedTokens imported) {
    places = new HashMap<>(imported.places());
    for (ImportedTokens.Skipped skipped : imported.skipped()) {
      if (places.putIfAbsent(skipped.name(), skipped.place()) == null) {
        faults.put(skipped.name(), skipped.reason());
      }
    }
    List<MethodSource> methods =
        imported.methods().stream()
            .filter(method -> method.returnType().equals(Rgba.class.getName()))
            .toList();
    SolvedTheme theme =
        EngineQueries.resolve(methods, List.of(mode.split("-", -1)).contains("dark"));
    theme
        .problems()
        .forEach(problem -> faults.putIfAbsent(problem.site().method(), problem.message()));
    for (SolvedToken token : theme.tokens()) {
      if (!faults.containsKey(token.name())) {
        colors.put(token.name(), token.values().get(0));
        aliases.put(token.name(), token.aliasIn(theme.modes().get(0)));
      }
    }
  }

  /** The names of the colours, and then of the tokens that could not be read. */
  List<String> names() {
    return Stream.concat(colors.keySet().stream(), faults.keySet().stream()).toList();
  }

  boolean has(String name) {
    return colors.containsKey(name) || faults.containsKey(name);
  }

  Optional<Rgba> color(String name) {
    return Optional.ofNullable(colors.get(name));
  }

  /** The token that this one is an alias of, or empty. */
  String alias(String name) {
    return aliases.getOrDefault(name, "");
  }

  String fault(String name) {
    return faults.getOrDefault(name, "");
  }

  String place(String name) {
    return places.getOrDefault(name, "");
  }

  /** The colour as it shows: a translucent one over the page, if the file has a page. */
  Optional<Rgba> opaque(Rgba color) {
    return color.isOpaque()
        ? Optional.of(color)
        : Stream.of("background", "color-background", "page")
            .flatMap(name -> color(name).stream())
            .filter(Rgba::isOpaque)
            .findFirst()
            .map(color::over);
  }
}
