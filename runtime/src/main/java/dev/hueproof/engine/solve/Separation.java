package dev.hueproof.engine.solve;

import dev.hueproof.color.Oklab;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Vision;
import dev.hueproof.engine.palette.Luminance;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.StateGroup;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.search.Search;
import dev.hueproof.engine.search.StateSolver;
import dev.hueproof.model.definition.DistinctSet;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Moves a container away from the colours that its {@code apartFrom} names, if it is too near. */
record Separation(EntityDefinition entity, List<SolvedMode> modes, List<Neighbour> neighbours) {
  /** The distance in OKLab at which two fills no longer look like one colour. */
  private static final double APART = 0.05;

  /** The most degrees that a hue turns. Red stays red, and green stays green. */
  private static final int MOST_TURN = 15;

  private static final int TURN_STEP = 5;

  /** The hue carries the meaning, so a change in it counts this many times one in lightness. */
  private static final double TURN_COST = 2;

  /** The most that the lightness changes, in hundredths. */
  private static final int MOST_SHIFT = 40;

  /** A colour that keeps this share of its chroma is still as vivid to the eye. */
  private static final double VIVID_SHARE = 0.8;

  /** The contrast at which a shape shows by itself. */
  private static final double SHOWS = 3;

  /** A colour to keep away from, as it looks in one kind of vision. */
  record Neighbour(Vision vision, Oklab look, double distance) {
    boolean isNear(Rgba color) {
      return vision.simulate(color).toOklab().distanceTo(look) < distance;
    }
  }

  private record Candidate(Oklch color, double cost) {}

  static Separation of(EntityDefinition entity, List<SolvedMode> modes, Workspace work) {
    List<Neighbour> neighbours = new ArrayList<>();
    for (String name : entity.apartFrom()) {
      for (SolvedMode mode : modes) {
        Rgba color =
            ExpressionEvaluator.lookUp(name, mode, entity.site(), work).over(mode.modeBackground());
        int before = neighbours.size();
        for (DistinctSet set : work.theme().distinctSets()) {
          if (set.methods().contains(name) && set.methods().contains(entity.name())) {
            for (Vision vision : Vision.values()) {
              neighbours.add(
                  new Neighbour(vision, vision.simulate(color).toOklab(), set.difference()));
            }
          }
        }
        if (neighbours.size() == before) {
          neighbours.add(new Neighbour(Vision.TYPICAL, color.toOklab(), APART));
        }
      }
    }
    return new Separation(entity, modes, neighbours);
  }

  /** The colours of all states: those given, unless the first is too near and can move. */
  List<Rgba> apply(List<Rgba> colors, StateGroup stateGroup, ContentConstraints constraints) {
    Rgba rest = colors.get(0);
    if (!rest.isOpaque() || isApart(rest)) {
      return colors;
    }
    Search search = new StateSolver(stateGroup, modes, Ramp.of(rest)).rest();
    List<Candidate> around = around(rest.toOklch());
    for (boolean inCharacter : new boolean[] {true, false}) {
      for (Candidate candidate : around) {
        Rgba moved = candidate.color.fitToGamut().clip();
        if (search.accepts(moved)
            && isApart(moved)
            && (!inCharacter || keepsCharacter(moved, rest, search))) {
          StateSolver solver =
              new StateSolver(stateGroup, modes, Ramp.of(moved).within(entity.range()));
          List<Rgba> states = new SourceFitSolver(solver, constraints).carrying(moved);
          if (states != null && (!inCharacter || constraints.bears(states, true))) {
            return states;
          }
        }
      }
    }
    return colors;
  }

  private boolean isApart(Rgba color) {
    for (Neighbour neighbour : neighbours) {
      if (neighbour.isNear(color)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is about as vivid, takes the same label, and still shows on its parents. */
  private static boolean keepsCharacter(Rgba moved, Rgba rest, Search search) {
    return moved.toOklch().chroma() >= VIVID_SHARE * rest.toOklch().chroma()
        && (moved.luminance() < Luminance.PREFERS_BLACK)
            == (rest.luminance() < Luminance.PREFERS_BLACK)
        && search.contrastOf(moved) >= Math.min(SHOWS, search.contrastOf(rest));
  }

  /** The colours that it may become, the nearest first. */
  private List<Candidate> around(Oklch color) {
    Oklab origin = color.toOklab();
    List<Candidate> around = new ArrayList<>();
    for (int shift = -MOST_SHIFT; shift <= MOST_SHIFT; shift++) {
      double lightness = color.lightness() + shift / 100.0;
      for (int turn = -MOST_TURN;
          turn <= MOST_TURN && lightness > 0 && lightness < 1;
          turn += TURN_STEP) {
        Oklch other = entity.range().clamp(color.withLightness(lightness).rotate(turn));
        around.add(new Candidate(other, cost(origin, other)));
      }
    }
    around.sort(Comparator.comparingDouble(Candidate::cost));
    return around;
  }

  private static double cost(Oklab from, Oklch to) {
    double turn = to.withLightness(from.lightness()).toOklab().distanceTo(from);
    return Math.abs(to.lightness() - from.lightness()) + TURN_COST * turn;
  }
}
