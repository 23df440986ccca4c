package dev.hueproof.theme;

import java.lang.ref.WeakReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Polls the desktop's appearance, since the JDK is not told when it changes. */
final class SystemWatch {
  private static final long INTERVAL_MILLIS = 3000;

  private SystemWatch() {}

  /** The thread ends when it is interrupted, or when nothing else holds the switch. */
  static Thread start(ThemeSwitch target, Supplier<SystemAppearance> system) {
    WeakReference<ThemeSwitch> reference = new WeakReference<>(target);
    Thread thread = new Thread(() -> poll(reference, system), "hueproof-system-appearance");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static void poll(
      WeakReference<ThemeSwitch> reference, Supplier<SystemAppearance> system) {
    try {
      do {
        Thread.sleep(INTERVAL_MILLIS);
      } while (report(reference.get(), system));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean report(@Nullable ThemeSwitch target, Supplier<SystemAppearance> system) {
    if (target != null) {
      target.systemIs(system.get());
    }
    return target != null;
  }
}
