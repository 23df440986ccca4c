package dev.hueproof.theme;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells listeners of changes, one at a time and in order, without keeping their owners alive. */
final class Listeners {
  private final List<Entry<?>> entries = new CopyOnWriteArrayList<>();
  private final Supplier<ActiveTheme> current;
  private boolean telling;
  private boolean changedMeanwhile;

  private static final class Entry<T> {
    private final WeakReference<T> owner;
    private final BiConsumer<? super T, ActiveTheme> listener;
    private @Nullable ActiveTheme told;

    Entry(T owner, BiConsumer<? super T, ActiveTheme> listener) {
      this.owner = new WeakReference<>(owner);
      this.listener = listener;
    }

    void tell(ActiveTheme theme) {
      T target = owner.get();
      if (target != null && !theme.equals(told)) {
        told = theme;
        listener.accept(target, theme);
      }
    }
  }

  Listeners(Supplier<ActiveTheme> current) {
    this.current = current;
  }

  <T> Runnable add(T owner, BiConsumer<? super T, ActiveTheme> listener) {
    Entry<T> entry = new Entry<>(owner, listener);
    // No other thread knows of it yet, so it can be told here and now.
    ActiveTheme first = current.get();
    entry.tell(first);
    entries.removeIf(each -> each.owner.refersTo(null));
    entries.add(entry);
    if (!first.equals(current.get())) {
      tell();
    }
    return () -> entries.remove(entry);
  }

  /**
   * No lock is held while a listener runs. If another thread is already calling listeners, that
   * thread delivers this change too.
   */
  void tell() {
    synchronized (this) {
      changedMeanwhile = true;
      if (telling) {
        return;
      }
      telling = true;
    }
    while (takeChange()) {
      ActiveTheme theme = current.get();
      entries.removeIf(entry -> entry.owner.refersTo(null));
      for (Entry<?> entry : entries) {
        try {
          entry.tell(theme);
        } catch (RuntimeException | Error e) {
          // One broken listener must not leave the rest of the screen in the old theme.
          Thread thread = Thread.currentThread();
          thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
        }
      }
    }
  }

  private synchronized boolean takeChange() {
    telling = changedMeanwhile;
    changedMeanwhile = false;
    return telling;
  }
}
