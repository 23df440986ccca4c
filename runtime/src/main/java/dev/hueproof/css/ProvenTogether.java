package dev.hueproof.css;

import dev.hueproof.annotation.Usage;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.syntax.Term;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.Names;
import dev.hueproof.value.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the tokens that a theme's proof rests on. It says nothing of a mix with other values. */
final class ProvenTogether {
  /** An imported colour with one of these names can be what lies behind a translucent surface. */
  private static final Set<String> PAGES = Set.of("page", "background");

  private final Map<String, SolvedToken> colors = new HashMap<>();
  private final Map<String, SolvedValue> values = new HashMap<>();
  private final Set<String> found = new HashSet<>();

  private ProvenTogether(SolvedTheme theme) {
    theme.tokens().forEach(token -> colors.put(token.name(), token));
    theme.values().forEach(value -> values.put(value.name(), value));
  }

  /**
   * The surfaces, containers and contents, the colours of recipes, the sizes that let text count as
   * large or keep it clear of a shadow, and all that those refer to.
   */
  static Set<String> in(SolvedTheme theme) {
    ProvenTogether proven = new ProvenTogether(theme);
    Set<String> styles = new HashSet<>();
    boolean hasLargeText = false;
    for (SolvedToken token : theme.tokens()) {
      if (token.member() instanceof EntityDefinition entity && entity.kind() != Kind.SCRIM) {
        proven.add(token.name());
        styles.add(Names.kebab(entity.style()));
        hasLargeText |= entity.usage() == Usage.LARGE_TEXT;
      } else if (PAGES.contains(token.name())) {
        proven.add(token.name());
      }
    }
    for (SolvedValue value : theme.values()) {
      // Another fragment could enlarge a style that content names, and so lower its floor.
      boolean named =
          styles.contains(value.name()) || styles.contains(Names.kebab(value.member().name()));
      if (named || (hasLargeText && value.terms().anyMatch(ProvenTogether::isLargeStyle))) {
        proven.add(value.name());
      }
    }
    for (RecipeDefinition recipe : theme.recipes()) {
      RecipeTokens tokens = new RecipeTokens(recipe, theme);
      tokens.all().stream().filter(proven.colors::containsKey).forEach(proven::add);
      tokens.sizes().forEach(proven::add);
    }
    return proven.found;
  }

  /** Some tokens, and all that they refer to. */
  static Set<String> withReferences(SolvedTheme theme, List<String> names) {
    ProvenTogether proven = new ProvenTogether(theme);
    names.forEach(proven::add);
    return proven.found;
  }

  private static boolean isLargeStyle(Term term) {
    return term.value() instanceof TextStyle style
        && style.size().hasPx()
        && Requirement.isLarge(style.size().pxAt(0), style.weight().isBold());
  }

  private void add(String name) {
    SolvedValue value = values.get(name);
    SolvedToken color = colors.get(name);
    // A typeface does not decide whether text is large.
    boolean typeface = value != null && value.member().type() == ValueType.FONT_STACK;
    if (name.isEmpty() || typeface || !found.add(name)) {
      return;
    }
    List<String> used =
        value != null ? value.references().toList() : color != null ? color.aliases() : List.of();
    used.forEach(this::add);
  }
}
