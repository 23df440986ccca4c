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
  private final List<SolvedMode> modes;
  private final Ramp ramp;
  private final Search rest;

  public StateSolver(StateGroup stateGroup, List<SolvedMode> modes, Ramp ramp) {
    this.stateGroup = stateGroup;
    this.modes = modes;
    this.ramp = ramp;
    List<Backdrop> backdrops = stateGroup.rest().backdrops(modes);
    this.rest = new Search(ramp, Side.allowed(stateGroup.direction(), backdrops), backdrops);
  }

  public Search rest() {
    return rest;
  }

  /** Solves {@code Fit.TARGET}: each token gets just over the contrast that it aims for. */
  public List<Rgba> target() {
    Rgba base = rest.target(Goal::aim, ramp.source().luminance());
    List<Rgba> colors = new ArrayList<>(List.of(base));
    for (PlannedToken plan : states()) {
      Search search = search(plan, base, stateGroup.direction());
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
   * Solves the states for a given rest colour. They normally gain contrast, but may lose some
   * instead, so there can be two results; the normal one comes first. All states move the same way,
   * so that press continues where hover went.
   */
  public List<List<Rgba>> around(Rgba base, Fit fit, Direction direction, boolean offerBoth) {
    List<Rgba> forward = scaled(base, fit, direction, false);
    double forwardStep = shortestStep(forward);
    if (Double.isInfinite(forwardStep) || (forwardStep >= FULL_STEP && !offerBoth)) {
      return List.of(forward);
    }
    List<Rgba> backward = scaled(base, fit, direction, true);
    double backwardStep = shortestStep(backward);
    if (forwardStep >= FULL_STEP) {
      return backwardStep >= FULL_STEP ? List.of(forward, backward) : List.of(forward);
    }
    return List.of(backwardStep > forwardStep ? backward : forward);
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
    return around(moved == null ? base : moved, Fit.SOURCE, stateGroup.direction(), false).get(0);
  }

  /** Solves again each exempt state that has more contrast than another colour on some parent. */
  public List<Rgba> quieterThan(Rgba other, List<Rgba> colors) {
    List<Rgba> quiet = new ArrayList<>(colors);
    for (int i = 1; i < colors.size(); i++) {
      PlannedToken plan = stateGroup.plans().get(i);
      if (!plan.state().isExempt()) {
        continue;
      }
      List<Backdrop> backdrops = plan.backdrops(modes);
      if (outshines(colors.get(i), other, backdrops)) {
        Search search =
            new Search(
                ramp.times(plan.state().chroma()), List.of(Side.of(other, backdrops)), backdrops);
        double ratio = 1 + (search.contrastOf(other) - 1) * QUIET_SHARE;
        quiet.set(i, search.target(atLeast(ratio), other.luminance()));
      }
    }
    return quiet;
  }

  private static boolean outshines(Rgba color, Rgba other, List<Backdrop> backdrops) {
    return backdrops.stream()
        .anyMatch(b -> Contrast.ratio(color, b.color()) > Contrast.ratio(other, b.color()));
  }

  private static Function<Goal, Requirement> atLeast(double ratio) {
    return goal -> new Requirement(Math.max(ratio, goal.least().ratio()), goal.least().lc());
  }

  private List<Rgba> scaled(Rgba base, Fit fit, Direction direction, boolean backward) {
    List<Rgba> colors = new ArrayList<>(List.of(base));
    for (PlannedToken plan : states()) {
      Search search = search(plan, base, direction);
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

  private Search search(PlannedToken state, Rgba base, Direction direction) {
    List<Backdrop> backdrops = state.backdrops(modes);
    List<Side> sides = new ArrayList<>(Side.allowed(direction, backdrops));
    if (direction == Direction.AUTO) {
      sides.add(0, Side.of(base, rest.backdrops()));
    }
    return new Search(ramp.times(state.state().chroma()), sides, backdrops);
  }

  private List<PlannedToken> states() {
    return stateGroup.plans().subList(1, stateGroup.plans().size());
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
