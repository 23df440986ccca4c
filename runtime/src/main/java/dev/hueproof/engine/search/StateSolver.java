package dev.hueproof.engine.search;

import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Fit;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.Backdrop;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Goal;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.engine.plan.StateGroup;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the colours of a token and its states in one mode, or in all at once if it is fixed. */
public final class StateSolver {
  /** A state has moved far enough if rounding to 8 bits left it this share of its factor. */
  private static final double FULL_STEP = 0.98;

  /**
   * Screens show little difference under this luminance, so a state that darkens to it looks
   * unchanged.
   */
  private static final double NEARLY_BLACK = 0.008;

  /** A quietened state aims for this share of the other colour's contrast above 1:1. */
  private static final double QUIET_SHARE = 0.7;

  private final StateGroup stateGroup;
  private final Ramp ramp;

  /** One for each token of the group, the rest token first. */
  private final List<Search> searches = new ArrayList<>();

  private final Search rest;

  public StateSolver(StateGroup stateGroup, List<SolvedMode> modes, Ramp ramp) {
    this.stateGroup = stateGroup;
    this.ramp = ramp;
    List<Backdrop> backdrops = stateGroup.rest().backdrops(modes);
    this.rest = new Search(ramp, Side.allowed(stateGroup.direction(), backdrops), backdrops);
    searches.add(rest);
    for (int i = 1; i < stateGroup.plans().size(); i++) {
      searches.add(newSearch(stateGroup.plans().get(i), modes));
    }
  }

  private Search newSearch(PlannedToken state, List<SolvedMode> modes) {
    Ramp own = ramp.times(state.state().chroma());
    if (state.parents().equals(stateGroup.rest().parents())) {
      return new Search(own, rest.sides(), state.withOwnGoals(rest.backdrops()));
    }
    List<Backdrop> backdrops = state.backdrops(modes);
    return new Search(own, Side.allowed(stateGroup.direction(), backdrops), backdrops);
  }

  public Search rest() {
    return rest;
  }

  /** Solves {@code Fit.TARGET}: each token gets just over the contrast that it aims for. */
  public List<Rgba> target() {
    Rgba base = rest.target(Goal::aim, ramp.source().luminance());
    List<Rgba> colors = new ArrayList<>(List.of(base));
    for (int i = 1; i < searches.size(); i++) {
      PlannedToken plan = stateGroup.plans().get(i);
      Search search = search(i, base);
      Rgba color = search.target(Goal::aim, base.luminance());
      if (strengthens(plan) && !search.range(search.sides().get(0), Goal::aim).isOpen()) {
        Rgba retreat = scaled(search, base, 1 / plan.state().contrast());
        color = Contrast.ratio(retreat, base) > Contrast.ratio(color, base) ? retreat : color;
      }
      colors.add(color);
    }
    return colors;
  }

  /**
   * Solves the states for a given rest colour. They gain contrast if there is room, and may lose
   * some otherwise. All states move the same way, so that press continues where hover went.
   */
  public List<Rgba> around(Rgba base, Fit fit) {
    List<Rgba> forward = scaled(base, fit, false);
    double forwardStep = shortestStep(forward);
    if (forwardStep >= FULL_STEP) {
      return forward;
    }
    List<Rgba> backward = scaled(base, fit, true);
    return shortestStep(backward) > forwardStep ? backward : forward;
  }

  /**
   * A second choice to what {@link #around} gave, in which the states lose contrast. Null unless
   * there is room for the states to move in full.
   */
  public @Nullable List<Rgba> reversed(List<Rgba> colors) {
    double step = shortestStep(colors);
    if (Double.isInfinite(step) || step < FULL_STEP) {
      return null;
    }
    List<Rgba> backward = scaled(colors.get(0), Fit.SOURCE, true);
    return shortestStep(backward) >= FULL_STEP ? backward : null;
  }

