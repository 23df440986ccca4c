package dev.hueproof.processor.uses.files;

import dev.hueproof.css.CssWriter;
import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.source.StoredSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A theme, and the stylesheets that its build generated. */
public final class CheckedTheme {
  private static final Pattern DEFINITION = Pattern.compile("(?<![\\w-])-[\\w-]++(?=\\s*+:)");

  private final SolvedTheme solved;
  private final Set<String> names = new TreeSet<>();
  private final Map<String, String> colorsByName = new HashMap<>();
  private final Map<String, String> values = new HashMap<>();
  private final List<Rule> classRules;
  private final boolean exportsTailwind;

  /**
   * Takes what a build of the theme wrote.
   *
   * @param stored the text of the theme's {@code .hueproof} file
   * @param generated the text of each generated stylesheet, by its path
   */
  public CheckedTheme(String stored, Map<String, String> generated) {
    solved = Engine.solve(Definer.define(StoredSource.read(stored)));
    for (SolvedToken token : solved.tokens()) {
      colorsByName.put(solved.cssName(token.name()), token.name());
      colorsByName.put("-token-" + token.name(), token.name());
    }
    names.addAll(colorsByName.keySet());
    String css = CssWriter.write(solved);
    Stream.concat(Stream.of(css), generated.values().stream())
        .flatMap(text -> DEFINITION.matcher(text).results())
        .map(MatchResult::group)
        .forEach(names::add);
    exportsTailwind = generated.keySet().stream().anyMatch(path -> path.contains(".tailwind."));

    Stylesheet own = Stylesheet.read(solved.name() + ".css", css, new ModeScopes(solved));
    for (Setting setting : own.settings()) {
      values.merge(
          setting.property(), setting.value(), (a, b) -> a.equals(b) ? a : Setting.UNKNOWN);
    }
    classRules = own.rules().stream().filter(rule -> !rule.selector().isRoot()).toList();
  }

  SolvedTheme solved() {
    return solved;
  }

  /** Every custom property and looked-up colour that the theme's stylesheets define. */
  Set<String> names() {
    return names;
  }

  /** The colour token behind a custom property or a looked-up colour. */
  Optional<String> color(String name) {
    return Optional.ofNullable(colorsByName.get(name));
  }

  /** The value of one of the theme's custom properties; unknown if it varies. */
  Optional<String> value(String name) {
    return Optional.ofNullable(values.get(name));
  }

  /** The rules of the theme's utility classes and recipes. */
  List<Rule> classRules() {
    return classRules;
  }

  boolean exportsTailwind() {
    return exportsTailwind;
  }
}
