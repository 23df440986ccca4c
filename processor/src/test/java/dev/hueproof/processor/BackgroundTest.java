package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class BackgroundTest {
  @Test
  void joiningEndsTheThreadEvenWhenInterrupted() {
    Background<Thread> work = Background.start(Thread::currentThread);
    Thread.currentThread().interrupt();
    Thread worker = work.join();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(worker.isAlive()).isFalse();
  }

  @Test
  void joiningThrowsWhatTheWorkThrew() {
    Background<Integer> work = Background.start(() -> Integer.valueOf("x"));
    assertThrows(NumberFormatException.class, work::join);
  }
}
