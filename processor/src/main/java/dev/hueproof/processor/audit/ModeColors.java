package dev.hueproof.processor.audit;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.processor.imports.ImportedTokens;
import dev.hueproof.processor.inspect.EngineQueries;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
      if (places.putIfAbsent(skipped.name(), skipped.place()) == null
          && !Side.isBlank(skipped.name(), skipped.reason())) {
        faults.put(skipped.name(), skipped.reason());
      }
    }
    List<MethodSource> methods =
        imported.methods().stream()
            .filter(method -> method.returnType().equals(Rgba.class.getName()))
            .toList();
    SolvedTheme theme = EngineQueries.resolve(methods, isDark(mode));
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

  static boolean isDark(String mode) {
    return List.of(mode.split("-", -1)).contains("dark");
  }

  /** The names of the colours, and then of the tokens that could not be read. */
  List<String> names() {
    return Stream.concat(colors.keySet().stream(), faults.keySet().stream()).toList();
  }

  Map<String, Rgba> colors() {
    return colors;
  }

  boolean has(String name) {
    return colors.containsKey(name) || faults.containsKey(name);
  }

  Side side(String name) {
    return new Side(
        name, name, places.getOrDefault(name, ""), colors.get(name), faults.getOrDefault(name, ""));
  }

  /** The token that this one is an alias of, or empty. */
  String alias(String name) {
    return aliases.getOrDefault(name, "");
  }
}
