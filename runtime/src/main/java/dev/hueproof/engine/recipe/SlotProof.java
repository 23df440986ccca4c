package dev.hueproof.engine.recipe;

import static dev.hueproof.model.definition.RecipeDefinition.ROOT;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.proof.Verdict;
import dev.hueproof.engine.recipe.CssProperty.Kind;
import dev.hueproof.engine.recipe.Shadows.Veil;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.RecipeDefinition.Rule;
import dev.hueproof.model.problem.RecipeFinding;
import dev.hueproof.model.problem.RecipeFinding.Place;
import dev.hueproof.model.problem.RecipeFinding.Reason;
import dev.hueproof.model.problem.Tag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** States to the proof what one slot paints in one combination of options. */
final class SlotProof {
  private final RecipeDefinition recipe;
  private final Place place;
  private final SlotBox root;
  private final SlotBox own;
  private final Proof proof;
  private final Predicate<Claim> mayMeasure;
  private final Usage usage;
  private final boolean isRoot;

  SlotProof(
      RecipeDefinition recipe,
      Place place,
      SlotBox root,
      SlotBox own,
      Proof proof,
      Predicate<Claim> mayMeasure) {
    this.recipe = recipe;
    this.place = place;
    this.root = root;
    this.own = own;
    this.proof = proof;
    this.mayMeasure = mayMeasure;
    this.usage = recipe.slots().getOrDefault(place.slot(), Usage.TEXT);
    this.isRoot = place.slot().equals(ROOT);
  }

  /** The first thing that is wrong. */
  Optional<Fault> fault(List<Scene> scenes) {
    Optional<Fault> incomplete = usage == Usage.DECORATIVE ? Optional.empty() : incomplete();
    if (incomplete.isPresent() || Choices.isDisabled(place.options())) {
      return incomplete;
    }
    return scenes.stream()
        .flatMap(
            scene ->
                covering(scene)
                    .or(
                        () ->
                            usage == Usage.DECORATIVE
                                ? Optional.empty()
                                : hidden(scene).or(() -> unreadable(scene)))
                    .stream())
        .findFirst();
  }

  /** The root, and then the slot if it is another. */
  private List<SlotBox> boxes() {
    return isRoot ? List.of(root) : List.of(root, own);
  }

  /** The colours of the slot's text and icons: its own, or else its root's. */
  private List<Declared> inks() {
    return Stream.of(RecipeDefinition.TEXT, "fill", "stroke")
        .flatMap(
            name ->
                own
                    .get(name)
                    .filter(ink -> !ink.value().matches("(?i)inherit|unset"))
                    .or(() -> root.get(name))
                    .stream())
        .filter(ink -> proof.color(ink.token()).isPresent())
        .toList();
  }

  /** The slot's fill and then the root's, of those that are painted. */
  private List<Declared> fills() {
    boolean rootHidden = root.has("visibility", "hidden") || root.has("visibility", "collapse");
    boolean alone =
        isRoot
            || (rootHidden
                && (own.has("visibility", "visible") || own.has("visibility", "initial")));
    return Stream.concat(own.fill().stream(), alone ? Stream.empty() : root.fill().stream())
        .filter(fill -> proof.color(fill.token()).isPresent())
        .toList();
  }

  private Optional<Fault> incomplete() {
    List<Declared> inks = inks();
    List<Declared> fills = fills();
    if (!fills.isEmpty()
        && inks.stream().noneMatch(ink -> ink.property().equals(RecipeDefinition.TEXT))) {
      return fault(new RecipeFinding.NoText(place), fills.get(0));
    }
    return !inks.isEmpty() && fills.isEmpty() && recipe.on().isEmpty()
        ? fault(new RecipeFinding.NoFill(place), inks.get(0))
        : Optional.empty();
  }

  /**
   * A slot that is stretched over the root's text, and neither hides it wholly nor leaves it alone.
   */
  private Optional<Fault> covering(Scene scene) {
    if (isRoot || recipe.slots().get(ROOT) == Usage.DECORATIVE || !own.coversParent(scene)) {
      return Optional.empty();
    }
    boolean veils =
        own.fill()
                .filter(fill -> sunken(scene).isPresent() || !Stack.isOpaque(fill.token(), scene))
                .isPresent()
            || !Shadows.inset(own, scene).isEmpty()
            || own.all(Kind.ONLY).stream()
                .anyMatch(
                    each ->
                        !HarmlessValues.allows(
                            CssProperty.named(each.property()).orElseThrow(),
                            scene.css(each.value())));
    return veils
        ? fault(new RecipeFinding.Covers(place), own.get("position").orElseThrow())
        : Optional.empty();
  }

  /** A negative z-index, which can put a slot under its root's fill. */
  private Optional<Declared> sunken(Scene scene) {
    return own.get("z-index")
        .filter(index -> !isRoot && scene.css(index.value()).matches("(calc\\()?-\\d.*"));
  }