  /**
   * Moves the rest colour as near to an OKLCH lightness as it can go and still pass, and solves the
   * states again.
   */
  public List<Rgba> relit(Rgba base, double lightness, Fit fit) {
    Side side = Side.of(base, rest.backdrops());
    double luminance = ramp.luminanceAt(lightness);
    Rgba moved = fit == Fit.TARGET ? rest.range(side, Goal::aim).colorNear(luminance) : null;
    moved = moved == null ? rest.range(side, Goal::least).colorNear(luminance) : moved;
    return around(moved == null ? base : moved, Fit.SOURCE);
  }

  /** Solves again each exempt state that has more contrast than another colour on some parent. */
  public List<Rgba> quieterThan(Rgba other, List<Rgba> colors) {
    List<Rgba> quiet = new ArrayList<>(colors);
    for (int i = 1; i < colors.size(); i++) {
      PlannedToken plan = stateGroup.plans().get(i);
      if (!plan.state().isExempt()) {
        continue;
      }
      List<Backdrop> backdrops = searches.get(i).backdrops();
      if (outshines(colors.get(i), other, backdrops)) {
        Search search =
            new Search(searches.get(i).ramp(), List.of(Side.of(other, backdrops)), backdrops);
        double ratio = 1 + (search.contrastOf(other) - 1) * QUIET_SHARE;
        quiet.set(i, search.target(atLeast(ratio), other.luminance()));
      }
    }
    return quiet;
  }

  private static boolean outshines(Rgba color, Rgba other, List<Backdrop> backdrops) {
    for (Backdrop backdrop : backdrops) {
      if (Contrast.ratio(color, backdrop.color()) > Contrast.ratio(other, backdrop.color())) {
        return true;
      }
    }
    return false;
  }

  private static Function<Goal, Requirement> atLeast(double ratio) {
    return goal -> new Requirement(Math.max(ratio, goal.least().ratio()), goal.least().lc());
  }

  private List<Rgba> scaled(Rgba base, Fit fit, boolean backward) {
    List<Rgba> colors = new ArrayList<>(List.of(base));
    for (int i = 1; i < searches.size(); i++) {
      PlannedToken plan = stateGroup.plans().get(i);
      Search search = search(i, base);
      double factor = plan.state().contrast();
      if (fit == Fit.EXTREME && !sharesParents(plan)) {
        // An inactive label should look it, so it dims to its aim.
        colors.add(
            plan.state().isExempt()
                ? search.target(Goal::aim, base.luminance())
                : search.extreme());
      } else if (factor == 1 && plan.state().chroma() == 1 && search.accepts(base)) {
        colors.add(base);
      } else {
        colors.add(scaled(search, base, backward && strengthens(plan) ? 1 / factor : factor));
      }
    }
    return colors;
  }

  private Rgba scaled(Search search, Rgba base, double factor) {
    return search.target(atLeast(rest.contrastOf(base) * factor), base.luminance());
  }

  /**
   * How far the least changed state has moved from the rest colour, as a share of the move that it
   * asks for.
   */
  private double shortestStep(List<Rgba> colors) {
    Rgba base = rest.weakestLook(colors.get(0));
    double shortest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < colors.size(); i++) {
      PlannedToken plan = stateGroup.plans().get(i);
      if (strengthens(plan)) {
        Rgba state = colors.get(i);
        boolean lost = state.luminance() < Math.min(NEARLY_BLACK, base.luminance());
        shortest =
            Math.min(shortest, (lost ? 1 : Contrast.ratio(state, base)) / plan.state().contrast());
      }
    }
    return shortest;
  }

  /** The search for a state. If it may take any side, it tries that of the rest colour first. */
  private Search search(int state, Rgba base) {
    Search search = searches.get(state);
    if (stateGroup.direction() != Direction.AUTO) {
      return search;
    }
    List<Side> sides = new ArrayList<>(search.sides());
    sides.add(0, Side.of(base, rest.backdrops()));
    return new Search(search.ramp(), sides, search.backdrops());
  }

  /**
   * Whether a state asks for more contrast. One whose parent changes with it already looks
   * different, and need not move.
   */
  private boolean strengthens(PlannedToken state) {
    return state.state().contrast() > 1 && sharesParents(state);
  }

  private boolean sharesParents(PlannedToken state) {
    List<ColoredToken> own = stateGroup.rest().parents();
    return own.isEmpty() || state.parents().contains(own.get(0));
  }
}
