package dev.hueproof.engine.solve;

import dev.hueproof.annotation.Scale;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Luminance;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.PaletteDefinition;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Adds the steps of a palette's scale. */
public final class ScaleSolver {
  private static final List<String> HUNDREDS =
      List.of("50", "100", "200", "300", "400", "500", "600", "700", "800", "900", "950");
  private static final double[] HUNDREDS_LIGHTNESS = {
    0.972, 0.94, 0.888, 0.812, 0.71, 0.62, 0.535, 0.465, 0.4, 0.345, 0.255
  };
  private static final List<String> SHADES =
      List.of("lightest", "lighter", "light", "base", "dark", "darker", "darkest");
  private static final double[] SHADES_LIGHTNESS = {0.975, 0.9, 0.77, 0.62, 0.48, 0.34, 0.2};

  private ScaleSolver() {}

  public static void solve(PaletteDefinition palette, Workspace work) {
    if (work.rampsOf(palette).isEmpty() || work.isOversized()) {
      return; // A cycle or a limit, which is reported.
    }
    if (palette.scale() == Scale.RADIX) {
      RadixScale.solve(palette, work);
    } else if (palette.scale() == Scale.TAILWIND) {
      add(palette, HUNDREDS, HUNDREDS_LIGHTNESS, work);
    } else {
      add(palette, SHADES, SHADES_LIGHTNESS, work);
    }
  }

  private static void add(
      PaletteDefinition palette, List<String> names, double[] ladder, Workspace work) {
    // Modes in which the palette has the same colours share one ramp.
    IdentityHashMap<Ramp, List<Rgba>> solved = new IdentityHashMap<>();
    List<List<Rgba>> byMode = new ArrayList<>();
    for (Ramp ramp : work.rampsOf(palette)) {
      byMode.add(solved.computeIfAbsent(ramp, each -> steps(each, ladder)));
    }
    for (int i = 0; i < names.size(); i++) {
      work.add(
          new ColoredToken(
              PlannedToken.unchecked(palette, "-" + names.get(i)), column(byMode, i), work.page()));
    }
  }

  static List<Rgba> column(List<List<Rgba>> byMode, int step) {
    List<Rgba> column = new ArrayList<>();
    for (List<Rgba> steps : byMode) {
      column.add(steps.get(step));
    }
    return column;
  }

  private static List<Rgba> steps(Ramp ramp, double[] ladder) {
    double own = Luminance.toLightness(ramp.source().luminance());
    int anchor = nearest(ladder, own);
    Oklch source = ramp.source().toOklch();
    List<Rgba> steps = new ArrayList<>();
    for (int i = 0; i < ladder.length; i++) {
      // The source colour replaces the nearest step. Its neighbours move half as far, which keeps
      // the steps even.
      boolean follows = Math.abs(i - anchor) == 1 && i > 0 && i < ladder.length - 1;
      double lightness = ladder[i] + (follows ? (own - ladder[anchor]) / 2 : 0);
      Ramp shaped = ramp.times(ramp.path().holdsOneHue() ? gain(source, lightness / own) : 1);
      steps.add(i == anchor ? ramp.source() : shaped.at(Luminance.ofLightness(lightness)).toRgba());
    }
    return steps;
  }

  /**
   * The factor for a step's chroma. A dark source has little chroma, so its lighter steps need more
   * or they look grey.
   */
  private static double gain(Oklch source, double timesLighter) {
    boolean deep = source.chroma() > 0.04 && source.lightness() < 0.5;
    return deep
        ? Math.max(
            1, Math.min(Math.min(timesLighter, 0.55 / source.lightness()), 0.17 / source.chroma()))
        : 1;
  }

  /** The index of the rung nearest to a lightness. */
  static int nearest(double[] ladder, double lightness) {
    int nearest = 0;
    for (int i = 1; i < ladder.length; i++) {
      nearest =
          Math.abs(ladder[i] - lightness) < Math.abs(ladder[nearest] - lightness) ? i : nearest;
    }
    return nearest;
  }
}
