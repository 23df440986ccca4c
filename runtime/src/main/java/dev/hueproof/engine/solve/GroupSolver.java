package dev.hueproof.engine.solve;

import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.GroupDefinition;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Solves the members of a group: hands out its candidates, then evens their lightness. */
public final class GroupSolver {
  /** Half of what is just noticeable, and a few 8-bit steps. */
  private static final double EVEN = 0.01;

  private GroupSolver() {}

  public static void solve(GroupDefinition group, Workspace work) {
    List<List<Ramp>> ramps = GroupCandidates.cast(group, work);
    List<EntitySolver> solvers = new ArrayList<>();
    for (EntityDefinition member : group.members()) {
      solvers.add(new EntitySolver(member, List.of(ramps.get(solvers.size())), work));
    }
    List<Double> lightness = new ArrayList<>();
    for (SolvedMode mode : group.equalLightness() ? work.modes() : List.<SolvedMode>of()) {
      lightness.add(lightness(solvers, mode));
    }
    solvers.forEach(solver -> solver.solve(lightness));
    if (group.equalLightness()
        && group.members().stream().allMatch(member -> work.trusts(member.site()))) {
      work.modes().forEach(mode -> check(group, mode, work));
    }
  }

  /** The mean of the pins, or else of the members as solved alone, moved until all can take it. */
  private static double lightness(List<EntitySolver> solvers, SolvedMode mode) {
    List<EntitySolver> solvable = solvers.stream().filter(EntitySolver::hasTokens).toList();
    List<EntitySolver> pinned = solvable.stream().filter(solver -> solver.isPinned(mode)).toList();
    double lightness =
        (pinned.isEmpty() ? solvable : pinned)
            .stream()
                .mapToDouble(solver -> solver.first(mode).toOklab().lightness())
                .average()
                .orElse(0);
    for (EntitySolver solver : solvable) {
      if (!solver.isPinned(mode)) {
        lightness = solver.nearestLightness(lightness, mode);
      }
    }
    return lightness;
  }

  private static void check(GroupDefinition group, SolvedMode mode, Workspace work) {
    Function<ColoredToken, Double> lightness = swatch -> swatch.in(mode).toOklab().lightness();
    List<ColoredToken> solved =
        group.members().stream()
            .filter(member -> !member.pins().containsKey(mode.modeName()))
            .map(member -> work.swatchesOf(member).get(0))
            .sorted(Comparator.comparing(lightness))
            .toList();
    if (solved.isEmpty()) {
      return;
    }
    ColoredToken darkest = solved.get(0);
    ColoredToken lightest = solved.get(solved.size() - 1);
    if (lightness.apply(lightest) - lightness.apply(darkest) > EVEN) {
      work.report(
          Tag.GROUP,
          group.site(),
          darkest.plan().label()
              + " ("
              + darkest.in(mode)
              + ") and "
              + lightest.plan().label()
              + " ("
              + lightest.in(mode)
              + ") cannot have one lightness in mode "
              + mode.modeName()
              + " and keep their contrast. Take one out of group "
              + group.name()
              + ", or give them like parents and contrast.");
    }
  }
}
