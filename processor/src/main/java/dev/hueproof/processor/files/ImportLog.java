package dev.hueproof.processor.files;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Tells whoever runs the compiler which files on disk its imports look for. A processor has no
 * channel for that, but it runs on its caller's thread.
 */
public final class ImportLog {
  private static final ThreadLocal<Consumer<Path>> LISTENER = new ThreadLocal<>();

  private ImportLog() {}

  /** Does the work. The listener hears of each file before it is read, and of those not there. */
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
