package dev.hueproof.engine.recipe;

import static dev.hueproof.model.definition.RecipeDefinition.ROOT;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.recipe.CssProperty.Kind;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.RecipeDefinition.Rule;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.RecipeFinding;
import dev.hueproof.model.problem.RecipeFinding.Place;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedTheme;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Proves a recipe: each declaration by itself, and then each slot in every combination of options.
 */
public final class RecipeProof {
  private static final int MOST_COMBINATIONS = 10_000;

  private final RecipeDefinition recipe;
  private final SolvedTheme theme;
  private final Proof proof;

  public RecipeProof(RecipeDefinition recipe, SolvedTheme theme, Proof proof) {
    this.recipe = recipe;
    this.theme = theme;
    this.proof = proof;
  }

  /**
   * Finds what is wrong, with one problem for each rule at fault.
   *
   * @param reported tells the claims whose failure follows from a problem that the theme has
   */
  public List<Problem> check(Predicate<Claim> reported) {
    List<Problem> problems = new ArrayList<>();
    for (String name : recipe.on()) {
      if (proof.color(name).isEmpty()) {
        problems.add(
            new Problem(
                Tag.RECIPE,
                recipe.site(),
                new Finding.InRecipe(new RecipeFinding.NotAColor("on", name))));
      }
    }
    recipe.rules().forEach(rule -> problems.addAll(declarations(rule)));
    if (!problems.isEmpty()) {
      return problems;
    }
    Set<Rule> blamed = new HashSet<>();
    for (Fault fault : faults(claim -> true)) {
      if (fault.involved().stream().noneMatch(blamed::contains)
          && fault.claim().filter(reported).isEmpty()) {
        blamed.add(fault.rule());
        problems.add(new Problem(fault.tag(), fault.rule().site(), fault.finding()));
      }
    }
    return problems;
  }

  /** What is wrong with a rule's declarations, whatever else applies with them. */
  List<Problem> declarations(Rule rule) {
    List<Problem> problems = new ArrayList<>();
    rule.style()
        .forEach(
            (name, value) ->
                declaration(new Declared(name, value, rule))
                    .ifPresent(
                        found ->
                            problems.add(
                                new Problem(
                                    Tag.RECIPE, rule.site(), new Finding.InRecipe(found)))));
    return problems;
  }

  private Optional<RecipeFinding> declaration(Declared declared) {
    String name = declared.property();
    CssProperty property = CssProperty.named(name).orElse(null);
    if (property == null) {
      return Optional.of(new RecipeFinding.UnknownProperty(name, CssProperty.meant(name)));
    }
    boolean exempt = Choices.isDisabled(declared.rule().when()) || !hasText(declared.rule().slot());
    if (property.kind() == Kind.COLOR || (property.kind() == Kind.SVG_PAINT && !exempt)) {
      String keywords =
          property.kind() == Kind.SVG_PAINT
              ? "(?i)none|transparent|currentcolor|inherit|unset"
              : name.equals(RecipeDefinition.FILL) ? "(?i)transparent" : "";
      return declared.value().matches(keywords) || proof.color(declared.token()).isPresent()
          ? Optional.empty()
          : Optional.of(new RecipeFinding.NotAColor(name, declared.value()));
    }
    boolean harmless =
        exempt
            || property.kind() == Kind.HARMLESS
            || Scene.all(theme, proof, Stream.of(declared.value())).stream()
                .allMatch(scene -> HarmlessValues.allows(property, scene.css(declared.value())));
    return harmless
        ? Optional.empty()
        : Optional.of(
            new RecipeFinding.Unprovable(
                name, declared.value(), property.harmless().stream().findFirst()));
  }

  /** Whether a slot shows something, or is the root of one that does. */
  private boolean hasText(String slot) {
    return recipe.slots().entrySet().stream()
        .anyMatch(
            each ->
                each.getValue() != Usage.DECORATIVE
                    && (slot.equals(ROOT) || slot.equals(each.getKey())));
  }

