package dev.hueproof.desktop.swing;

import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Runs work on Swing's event thread, and waits for it. */
final class EventThread {
  private EventThread() {}

  static <T> T get(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
  }

  static void run(Runnable work) {
    CompletableFuture.runAsync(work, EventQueue::invokeLater).join();
  }
}
