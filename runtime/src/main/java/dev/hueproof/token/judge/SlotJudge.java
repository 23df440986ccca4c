package dev.hueproof.token.judge;

import java.util.Optional;

/** Judges a change to a slot at run time. */
public interface SlotJudge {
  /** Why the change would leave some text unproven, or empty if it would not. */
  Optional<String> objection(SlotChange change);
}
