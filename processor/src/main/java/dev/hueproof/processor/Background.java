package dev.hueproof.processor;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** A result that a thread of its own works out. */
final class Background<T> {
  private final FutureTask<T> task;
  private final Thread thread;

  private Background(Supplier<T> work) {
    this.task = new FutureTask<>(work::get);
    this.thread = new Thread(task, "hueproof");
  }

  /** Starts the work. */
  static <T> Background<T> start(Supplier<T> work) {
    Background<T> started = new Background<>(work);
    started.thread.setDaemon(true);
    started.thread.start();
    return started;
  }

  /** Waits until the thread has ended, and gives what the work gave or throws what it threw. */
  T join() {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          thread.join();
          return task.get();
        } catch (InterruptedException e) {
          // The work is short, and leaving now would let its thread outlive the compile.
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