  /**
   * Judges each slot in every combination.
   *
   * @param mayMeasure whether a claim may hold by measurement alone
   */
  List<Fault> faults(Predicate<Claim> mayMeasure) {
    List<Fault> faults = new ArrayList<>();
    for (String slot : recipe.slots().keySet()) {
      List<Rule> rules =
          recipe.rules().stream()
              .filter(rule -> rule.slot().equals(ROOT) || rule.slot().equals(slot))
              .toList();
      Predicate<String> matters = matters(slot, rules);
      List<Rule> relevant =
          rules.stream().filter(rule -> rule.style().keySet().stream().anyMatch(matters)).toList();
      Choices choices = new Choices(recipe, relevant);
      if (choices.count() > MOST_COMBINATIONS) {
        return List.of(Fault.tooMany(recipe, relevant.get(0), MOST_COMBINATIONS));
      }
      Stream<String> values =
          relevant.stream()
              .flatMap(rule -> rule.style().entrySet().stream())
              .filter(each -> matters.test(each.getKey()))
              .map(Map.Entry::getValue);
      List<Scene> scenes = Scene.all(theme, proof, values);
      Set<List<Object>> seen = new HashSet<>();
      for (Map<String, String> chosen : choices.all()) {
        List<Rule> applied =
            relevant.stream().filter(rule -> Choices.applies(rule, chosen)).toList();
        SlotBox root = SlotBox.of(ROOT, applied, matters);
        SlotBox own = SlotBox.of(slot, applied, matters);
        if (seen.add(List.of(root.list(), own.list(), Choices.isDisabled(chosen)))) {
          Place place = new Place(recipe.name(), slot, chosen);
          new SlotProof(recipe, place, root, own, proof, mayMeasure)
              .fault(scenes)
              .ifPresent(faults::add);
        }
      }
    }
    return faults;
  }

  /** The properties that bear on a slot. Variants that set none of them need not be combined. */
  private Predicate<String> matters(String slot, List<Rule> rules) {
    Set<Kind> kinds = EnumSet.of(Kind.COLOR, Kind.SVG_PAINT);
    if (recipe.slots().get(slot) == Usage.LARGE_TEXT) {
      kinds.addAll(List.of(Kind.FONT, Kind.SCALE));
    }
    for (Rule rule : rules) {
      rule.style()
          .forEach((name, value) -> kinds.addAll(broughtIn(new Declared(name, value, rule))));
    }
    return name ->
        CssProperty.named(name).filter(found -> kinds.contains(found.kind())).isPresent();
  }

  /** The kinds of property that matter once a recipe has this declaration. */
  private List<Kind> broughtIn(Declared declared) {
    Predicate<String> mayMatch =
        regex ->
            Scene.all(theme, proof, Stream.of(declared.value())).stream()
                .anyMatch(scene -> scene.css(declared.value()).matches(regex));
    boolean inner = !declared.rule().slot().equals(ROOT);
    return switch (CssProperty.unprefixed(declared.property())) {
      case "text-shadow" -> List.of(Kind.SHADOW);
      case "box-shadow" ->
          mayMatch.test(".*(inset|inherit|--|env|attr|if).*")
              ? List.of(Kind.SHADOW, Kind.PADDING)
              : List.of();
      case "outline-offset" ->
          mayMatch.test("[\\w.]+") ? List.of() : List.of(Kind.OUTLINE_OFFSET, Kind.PADDING);
      case "display", "visibility" ->
          mayMatch.test("contents|visible|initial") ? List.of(Kind.VISIBILITY) : List.of();
      case "position", "z-index" ->
          inner && mayMatch.test("absolute|.*-.*")
              ? List.of(Kind.PLACEMENT, Kind.ONLY, Kind.SHADOW, Kind.PADDING)
              : List.of();
      default -> List.of();
    };
  }
}
