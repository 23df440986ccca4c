package dev.hueproof.engine;

import dev.hueproof.annotation.Direction;
import dev.hueproof.model.EntityDefinition;
import dev.hueproof.model.EntityDefinition.Trait;
import dev.hueproof.model.Names;
import dev.hueproof.model.Tag;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Expands an entity's axes into planned tokens, and names them. */
final class Layout {
  private final EntityDefinition entity;
  private final Workspace work;
  private final List<State> states;
  private final List<Direction> directions;
  private final int tints;

  private Layout(EntityDefinition entity, Workspace work) {
    this.entity = entity;
    this.work = work;
    this.states = State.of(entity);
    this.directions =
        entity.direction() == Direction.BOTH
            ? List.of(Direction.DIRECT, Direction.INVERSE)
            : List.of(entity.direction());
    this.tints = Math.max(1, entity.colors().size());
  }

  /** The families in the order of their names' segments; none if there would be too many. */
  static List<Family> of(EntityDefinition entity, Workspace work) {
    return new Layout(entity, work).families();
  }

  private List<Family> families() {
    List<Swatch> parents = Parents.of(entity, work);
    Map<String, List<Swatch>> slots = slots(parents);
    double perSlot = (double) entity.rungs().size() * tints * directions.size() * states.size();
    String refusal =
        work.budget().spend(perSlot * slots.size(), perSlot * parents.size() * work.modes().size());
    if (refusal != null) {
      work.reject(Tag.LIMIT, entity.site(), entity.name() + "() " + refusal);
      return List.of();
    }
    List<Family> families = new ArrayList<>();
    String name = Names.kebab(entity.name());
    slots.forEach(
        (slot, own) -> addSlot(slots.size() > 1 ? name + "-on-" + slot : name, own, families));
    return families;
  }

  /** The sets of parents that each get tokens of their own. States that pair up share a set. */
  private Map<String, List<Swatch>> slots(List<Swatch> parents) {
    if (!entity.is(Trait.PER_PARENT) || parents.isEmpty()) {
      return Map.of("", parents);
    }
    Map<String, List<Swatch>> slots = new LinkedHashMap<>();
    for (Swatch parent : parents) {
      State own = parent.plan().state().unknownTo(entity);
      if (!own.isExempt()) {
        slots
            .computeIfAbsent(parent.plan().stem() + own.suffix(), s -> new ArrayList<>())
            .add(parent);
      }
    }
    return slots;
  }

  private void addSlot(String name, List<Swatch> parents, List<Family> families) {
    List<List<Swatch>> parentsByState =
        states.stream()
            .map(
                state ->
                    parents.stream().filter(p -> Parents.carries(p.plan(), entity, state)).toList())
            .toList();
    if (!parents.isEmpty() && parentsByState.get(0).isEmpty()) {
      return; // Pruning left only states of this parent.
    }
    for (int rung = 0; rung < entity.rungs().size(); rung++) {
      List<List<Goal>> goalsByState = goals(entity.rungs().get(rung));
      for (int tint = 0; tint < tints; tint++) {
        for (Direction direction : directions) {
          String tail =
              (tints > 1 ? "-" + Names.kebab(entity.colors().get(tint).palette()) : "")
                  + (direction == directions.get(0) ? "" : "-inverse");
          String stem = name + (entity.rungs().size() > 1 ? "-" + rung : "") + tail;
          List<Plan> plans = new ArrayList<>();
          for (int i = 0; i < states.size(); i++) {
            List<Swatch> on = parentsByState.get(i);
            if (parents.isEmpty() || !on.isEmpty()) {
              plans.add(
                  new Plan(
                      entity, stem, rung, states.get(i), on, entity.usage(), goalsByState.get(i)));
            }
          }
          families.add(new Family(tint, direction, name + tail, plans));
        }
      }
    }
  }

  private List<List<Goal>> goals(double declared) {
    return states.stream()
        .map(
            state ->
                work.modes().stream()
                    .map(mode -> Goal.of(work.theme(), entity, declared, state, mode))
                    .toList())
        .toList();
  }
}
