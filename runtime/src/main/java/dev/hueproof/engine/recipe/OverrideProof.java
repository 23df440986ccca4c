package dev.hueproof.engine.recipe;

import static dev.hueproof.model.definition.RecipeDefinition.ROOT;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.RecipeDefinition.Rule;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.token.judge.SlotChange;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Judges a change to a slot at run time, as one more rule of its recipe. Thread-safe. */
public final class OverrideProof {
  private static final int MOST_REMEMBERED = 4096;

  private final Supplier<SolvedTheme> solved;
  private final Supplier<Proof> proven;
  private final Map<SlotChange, Optional<String>> verdicts = new ConcurrentHashMap<>();

  /** The theme and its proof are asked for only once a change could bear on contrast. */
  public OverrideProof(Supplier<SolvedTheme> solved, Supplier<Proof> proven) {
    this.solved = solved;
    this.proven = proven;
  }

  /** Why the change would leave some text unproven, or empty if it would not. */
  public Optional<String> objection(SlotChange change) {
    if (change.overrides().stream()
        .allMatch(each -> CssProperty.is(each.getKey(), CssProperty.Kind.HARMLESS))) {
      return Optional.empty();
    }
    if (verdicts.size() > MOST_REMEMBERED) {
      verdicts.clear();
    }
    return verdicts.computeIfAbsent(change, any -> problem(change).map(Problem::message));
  }

  private Optional<Problem> problem(SlotChange change) {
    SolvedTheme theme = solved.get();
    Proof proof = proven.get();
    RecipeDefinition recipe =
        theme.recipes().stream()
            .filter(
                each -> change.className().equals(theme.definition().classPrefix() + each.name()))
            .findFirst()
            .orElseThrow(
                () -> new IllegalStateException("the theme has no recipe " + change.className()));
    Map<String, String> style = new LinkedHashMap<>();
    change.overrides().forEach(each -> style.put(each.getKey(), "{" + each.getValue() + "}"));
    Rule override = new Rule(recipe.site(), change.slot(), Map.of(), style);

    // Every tenant is proven for what the recipe itself claims, but not for what an override adds.
    // So the override may rest on measurement only where the recipe does.
    Set<Claim> provenAgain = new HashSet<>();
    List<Finding> earlier =
        new RecipeProof(instance(recipe, change, List.of()), theme, proof)
                .faults(
                    claim -> {
                      provenAgain.add(claim);
                      return true;
                    })
                .stream()
                .map(Fault::finding)
                .toList();
    RecipeProof changed =
        new RecipeProof(instance(recipe, change, List.of(override)), theme, proof);
    // Classes from an earlier release may have faults of their own, which are not the override's.
    return changed.declarations(override).stream()
        .findFirst()
        .or(
            () ->
                changed.faults(provenAgain::contains).stream()
                    .filter(
                        fault ->
                            fault.involved().contains(override)
                                || !earlier.contains(fault.finding()))
                    .map(fault -> new Problem(fault.tag(), recipe.site(), fault.finding()))
                    .findFirst());
  }

  /**
   * The recipe as one instance has it: with its options chosen, in any state, and with more rules.
   */
  private static RecipeDefinition instance(
      RecipeDefinition recipe, SlotChange change, List<Rule> more) {
    Map<String, List<String>> variants = new LinkedHashMap<>(recipe.variants());
    change.options().forEach((variant, option) -> variants.put(variant, List.of(option)));
    boolean isRoot = change.slot().equals(ROOT);
    Map<String, Usage> slots = new LinkedHashMap<>(recipe.slots());
    List<Rule> rules = new ArrayList<>(recipe.rules());
    if (change.replaced()) {
      rules.removeIf(rule -> isRoot || rule.slot().equals(change.slot()));
      slots.keySet().removeIf(slot -> isRoot && !slot.equals(ROOT));
    }
    rules.addAll(more);
    return new RecipeDefinition(recipe.site(), recipe.name(), variants, slots, recipe.on(), rules);
  }
}
