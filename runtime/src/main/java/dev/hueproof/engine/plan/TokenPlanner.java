package dev.hueproof.engine.plan;

import dev.hueproof.annotation.Direction;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Trait;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Expands an entity's axes into planned tokens, and names them. */
public final class TokenPlanner {
  private final EntityDefinition entity;
  private final Workspace work;
  private final List<State> states;
  private final List<Direction> directions;

  /** The segment of a name for each colour. */
  private final List<String> tints = new ArrayList<>();

  private TokenPlanner(EntityDefinition entity, Workspace work) {
    this.entity = entity;
    this.work = work;
    this.states = State.of(entity);
    this.directions =
        entity.direction() == Direction.BOTH
            ? List.of(Direction.DIRECT, Direction.INVERSE)
            : List.of(entity.direction());
    int count = entity.colors().size();
    for (int i = 0; i < Math.max(1, count); i++) {
      tints.add(count > 1 ? "-" + Names.kebab(entity.colors().get(i).palette()) : "");
    }
  }

  /** The state groups, in the order of their names. None if the theme is over a limit. */
  public static List<StateGroup> of(EntityDefinition entity, Workspace work) {
    return work.isOversized() ? List.of() : new TokenPlanner(entity, work).stateGroups();
  }

  private List<StateGroup> stateGroups() {
    Map<String, List<ColoredToken>> slots = slots(Parents.of(entity, work));
    List<StateGroup> stateGroups = new ArrayList<>();
    String name = work.kebab(entity.name());
    for (Map.Entry<String, List<ColoredToken>> slot : slots.entrySet()) {
      addSlot(
          slots.size() > 1 ? name + "-on-" + slot.getKey() : name, slot.getValue(), stateGroups);
    }
    return stateGroups;
  }

  /**
   * Splits the parents into sets that each get their own tokens. A parent's states that the entity
   * also has stay in one set.
   */
  private Map<String, List<ColoredToken>> slots(List<ColoredToken> parents) {
    if (!entity.is(Trait.PER_PARENT) || parents.isEmpty()) {
      return Map.of("", parents);
    }
    Map<String, List<ColoredToken>> slots = new LinkedHashMap<>();
    for (ColoredToken parent : parents) {
      State own = parent.plan().state().unknownTo(entity);
      if (!own.isExempt()) {
        slots
            .computeIfAbsent(parent.plan().stem() + own.suffix(), s -> new ArrayList<>())
            .add(parent);
      }
    }
    return slots;
  }

  private void addSlot(String name, List<ColoredToken> parents, List<StateGroup> stateGroups) {
    List<List<ColoredToken>> parentsByState = new ArrayList<>();
    for (State state : states) {
      parentsByState.add(Parents.carrying(parents, entity, state));
    }
    if (!parents.isEmpty() && parentsByState.get(0).isEmpty()) {
      return; // Pruning left only states of this parent.
    }
    for (int rung = 0; rung < entity.rungs().size(); rung++) {
      List<List<Goal>> goalsByState = goals(entity.rungs().get(rung));
      for (int tint = 0; tint < tints.size(); tint++) {
        for (Direction direction : directions) {
          String tail =
              direction == directions.get(0) ? tints.get(tint) : tints.get(tint) + "-inverse";
          String stem = name + (entity.rungs().size() > 1 ? "-" + rung : "") + tail;
          List<PlannedToken> plans = new ArrayList<>();
          for (int i = 0; i < states.size(); i++) {
            List<ColoredToken> on = parentsByState.get(i);
            if (parents.isEmpty() || !on.isEmpty()) {
              plans.add(
                  new PlannedToken(
                      entity, stem, rung, states.get(i), on, entity.usage(), goalsByState.get(i)));
            }
          }
          stateGroups.add(new StateGroup(tint, direction, name + tail, plans));
        }
      }
    }
  }

  private List<List<Goal>> goals(double declared) {
    List<List<Goal>> byState = new ArrayList<>();
    for (State state : states) {
      List<Goal> byMode = new ArrayList<>();
      for (SolvedMode mode : work.modes()) {
        byMode.add(Goal.of(work.theme(), entity, declared, state, mode));
      }
      byState.add(byMode);
    }
    return byState;
  }
}
