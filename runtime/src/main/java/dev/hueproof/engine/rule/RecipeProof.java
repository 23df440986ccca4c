package dev.hueproof.engine.rule;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.ColorDefinition;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.RecipeDefinition.Rule;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.source.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Proves that in every combination of a recipe's options, each slot's text is on a proven fill. */
final class RecipeProof {
  private static final int MOST_COMBINATIONS = 10_000;

  /** A colour property as it ends up, and the rule that set it. */
  private record Setting(String token, Rule rule) {}

  private final RecipeDefinition recipe;
  private final Map<String, SolvedToken> colors;
  private final Workspace work;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<List<String>> judged = new HashSet<>();

  private RecipeProof(RecipeDefinition recipe, Map<String, SolvedToken> colors, Workspace work) {
    this.recipe = recipe;
    this.colors = colors;
    this.work = work;
  }

  static List<Problem> check(
      RecipeDefinition recipe, Map<String, SolvedToken> colors, Workspace work) {
    RecipeProof proof = new RecipeProof(recipe, colors, work);
    proof.prove();
    return proof.problems;
  }

  private void report(Tag tag, Site site, String message) {
    problems.add(new Problem(tag, site, message));
  }

  private void prove() {
    if (!recipe.rules().stream().allMatch(this::setsColorsByToken)) {
      return;
    }
    // Variants that set no colour cannot change a pair.
    List<String> variants =
        recipe.rules().stream()
            .filter(
                rule ->
                    rule.style().containsKey(RecipeDefinition.TEXT)
                        || rule.style().containsKey(RecipeDefinition.FILL))
            .flatMap(rule -> rule.when().keySet().stream())
            .distinct()
            .toList();
    double count =
        variants.stream()
            .mapToDouble(variant -> options(variant).size())
            .reduce(1, (a, b) -> a * b);
    if (count > MOST_COMBINATIONS) {
      report(
          Tag.LIMIT,
          recipe.site(),
          "recipe "
              + recipe.name()
              + " has over "
              + MOST_COMBINATIONS
              + " combinations of colours. Split it.");
      return;
    }
    for (int combination = 0; combination < count; combination++) {
      Map<String, String> chosen = new LinkedHashMap<>();
      int rest = combination;
      for (String variant : variants) {
        chosen.put(variant, options(variant).get(rest % options(variant).size()));
        rest /= options(variant).size();
      }
      recipe.slots().forEach((slot, usage) -> proveSlot(slot, usage, chosen));
    }
  }

  private List<String> options(String variant) {
    return recipe.variants().getOrDefault(variant, List.of());
  }

  private boolean setsColorsByToken(Rule rule) {
    for (String property : List.of(RecipeDefinition.TEXT, RecipeDefinition.FILL)) {
      String value = rule.style().get(property);
      boolean clear =
          property.equals(RecipeDefinition.FILL) && "transparent".equalsIgnoreCase(value);
      if (value != null && !clear && !colors.containsKey(RecipeDefinition.tokenOf(value))) {
        report(
            Tag.RECIPE,
            rule.site(),
            property
                + " is \""
                + value
                + "\"; to be proven it must be one colour token, such as {primary}.");
        return false;
      }
    }
    return true;
  }

  private void proveSlot(String slot, Usage usage, Map<String, String> chosen) {
    Optional<Setting> text = setting(slot, RecipeDefinition.TEXT, chosen);
    Optional<Setting> fill = setting(slot, RecipeDefinition.FILL, chosen);
    if (usage == Usage.DECORATIVE || (text.isEmpty() && fill.isEmpty())) {
      return;
    }
    Rule latest =
        Stream.concat(text.stream(), fill.stream())
            .map(Setting::rule)
            .max(
                Comparator.comparing((Rule rule) -> rule.slot().equals(slot))
                    .thenComparingInt(recipe.rules()::indexOf))
            .orElseThrow();
    String place =
        "in recipe "
            + recipe.name()
            + ", slot "
            + slot
            + (chosen.isEmpty() ? "" : " with " + chosen);
    List<String> behind = fill.map(setting -> List.of(setting.token())).orElse(recipe.on());
    if (text.isEmpty() || behind.isEmpty()) {
      if (judged.add(List.of(slot))) {
        report(
            Tag.RECIPE,
            latest.site(),
            place
                + (text.isEmpty()
                    ? " has a fill but no color. Set one, or if it has no text, usage = Usage.DECORATIVE."
                    : " has a color but no fill. Set a background, or say what it stands on: on = \"page\"."));
      }
      return;
    }
    boolean inactive = "disabled".equals(chosen.get(RecipeDefinition.STATE));
    String ink = text.get().token();
    for (String background : behind) {
      if (!inactive
          && judged.add(List.of(slot, ink, background))
          && !isProven(ink, background, usage)) {
        report(
            Tag.CONTRAST,
            latest.site(),
            place
                + " puts "
                + ink
                + " on "
                + background
                + ", which is not a pair proven for "
                + usage
                + ". Use one that is, or add the fill to the on of a @Content.");
      }
    }
  }

  /** The slot's own, or else its root's. A transparent fill is none. */
  private Optional<Setting> setting(String slot, String property, Map<String, String> chosen) {
    Setting last = null;
    for (Rule rule : recipe.rules()) {
      String value = rule.style().get(property);
      if (value != null
          && rule.slot().equals(slot)
          && chosen.entrySet().containsAll(rule.when().entrySet())) {
        last = new Setting(RecipeDefinition.tokenOf(value), rule);
      }
    }
    Optional<Setting> own = Optional.ofNullable(last).filter(setting -> !setting.token().isEmpty());
    return slot.equals(RecipeDefinition.ROOT)
        ? own
        : own.or(() -> setting(RecipeDefinition.ROOT, property, chosen));
  }

  private boolean isProven(String text, String fill, Usage usage) {
    for (SolvedMode mode : work.modes()) {
      double floor = Requirement.floor(usage, mode.definition().level());
      Optional<String> behind = source(fill, mode).map(SolvedToken::name);
      boolean holds =
          source(text, mode).stream()
              .flatMap(token -> token.pairs().stream())
              .filter(
                  pair ->
                      pair.mode().ordinal() == mode.ordinal()
                          && behind.equals(Optional.of(pair.background())))
              .anyMatch(pair -> pair.passes() && pair.ratio() >= floor);
      if (!holds) {
        return false;
      }
    }
    return true;
  }

  /** Follows a component token to the entity that it stands for. A cycle was reported before. */
  private Optional<SolvedToken> source(String name, SolvedMode mode) {
    SolvedToken token = colors.get(name);
    for (int hops = 0;
        hops < colors.size() && token != null && token.member() instanceof ColorDefinition;
        hops++) {
      token = colors.get(token.aliasIn(mode));
    }
    return Optional.ofNullable(token);
  }
}
