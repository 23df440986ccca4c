package dev.hueproof.engine.solve;

import dev.hueproof.annotation.Fit;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Parents;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.engine.plan.StateGroup;
import dev.hueproof.engine.plan.TokenPlanner;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.proof.Checker;
import dev.hueproof.engine.search.StateSolver;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.definition.EntityDefinition.PinnedColor;
import dev.hueproof.model.definition.EntityDefinition.Trait;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Solves every token of one entity and adds those that survive pruning to the workspace. */
public final class EntitySolver {
  private final EntityDefinition entity;
  private final Workspace work;
  private final List<List<Ramp>> tints;
  private final List<EntityDefinition> content;
  private final List<StateGroup> stateGroups;
  private final Map<String, List<Rgba>> previousRung = new HashMap<>();

  /** {@code tints} has a ramp for each of the entity's colours in each mode. */
  EntitySolver(EntityDefinition entity, List<List<Ramp>> tints, Workspace work) {
    Parents.check(entity, work);
    this.entity = entity;
    this.work = work;
    this.tints = tints;
    this.content = entity.fit() == Fit.SOURCE ? Carried.contentOf(entity, work) : List.of();
    this.stateGroups = TokenPlanner.of(entity, work);
  }

  public static void solve(EntityDefinition entity, Workspace work) {
    new EntitySolver(entity, EntityRamps.of(entity, work), work).solve(List.of());
  }

  /**
   * Solves the tokens. {@code lightness} is a group's shared lightness in each mode, or empty
   * outside a group.
   */
  public void solve(List<Double> lightness) {
    if (stateGroups.size() > 1 && !entity.pins().isEmpty()) {
      work.reject(
          Tag.PIN,
          entity.pins().values().iterator().next().site(),
          "a pin is one colour, but "
              + entity.name()
              + "() has "
              + stateGroups.size()
              + " tokens before states. Give the pinned one a method of its own.");
    }
    for (StateGroup stateGroup : stateGroups) {
      List<ColoredToken> levels = work.tokensOf(entity);
      boolean chained = entity.is(Trait.CHAINED) && !levels.isEmpty();
      solve(chained ? stateGroup.on(levels.get(levels.size() - 1)) : stateGroup, lightness);
    }
    if (work.tokensOf(entity).isEmpty()) {
      standIn();
    }
  }

  private void solve(StateGroup stateGroup, List<Double> lightness) {
    List<Carried> carried = Carried.by(stateGroup, content, work);
    List<List<Rgba>> byMode = new ArrayList<>();
    if (entity.is(Trait.FIXED)) {
      byMode.addAll(
          Collections.nCopies(
              work.modes().size(), colors(stateGroup, carried, work.modes(), lightness)));
    } else {
      for (SolvedMode mode : work.modes()) {
        byMode.add(colors(stateGroup, carried, List.of(mode), lightness));
      }
    }
    for (int i = 0; i < stateGroup.plans().size(); i++) {
      List<Rgba> values = new ArrayList<>();
      for (List<Rgba> colors : byMode) {
        values.add(colors.get(i));
      }
      ColoredToken token = new ColoredToken(stateGroup.plans().get(i), values, work.page());
      if (!entity.is(Trait.PRUNED) || survives(token, stateGroup)) {
        work.add(token);
      }
    }
  }

  boolean hasTokens() {
    return !stateGroups.isEmpty();
  }

  boolean isPinned(SolvedMode mode) {
    return entity.pins().containsKey(mode.modeName());
  }

  /** The colour that the first token would have if it were solved alone. */
  Rgba first(SolvedMode mode) {
    return first(mode, List.of());
  }

  /** The lightness nearest to this one that the first token can take. */
  double nearestLightness(double lightness, SolvedMode mode) {
    List<Double> inEveryMode = Collections.nCopies(work.modes().size(), lightness);
    return first(mode, inEveryMode).toOklab().lightness();
  }

  private Rgba first(SolvedMode mode, List<Double> lightness) {
    StateGroup first = stateGroups.get(0);
    return colors(first, Carried.by(first, content, work), List.of(mode), lightness).get(0);
  }

