package dev.hueproof.audit;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * The part of a toolkit's window that is audited.
 *
 * @param <C> the toolkit's type of component
 */
public interface Screen<C> {
  /** Does some work on the toolkit's thread, and waits for it. The other methods run there. */
  <T> T onItsThread(Supplier<T> work);

  /** Makes a change of mode, and brings it to any component that the toolkit would miss. */
  default void restyle(Runnable change) {
    change.run();
  }

  /** Measures the text that shows now. */
  void inspect(Findings<C> findings);

  /** The component around another, if there is one. */
  Optional<C> parent(C component);

  /** Names a component for a report. */
  String path(C component);
}
