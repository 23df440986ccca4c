package com.example.benchmarks;

import com.formdev.flatlaf.FlatLightLaf;
import dev.hueproof.swing.FlatLafTheme;
import dev.hueproof.theme.ThemeSwitch;

/**
 * Runs the named steps in a new JVM, and prints the microseconds that each took. It has no lambda,
 * which would warm the JVM for the steps.
 */
public final class Startup {
  private Startup() {}

  public static void main(String[] steps) {
    long[] took = new long[steps.length];
    for (int i = 0; i < steps.length; i++) {
      long start = System.nanoTime();
      run(steps[i]);
      took[i] = System.nanoTime() - start;
    }
    for (long nanos : took) {
      System.out.println(nanos / 1000);
    }
    System.exit(0);
  }

  private static Object run(String step) {
    return switch (step) {
      case "constant" -> StandardTokens.PRIMARY.in(StandardMode.LIGHT);
      case "name" -> StandardTokens.theme().name();
      case "proof" -> StandardTokens.theme().proof();
      case "pair" -> StandardTokens.TEXT.on(StandardTokens.CARD);
      case "install" -> FlatLafTheme.install(ThemeSwitch.of(StandardTokens.theme()));
      case "setup" -> FlatLightLaf.setup();
      default -> throw new IllegalArgumentException(step);
    };
  }
}
