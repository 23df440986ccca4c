package com.example.benchmarks;

import dev.hueproof.color.Hsl;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Vision;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.theme.Recoloring;
import dev.hueproof.token.ColorToken;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Solves the standard theme for a grid over the sRGB cube, and fails if any brand does. */
public final class BrandSweep {
  /** 47 cubed is the first cube over 100,000. */
  private static final int GRID = 47;

  /** The distance in OKLab that is just noticeable. */
  private static final double VISIBLE = 0.02;

  private BrandSweep() {}

  public static void main(String[] args) {
    long start = System.nanoTime();
    Set<String> brands = brands();
    DoubleSummaryStatistics steps =
        brands.parallelStream().mapToDouble(BrandSweep::smallestStep).summaryStatistics();
    System.out.printf(
        "%,d brands in %.0f s; the smallest step from rest to hover or press is %.4f in OKLab%n",
        steps.getCount(), (System.nanoTime() - start) / 1e9, steps.getMin());
    if (steps.getMin() < VISIBLE) {
      System.exit(1);
    }
  }

  private static Set<String> brands() {
    Set<String> brands = new LinkedHashSet<>();
    for (int i = 0; i < GRID * GRID * GRID; i++) {
      brands.add(
          new Rgba(level(i % GRID), level(i / GRID % GRID), level(i / GRID / GRID), 255).hex());
    }
    IntStream.range(0, 256).forEach(grey -> brands.add(new Rgba(grey, grey, grey, 255).hex()));
    IntStream.range(0, 360)
        .forEach(hue -> brands.add(new Hsl(hue, 1, 0.5).toSrgb().toRgba().hex()));
    return brands;
  }

  private static int level(int step) {
    return Math.round(step * 255f / (GRID - 1));
  }

  /** Zero for a brand that fails. */
  private static double smallestStep(String brand) {
    Recoloring<StandardMode> result = StandardTokens.theme().recolor(StandardTokens.BRAND, brand);
    if (result.theme().isEmpty()) {
      System.out.println(brand + ": " + result.problems());
      return 0;
    }
    ProvenTheme<StandardMode> theme = result.orElseThrow();
    double smallest = 1;
    for (ColorToken<StandardMode> token : StandardTokens.colors()) {
      String name = token.name();
      if (name.endsWith("-hover") || name.endsWith("-press")) {
        for (StandardMode mode : StandardMode.values()) {
          Rgba rest = theme.color(name.substring(0, name.lastIndexOf('-')), mode);
          double step = Vision.TYPICAL.difference(rest, theme.get(token, mode));
          if (step < VISIBLE) {
            System.out.printf("%s: %s in %s is only %.4f from rest%n", brand, name, mode, step);
          }
          smallest = Math.min(smallest, step);
        }
      }
    }
    return smallest;
  }
}
