package com.example.benchmarks;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Hsl;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Vision;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.theme.Recoloring;
import dev.hueproof.token.DesignToken;
import dev.hueproof.token.ThemeMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves the standard theme for a grid of brands over the sRGB cube, and for random brands on
 * random pages. It fails if any has a fault. The arguments are the grid's steps and the number of
 * pages.
 */
public final class BrandSweep {
  /** 47 cubed is the first cube over 100,000. */
  private static final int GRID = 47;

  private static final int PAGES = 10_000;

  /** The distance in OKLab that is just noticeable. */
  private static final double VISIBLE = 0.02;

  /** The distance in OKLab that a status keeps from the main button. */
  private static final double APART = 0.05;

  private BrandSweep() {}

  public static void main(String[] args) {
    List<Map<String, String>> brands = brands(args.length > 0 ? Integer.parseInt(args[0]) : GRID);
    List<Map<String, String>> pages = pages(args.length > 1 ? Integer.parseInt(args[1]) : PAGES);
    // Some pages leave a colour no room for a visible hover, so steps count on the preset's own.
    long faulty =
        sweep(StandardTokens.theme(), brands, VISIBLE)
            + sweep(BackedTokens.theme(), pages, 0)
            + sweep(PinnedTokens.theme(), pages, 0);
    if (faulty > 0) {
      System.exit(1);
    }
  }

  private static List<Map<String, String>> brands(int grid) {
    Set<String> brands = new LinkedHashSet<>();
    int[] levels = IntStream.range(0, grid).map(i -> Math.round(i * 255f / (grid - 1))).toArray();
    for (int i = 0; i < grid * grid * grid; i++) {
      brands.add(
          new Rgba(levels[i % grid], levels[i / grid % grid], levels[i / grid / grid], 255).hex());
    }
    IntStream.range(0, 256).forEach(grey -> brands.add(new Rgba(grey, grey, grey, 255).hex()));
    IntStream.range(0, 360)
        .forEach(hue -> brands.add(new Hsl(hue, 1, 0.5).toSrgb().toRgba().hex()));
    return brands.stream().map(brand -> Map.of("brand", brand)).toList();
  }

  private static List<Map<String, String>> pages(int count) {
    Random random = new Random(1);
    List<Map<String, String>> pages = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String brand = String.format("#%06x", random.nextInt(1 << 24));
      pages.add(
          Map.of("brand", brand, "day", page(random, 0.65, 1), "night", page(random, 0, 0.4)));
    }
    return pages;
  }

  private static String page(Random random, double darkest, double lightest) {
    double lightness = random.nextDouble(darkest, lightest);
    return new Oklch(lightness, random.nextDouble(0.08), random.nextDouble(360)).toRgba().hex();
  }

  /** Prints each fault, and returns how many of the inputs have one. */
  private static <M extends ThemeMode> long sweep(
      ProvenTheme<M> theme, List<Map<String, String>> inputs, double leastStep) {
    long start = System.nanoTime();
    List<String> faulty =
        inputs.parallelStream()
            .flatMap(
                input -> {
                  List<String> faults = faults(theme.recolor(input), leastStep);
                  return faults.isEmpty() ? Stream.empty() : Stream.of(input + ": " + faults);
                })
            .toList();
    faulty.forEach(System.out::println);
    System.out.printf(
        "%s: %,d themes in %.0f s, %,d with a fault%n",
        theme, inputs.size(), (System.nanoTime() - start) / 1e9, faulty.size());
    return faulty.size();
  }

  private static <M extends ThemeMode> List<String> faults(Recoloring<M> result, double leastStep) {
    if (result.theme().isEmpty()) {
      return List.of(result.problems().toString());
    }
    ProvenTheme<M> theme = result.orElseThrow();
    List<String> faults = new ArrayList<>();
    for (M mode : theme.modes()) {
      for (DesignToken<M, ?> token : theme.tokens()) {
        if (isFaulty(token.name(), theme, mode, leastStep)) {
          faults.add(token.name() + " in " + mode.modeName());
        }
      }
    }
    return faults;
  }

  /** Finds a state that does not show, a status like the main button, and a loud disabled one. */
  private static <M extends ThemeMode> boolean isFaulty(
      String name, ProvenTheme<M> theme, M mode, double leastStep) {
    if (name.endsWith("-hover") || name.endsWith("-press")) {
      Rgba rest = theme.color(name.substring(0, name.lastIndexOf('-')), mode);
      return Vision.TYPICAL.difference(rest, theme.color(name, mode)) < leastStep;
    } else if (List.of("danger-fill", "success-fill", "warning-fill").contains(name)) {
      return Vision.TYPICAL.difference(theme.color("primary", mode), theme.color(name, mode))
          < APART;
    } else if (name.equals("primary-disabled") || name.endsWith("-fill-disabled")) {
      Rgba page = theme.color("page", mode);
      return Contrast.ratio(theme.color(name, mode), page)
          > Contrast.ratio(theme.color("secondary", mode), page);
    }
    return false;
  }
}
