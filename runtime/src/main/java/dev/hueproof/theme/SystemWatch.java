package dev.hueproof.theme;

import java.lang.ref.WeakReference;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Polls the desktop's appearance, since the JDK is not told when it changes. */
final class SystemWatch {
  private static final long INTERVAL_MILLIS = 3000;

  private SystemWatch() {}

  /** The thread ends when it is interrupted, or when nothing else holds the switch. */
  static Thread start(ThemeSwitch target, Supplier<Optional<SystemAppearance>> system) {
    WeakReference<ThemeSwitch> reference = new WeakReference<>(target);
    Thread thread = new Thread(() -> poll(reference, system), "hueproof-system-appearance");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static void poll(
      WeakReference<ThemeSwitch> reference, Supplier<Optional<SystemAppearance>> system) {
    boolean failing = false;
    try {
      for (Thread.sleep(INTERVAL_MILLIS);
          !reference.refersTo(null);
          Thread.sleep(INTERVAL_MILLIS)) {
        try {
          system.get().ifPresent(appearance -> report(reference.get(), appearance));
          failing = false;
        } catch (RuntimeException e) {
          // The next answer may be fine, so the watch goes on. A run of failures is reported once.
          if (!failing) {
            Thread.currentThread()
                .getUncaughtExceptionHandler()
                .uncaughtException(Thread.currentThread(), e);
          }
          failing = true;
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static void report(@Nullable ThemeSwitch target, SystemAppearance appearance) {
    if (target != null) {
      target.systemIs(appearance);
    }
  }
}
