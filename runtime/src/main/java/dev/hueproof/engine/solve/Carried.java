package dev.hueproof.engine.solve;

import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Parents;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.engine.plan.State;
import dev.hueproof.engine.plan.StateGroup;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.definition.EntityDefinition.Trait;
import dev.hueproof.model.definition.Member;
import java.util.ArrayList;
import java.util.List;

/**
 * Content in one state that will appear on a container. It is the same in every mode.
 *
 * @param on the indexes of the container's states that it appears on
 * @param others its other parents, as far as they are solved; none if each has a token of its own
 */
record Carried(EntityDefinition content, State state, List<Integer> on, List<ColoredToken> others) {
  /**
   * The content that names this container in {@code on}. Waived and prunable content may fail, so
   * it is left out.
   */
  static List<EntityDefinition> contentOf(EntityDefinition container, Workspace work) {
    List<EntityDefinition> content = new ArrayList<>();
    for (EntityDefinition child : work.childrenOf(container)) {
      if (container.kind() == Kind.CONTAINER
          && child.kind() == Kind.CONTENT
          && child.waiver() == null
          && !child.is(Trait.PRUNED)) {
        content.add(child);
      }
    }
    return content;
  }

  /** Which of a container's content appears on one of its state groups. */
  static List<Carried> by(StateGroup stateGroup, List<EntityDefinition> content, Workspace work) {
    List<Carried> carried = new ArrayList<>();
    for (EntityDefinition child : content) {
      if (!picks(child, stateGroup.rest(), work)) {
        continue;
      }
      List<ColoredToken> others = child.is(Trait.PER_PARENT) ? List.of() : Parents.of(child, work);
      for (State state : State.of(child)) {
        List<Integer> on = new ArrayList<>();
        for (int i = 0; i < stateGroup.plans().size(); i++) {
          if (Parents.carries(stateGroup.plans().get(i), child, state)) {
            on.add(i);
          }
        }
        carried.add(new Carried(child, state, on, Parents.carrying(others, child, state)));
      }
    }
    return carried;
  }

  private static boolean picks(EntityDefinition child, PlannedToken container, Workspace work) {
    for (EntityDefinition.Parent parent : child.on()) {
      Member named = work.member(parent.name());
      if (named != null
          && named.name().equals(container.member().name())
          && Parents.picks(parent, container)) {
        return true;
      }
    }
    return false;
  }
}
