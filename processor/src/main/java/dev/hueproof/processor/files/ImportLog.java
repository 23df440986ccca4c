package dev.hueproof.processor.files;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Tells whoever runs the compiler which files on disk its imports look for. The compiler's API
 * gives a processor no way to say so. A thread-local works, because the processor runs on its
 * caller's thread.
 */
public final class ImportLog {
  private static final ThreadLocal<Consumer<Path>> LISTENER = new ThreadLocal<>();

  private ImportLog() {}

  /** Runs the work, and tells the listener each file that an import tries, even a missing one. */
  public static <T> T during(Supplier<T> work, Consumer<Path> listener) {
    LISTENER.set(listener);
    try {
      return work.get();
    } finally {
      LISTENER.remove();
    }
  }

  static void note(Path file) {
    Consumer<Path> listener = LISTENER.get();
    if (listener != null) {
      listener.accept(file);
    }
  }
}
