package dev.hueproof.model.problem;

import dev.hueproof.color.Rgba;

/** The way out of a {@link Finding.Shortfall}. */
public sealed interface Advice {
  /**
   * Pin this colour in place of the one that fails.
   *
   * @param forOneMode whether it would fail in the other modes that the present pin covers
   */
  record NearestPassing(Rgba color, boolean forOneMode) implements Advice {}

  /** Why no other colour is offered. */
  enum Obstacle implements Advice {
    NO_ROOM_ON_BACKGROUND,
    NO_ROOM_ON_PARENT,
    NO_ROOM_ON_ALL_PARENTS,
    FIXED_ACROSS_MODES,
    NEITHER_BLACK_NOR_WHITE,
    WRONG_SIDE
  }
}
