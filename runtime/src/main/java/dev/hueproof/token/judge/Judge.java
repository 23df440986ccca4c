package dev.hueproof.token.judge;

import dev.hueproof.annotation.Usage;
import java.util.Optional;

/** Asks a theme's proof about what an application puts together at run time. */
public interface Judge {
  /** Why the change would leave some text unproven, or empty if it would not. */
  Optional<String> objection(SlotChange change);

  /** Why one token is not proven on another for a usage, or empty if it is. */
  Optional<String> objection(String foreground, String background, Usage usage);
}
