package dev.hueproof.engine.solve;

import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.GroupDefinition;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.List;

/** Solves the members of a group: hands out its candidates, then evens their lightness. */
public final class GroupSolver {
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
  }

  /**
   * The lightness for the group: the mean of its pins, or else of its members, moved until every
   * member passes at it.
   */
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
}
