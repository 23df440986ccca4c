package dev.hueproof.engine;

import dev.hueproof.annotation.Direction;
import java.util.List;

/**
 * A token and its states, which are solved together.
 *
 * @param tint the index of its colour
 * @param direction never {@code BOTH}
 * @param ladder the same for families that differ only in their rung
 * @param plans the rest state first
 */
record Family(int tint, Direction direction, String ladder, List<Plan> plans) {
  Plan rest() {
    return plans.get(0);
  }

  Family on(Swatch parent) {
    return new Family(
        tint, direction, ladder, plans.stream().map(p -> p.on(List.of(parent))).toList());
  }
}
