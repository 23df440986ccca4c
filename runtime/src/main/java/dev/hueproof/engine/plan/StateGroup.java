package dev.hueproof.engine.plan;

import dev.hueproof.annotation.Direction;
import java.util.List;

/**
 * A token and its states, which are solved together.
 *
 * @param tint the index of its colour
 * @param direction never {@code BOTH}
 * @param ladder the same for state groups that differ only in their rung
 * @param plans the rest state first
 */
public record StateGroup(int tint, Direction direction, String ladder, List<PlannedToken> plans) {
  public PlannedToken rest() {
    return plans.get(0);
  }

  public StateGroup on(ColoredToken parent) {
    return new StateGroup(
        tint, direction, ladder, plans.stream().map(p -> p.on(List.of(parent))).toList());
  }

  public StateGroup inAnyDirection() {
    return new StateGroup(tint, Direction.AUTO, ladder, plans);
  }
}
