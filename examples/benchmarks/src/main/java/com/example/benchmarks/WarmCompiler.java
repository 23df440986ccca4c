package com.example.benchmarks;

import java.util.Arrays;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/**
 * Runs javac again and again in one JVM, as Gradle and IDEs do. The compiler gets warm, but each
 * run loads the processor anew. It prints the median seconds of the later runs.
 */
public final class WarmCompiler {
  private static final int WARM_UP = 40;
  private static final int TIMED = 21;

  private WarmCompiler() {}

  /** Takes javac's arguments. */
  public static void main(String[] args) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    double[] seconds = new double[WARM_UP + TIMED];
    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      if (compiler.run(null, null, null, args) != 0) {
        throw new IllegalStateException("the project does not compile");
      }
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds, WARM_UP, seconds.length);
    System.out.println(seconds[WARM_UP + TIMED / 2]);
  }
}
