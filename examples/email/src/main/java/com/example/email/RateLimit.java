package com.example.email;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;

/** Allows so many mails in any window of time. Thread-safe. */
final class RateLimit {
  private final int mails;
  private final Duration window;
  private final InstantSource clock;
  private final Deque<Instant> expiries = new ArrayDeque<>();

  RateLimit(int mails, Duration window, InstantSource clock) {
    if (mails < 1 || window.isNegative() || window.isZero()) {
      throw new IllegalArgumentException("cannot allow " + mails + " mails in " + window);
    }
    this.mails = mails;
    this.window = window;
    this.clock = clock;
  }

  /**
   * @throws Refusal saying how long to wait, if the window is full
   */
  synchronized void take() {
    Instant now = clock.instant();
    expiries.removeIf(expiry -> !expiry.isAfter(now));
    if (expiries.size() >= mails) {
      long wait = Duration.between(now, expiries.getFirst()).plusNanos(999_999_999).toSeconds();
      throw new Refusal(
          "the limit is %s test mails in %s s. Try again in %s s."
              .formatted(mails, window.toSeconds(), wait));
    }
    expiries.addLast(now.plus(window));
  }
}
