package dev.hueproof.css;

import dev.hueproof.annotation.Usage;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.syntax.Term;
import dev.hueproof.syntax.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Sorts the tokens that a recipe uses by how they bear on its proof. */
record RecipeTokens(RecipeDefinition recipe, SolvedTheme theme) {
  private static final String SIZING = "font(-size.*|-weight)?|.*(zoom|scale|transform)";
  private static final String OVERLAYS = ".*-shadow|outline-offset";
  private static final String CLEARANCE = ".*padding.*|outline.*|font(-size)?";

  /** Every token, whatever its property. */
  List<String> all() {
    return in(".*");
  }

  /** The tokens that set how far the text lies from the edge. */
  List<String> clearance() {
    return in(CLEARANCE);
  }

  /** The shadows and offsets, which another fragment may move over the text. */
  List<String> overlays() {
    return in(OVERLAYS);
  }

  /** The tokens that make text large, or that keep an overlay away from it. */
  List<String> sizes() {
    List<String> sizes = new ArrayList<>();
    if (recipe.slots().containsValue(Usage.LARGE_TEXT)) {
      sizes.addAll(in(SIZING));
    }
    if (declarations().anyMatch(this::reachesInside)) {
      sizes.addAll(in(OVERLAYS + "|" + CLEARANCE));
    }
    return sizes;
  }

  private boolean reachesInside(Map.Entry<String, String> declaration) {
    String property = declaration.getKey();
    return property.equals("text-shadow")
        || (property.endsWith("box-shadow") && mayMatch(declaration.getValue(), ".*inset.*"))
        || (property.equals("outline-offset") && mayMatch(declaration.getValue(), ".*-[ .0-9].*"));
  }

  /**
   * Whether a value matches as written, apart from its tokens' names, or one of its tokens does.
   */
  private boolean mayMatch(String value, String regex) {
    List<String> used = Term.references(value);
    Stream<String> tokens =
        theme.values().stream()
            .filter(token -> used.contains(token.name()))
            .flatMap(SolvedValue::terms)
            .map(term -> ValueType.css(term.value()));
    return Stream.concat(Stream.of(Term.REFERENCE.matcher(value).replaceAll("0")), tokens)
        .anyMatch(css -> css.matches("(?is)" + regex));
  }

  private List<String> in(String properties) {
    return declarations()
        .filter(declaration -> declaration.getKey().matches(properties))
        .flatMap(declaration -> Term.references(declaration.getValue()).stream())
        .toList();
  }

  private Stream<Map.Entry<String, String>> declarations() {
    return recipe.rules().stream().flatMap(rule -> rule.style().entrySet().stream());
  }
}