  /** Paint that lies over the text. */
  private Optional<Fault> hidden(Scene scene) {
    for (SlotBox box : boxes()) {
      for (Declared offset : box.all(Kind.OUTLINE_OFFSET)) {
        String css = scene.css(offset.value());
        double depth =
            css.matches("initial|unset|revert|inset")
                ? 0
                : -Extent.length(css).map(Extent::least).orElse(Double.NEGATIVE_INFINITY);
        if (!box.clears(scene, depth, depth, depth, depth)) {
          return veiled(offset, Optional.empty());
        }
      }
    }
    return sunken(scene)
        .filter(index -> root.fill().isPresent())
        .flatMap(
            index ->
                fault(
                    new RecipeFinding.Unprovable(index.property(), index.value(), Optional.of("0")),
                    index));
  }

  private Optional<Fault> unreadable(Scene scene) {
    List<Veil> front = new ArrayList<>(Shadows.ofText(own, root, scene));
    front.addAll(Shadows.inset(own, scene));
    List<Veil> ofRoot = isRoot ? List.of() : Shadows.inset(root, scene);
    if (inks().isEmpty()) {
      return Stream.concat(front.stream(), ofRoot.stream())
          .findFirst()
          .flatMap(veil -> veiled(veil.source(), Optional.empty()));
    }
    List<String> grounds = recipe.on().isEmpty() ? List.of("") : recipe.on();
    for (String ground : grounds) {
      Stack stack = new Stack(scene);
      front.forEach(stack::add);
      fills().stream()
          .filter(fill -> fill.rule().slot().equals(place.slot()))
          .forEach(fill -> stack.add(fill.token()));
      ofRoot.forEach(stack::add);
      fills().stream()
          .filter(fill -> !fill.rule().slot().equals(place.slot()))
          .forEach(fill -> stack.add(fill.token()));
      stack.add(ground);
      for (Declared ink : inks()) {
        Optional<Fault> fault = unreadable(ink, stack, scene);
        if (fault.isPresent()) {
          return fault;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> unreadable(Declared ink, Stack stack, Scene scene) {
    Claim claim = stack.claim(ink.token(), usage);
    Verdict verdict = proof.judge(claim, scene.mode());
    if (!verdict.holds() || !(stack.isDeclared() || mayMeasure.test(claim))) {
      return Optional.of(unproven(ink, stack, verdict));
    }
    Usage needed = usage;
    if (usage == Usage.LARGE_TEXT) {
      TextSize size = TextSize.of(boxes(), recipe.slots().get(ROOT) == usage, scene);
      needed = size.isLarge() ? usage : Usage.TEXT;
      Verdict asSized = proof.judge(stack.claim(ink.token(), needed), scene.mode());
      if (!asSized.holds()) {
        Declared cause = size.causes().get(size.causes().size() - 1);
        RecipeFinding small =
            new RecipeFinding.NotLarge(
                place,
                cause.toString(),
                size.pixels(),
                stack.painted(ink.token(), needed, asSized));
        return Optional.of(new Fault(Tag.CONTRAST, small, List.of(cause.rule()), Optional.empty()));
      }
    }
    Optional<Veil> unknown = stack.unmeasurable();
    if (unknown.isPresent()) {
      return veiled(unknown.get().source(), Optional.empty());
    }
    for (Claim veiled : stack.veiledClaims(ink.token(), needed)) {
      Verdict measured = proof.judge(veiled, scene.mode());
      if (!measured.holds() || !mayMeasure.test(veiled)) {
        return veiled(
            stack.veils().get(0).source(),
            Optional.of(stack.painted(ink.token(), needed, measured))
                .filter(any -> !measured.holds()));
      }
    }
    return Optional.empty();
  }

  private Fault unproven(Declared ink, Stack stack, Verdict verdict) {
    Reason reason =
        switch (verdict.outcome()) {
          case HOLDS -> Reason.MEASURED_ONLY;
          case UNDECLARED -> Reason.UNDECLARED;
          case WEAKER_USAGE -> Reason.WEAKER_USAGE;
          case SHORT, WAIVED -> Reason.SHORT;
        };
    List<Rule> involved =
        Stream.concat(
                Stream.of(ink),
                fills().stream().filter(fill -> stack.tokens().contains(fill.token())))
            .map(Declared::rule)
            .sorted(
                Comparator.comparing((Rule rule) -> rule.slot().equals(place.slot()))
                    .thenComparingInt(recipe.rules()::indexOf))
            .toList();
    RecipeFinding finding =
        new RecipeFinding.Unproven(
            place,
            ink.property(),
            stack.painted(ink.token(), usage, verdict),
            reason,
            verdict.holds() ? Optional.empty() : stack.readableInk(usage));
    return new Fault(Tag.CONTRAST, finding, involved, Optional.of(stack.claim(ink.token(), usage)));
  }

  private Optional<Fault> veiled(Declared source, Optional<RecipeFinding.Painted> painted) {
    return fault(
        new RecipeFinding.Veiled(place, source.property(), source.value(), painted), source);
  }

  private static Optional<Fault> fault(RecipeFinding finding, Declared cause) {
    return Optional.of(new Fault(Tag.RECIPE, finding, List.of(cause.rule()), Optional.empty()));
  }
}
