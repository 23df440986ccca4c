package dev.hueproof.processor.fix;

import dev.hueproof.processor.read.Inheritance;

/** A theme as it is saved, from which drafts start. */
public interface Editable {
  /** What the interface inherits, and what it states itself. */
  Inheritance theme();

  /** The draft with no edits. */
  Draft draft();

  /** Whether a draft could be written back as Java. */
  default boolean canWrite(Draft draft) {
    return true;
  }
}