  /** The colour of each plan. A fixed entity takes its pin and its ramp from the default mode. */
  private List<Rgba> colors(
      StateGroup stateGroup,
      List<Carried> carried,
      List<SolvedMode> modes,
      List<Double> lightness) {
    SolvedMode mode = modes.get(0);
    PinnedColor pin = entity.pins().get(mode.modeName());
    if (pin != null) {
      Rgba pinned = ExpressionEvaluator.evaluate(pin.color(), mode, pin.site(), work);
      Ramp ramp = work.rampOf(pinned.over(stateGroup.rest().behind(mode).get(0).expected()));
      StateSolver solver = new StateSolver(stateGroup.inAnyDirection(), modes, ramp);
      List<Rgba> colors = solver.around(pinned, Fit.SOURCE);
      return underCeiling(quiet(colors, solver, mode), 1, stateGroup, modes, ramp);
    }
    if (entity.kind() == Kind.SURFACE && entity.rungs().get(stateGroup.rest().rung()) == 1) {
      return List.of(stateGroup.rest().behind(mode).get(0).expected());
    }
    boolean keepsChroma = entity.fit() == Fit.SOURCE || entity.is(Trait.FIXED);
    Ramp ramp =
        tints
            .get(stateGroup.tint())
            .get(mode.ordinal())
            .times(keepsChroma ? 1 : mode.definition().chroma())
            .within(entity.range());
    StateSolver solver = new StateSolver(stateGroup, modes, ramp);
    ContentConstraints constraints = ContentConstraints.of(stateGroup, carried, modes, work);
    List<Rgba> colors = fitted(solver, constraints);
    if (!lightness.isEmpty()) {
      colors = solver.relit(colors.get(0), lightness.get(mode.ordinal()), entity.fit());
    }
    if (!entity.apartFrom().isEmpty()) {
      colors = Separation.of(entity, modes, work).apply(colors, stateGroup, constraints);
    }
    return entity.kind() == Kind.SCRIM
        ? List.of(colors.get(0).withAlpha(entity.alpha()))
        : underCeiling(quiet(colors, solver, mode), 0, stateGroup, modes, ramp);
  }

  /** Lowers the exempt states to the contrast of the method that {@code quieterThan} names. */
  private List<Rgba> quiet(List<Rgba> colors, StateSolver solver, SolvedMode mode) {
    if (entity.quieterThan().isEmpty()) {
      return colors;
    }
    Rgba louder = ExpressionEvaluator.lookUp(entity.quieterThan(), mode, entity.site(), work);
    return solver.quieterThan(louder, colors);
  }

  private List<Rgba> fitted(StateSolver solver, ContentConstraints constraints) {
    return switch (entity.fit()) {
      case TARGET -> solver.target();
      case EXTREME -> solver.around(solver.rest().extreme(), Fit.EXTREME);
      case SOURCE -> new SourceFitSolver(solver, constraints).find();
    };
  }

  private List<Rgba> underCeiling(
      List<Rgba> colors,
      int firstSolved,
      StateGroup stateGroup,
      List<SolvedMode> modes,
      Ramp ramp) {
    if (entity.ceiling() == EntityDefinition.NO_CEILING) {
      return colors;
    }
    Ceiling ceiling = new Ceiling(entity, work);
    List<Rgba> lowered = new ArrayList<>(colors);
    for (int i = firstSolved; i < colors.size(); i++) {
      lowered.set(i, ceiling.lower(colors.get(i), stateGroup.plans().get(i), modes, ramp));
    }
    return lowered;
  }

  private boolean survives(ColoredToken token, StateGroup stateGroup) {
    PlannedToken plan = token.plan();
    List<Rgba> previous =
        previousRung.put(stateGroup.ladder() + plan.state().suffix(), token.values());
    for (Pair pair : Checker.measure(token, work.modes())) {
      if (!pair.passes()) {
        work.prune(
            plan.name(),
            "reaches only "
                + Contrast.format(pair.ratio())
                + ":1 on "
                + pair.background()
                + " in mode "
                + pair.mode().modeName());
        return false;
      }
    }
    if (token.values().equals(previous)) {
      work.prune(plan.name(), "equals the previous rung in every mode");
      return false;
    }
    return true;
  }

  /**
   * Adds a placeholder token, so that the generated method still compiles while the error is shown.
   */
  private void standIn() {
    if (work.trusts(entity.site())) {
      work.reject(
          Tag.ATTRIBUTE,
          entity.site(),
          "pruning left "
              + entity.name()
              + "() no token: none passes in every mode. Lower its"
              + " contrast, or remove prune to see what falls short.");
    }
    List<Rgba> values = Collections.nCopies(work.modes().size(), ExpressionEvaluator.STAND_IN);
    work.add(new ColoredToken(PlannedToken.unchecked(entity, ""), values, work.page()));
  }
}
