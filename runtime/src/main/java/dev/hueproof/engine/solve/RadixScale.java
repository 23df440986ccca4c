package dev.hueproof.engine.solve;

import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Luminance;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.Backdrop;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Goal;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.engine.plan.State;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.search.Search;
import dev.hueproof.engine.search.Side;
import dev.hueproof.model.definition.PaletteDefinition;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Twelve steps for each mode, with the jobs that Radix Colors gives them: 1 and 2 backgrounds, 3 to
 * 5 fills, 6 to 8 borders, 9 and 10 solids, 11 and 12 text.
 */
final class RadixScale {
  private static final int STEPS = 12;

  // Indexes, one less than the steps' names.
  private static final int BACKGROUNDS = 3;
  private static final int SOLID = 8;
  private static final int TEXT = 10;

  // Lightness on white and on #121212, and chroma as a share of the solid step's.
  private static final double[] LIGHT = {
    .992, .981, .958, .933, .903, .865, .815, .745, .6, .57, .52, .3
  };
  private static final double[] DARK = {
    .188, .212, .26, .298, .338, .385, .445, .52, .58, .62, .775, .92
  };
  private static final double[] LIGHT_CHROMA = {
    .02, .06, .14, .24, .33, .42, .52, .68, 1, .98, .92, .47
  };
  private static final double[] DARK_CHROMA = {
    .09, .13, .3, .43, .5, .55, .61, .72, 1, .94, .75, .32
  };
  private static final double DARK_BACKGROUND = 0.182;

  private RadixScale() {}

  static void solve(PaletteDefinition palette, Workspace work) {
    List<SolvedMode> modes = work.modes();
    List<Goal> text = modes.stream().map(mode -> Goal.text(work.theme(), mode)).toList();
    List<List<Rgba>> byMode =
        modes.stream()
            .map(
                mode ->
                    steps(
                        work.rampsOf(palette).get(mode.ordinal()), mode, text.get(mode.ordinal())))
            .toList();
    List<ColoredToken> steps = new ArrayList<>();
    for (int i = 0; i < STEPS; i++) {
      PlannedToken plan = PlannedToken.unchecked(palette, "-" + (i + 1));
      plan =
          i < TEXT
              ? plan
              : proven(plan, List.copyOf(steps.subList(0, BACKGROUNDS)), Usage.TEXT, text);
      steps.add(new ColoredToken(plan, ScaleSolver.column(byMode, i), work.page()));
    }
    steps.forEach(work::add);
    for (int i = 0; i < STEPS; i++) {
      ColoredToken step = steps.get(i);
      List<Rgba> twins =
          modes.stream().map(m -> translucent(step.in(m), m.modeBackground())).toList();
      work.add(
          new ColoredToken(PlannedToken.unchecked(palette, "-a" + (i + 1)), twins, work.page()));
    }
    for (int i = 0; i < STEPS; i++) {
      work.add(
          onColor(PlannedToken.unchecked(palette, "-on-" + (i + 1)), steps.get(i), byMode, work));
    }
  }

  private static PlannedToken proven(
      PlannedToken plan, List<ColoredToken> parents, Usage usage, List<Goal> goals) {
    return new PlannedToken(plan.member(), plan.stem(), 0, State.REST, parents, usage, goals);
  }

  private static List<Rgba> steps(Ramp ramp, SolvedMode mode, Goal text) {
    Rgba source = ramp.source().over(mode.modeBackground());
    double own = Luminance.toLightness(source.luminance());
    // The solid step has no fixed lightness: it takes any mid tone, and any vivid light one.
    boolean solid =
        own >= 0.45 && (own <= 0.74 || (own < 0.97 && source.toOklch().chroma() >= 0.09));
    int anchor = solid ? SOLID : ScaleSolver.nearest(ladder(mode), own);
    List<Rgba> steps = steps(ramp, source, anchor, mode, text);
    return steps.contains(source) ? steps : steps(ramp, source, SOLID, mode, text);
  }

  private static List<Rgba> steps(Ramp ramp, Rgba source, int anchor, SolvedMode mode, Goal text) {
    double[] ladder = ladder(mode);
    double[] chroma = mode.isDarkMode() ? DARK_CHROMA : LIGHT_CHROMA;
    if (anchor == SOLID) {
      double own = Luminance.toLightness(source.luminance());
      ladder[SOLID + 1] = own + (mode.isDarkMode() && own < 0.9 ? 0.04 : -0.03);
      liftForBrightSolid(ladder, own, mode);
    }
    // A very light or dark source has less chroma than its solid step should, so the chroma is
    // scaled up.
    Ramp flat = ramp.flat().times(Math.min(3, 1 / chroma[anchor]));
    double brightness = anchor == SOLID ? Math.max(0, source.luminance() - 0.35) : 0;
    List<Rgba> steps = new ArrayList<>();
    for (int i = 0; i < STEPS; i++) {
      double share =
          chroma[i] * (!mode.isDarkMode() && i < SOLID ? 1 + 3 * brightness * (1 - chroma[i]) : 1);
      Ramp shaped = flat.times(Math.min(1, share));
      Rgba step = i == anchor ? source : shaped.at(Luminance.ofLightness(ladder[i])).toRgba();
      steps.add(i < TEXT ? step : readable(step, shaped, steps, mode, text));
    }
    return steps;
  }

  /**
   * Yellows look muddy at the usual lightness, so their other steps stay nearer to the solid one.
   */
  private static void liftForBrightSolid(double[] ladder, double solid, SolvedMode mode) {
    double lift = Math.max(0, solid - 0.75);
    if (mode.isDarkMode()) {
      ladder[TEXT] += lift * 0.6;
      ladder[TEXT + 1] += lift * 0.12;
    } else {
      for (int i = 1; i < SOLID; i++) {
        ladder[i] += (ladder[0] - ladder[i]) * lift;
      }
    }
  }

  /** The lightness of each step, stretched to start from the mode's own background. */
  private static double[] ladder(SolvedMode mode) {
    double background = Luminance.toLightness(mode.modeBackground().luminance());
    double[] ladder = (mode.isDarkMode() ? DARK : LIGHT).clone();
    for (int i = 0; i < SOLID; i++) {
      // On pure black the first steps keep their places, or they would all be black too.
      double start = Math.max(background, DARK_BACKGROUND - 0.03);
      ladder[i] =
          mode.isDarkMode()
              ? start + (ladder[i] - DARK_BACKGROUND) * (1 - start) / (1 - DARK_BACKGROUND)
              : ladder[i] * background;
    }
    return ladder;
  }

  private static Rgba readable(Rgba step, Ramp ramp, List<Rgba> steps, SolvedMode mode, Goal text) {
    List<Backdrop> backdrops =
        steps.subList(0, BACKGROUNDS).stream()
            .map(color -> new Backdrop(mode, color, text))
            .toList();
    Search search = new Search(ramp, Side.allowed(Direction.AUTO, backdrops), backdrops);
    Rgba nearest = search.accepts(step) ? step : search.nearest(step.luminance(), Goal::required);
    return nearest == null ? search.leastBad(step.luminance()) : nearest;
  }

  /** Nothing has 7:1 on a mid tone, so at AAA such a step's on-colour is proven as large text. */
  private static ColoredToken onColor(
      PlannedToken plan, ColoredToken step, List<List<Rgba>> byMode, Workspace work) {
    List<Rgba> values = new ArrayList<>();
    List<Goal> goals = new ArrayList<>();
    Usage usage = Usage.TEXT;
    for (SolvedMode mode : work.modes()) {
      Rgba behind = step.in(mode);
      double floor = Requirement.floor(Usage.TEXT, mode.definition().level());
      if (Math.max(Contrast.ratio(Rgba.WHITE, behind), Contrast.ratio(Rgba.BLACK, behind))
          < floor) {
        usage = Usage.LARGE_TEXT;
        floor = Requirement.floor(usage, Level.AAA);
      }
      double needed = floor;
      List<Rgba> steps = byMode.get(mode.ordinal());
      values.add(
          List.of(steps.get(STEPS - 1), steps.get(0), Rgba.WHITE, Rgba.BLACK).stream()
              .filter(color -> Contrast.ratio(color, behind) >= needed)
              .max(Comparator.comparing(color -> suits(color, behind)))
              .orElseThrow());
      goals.add(Goal.exactly(new Requirement(floor, 0)));
    }
    return new ColoredToken(proven(plan, List.of(step), usage, goals), values, work.page());
  }

  private static boolean suits(Rgba label, Rgba behind) {
    return label.luminance() > behind.luminance() == behind.luminance() < Luminance.PREFERS_BLACK;
  }

  /** The most transparent colour that gives exactly the step when painted over the background. */
  private static Rgba translucent(Rgba step, Rgba background) {
    return IntStream.range(1, 255)
        .mapToObj(
            alpha ->
                new Rgba(
                    unblend(step.red(), background.red(), alpha),
                    unblend(step.green(), background.green(), alpha),
                    unblend(step.blue(), background.blue(), alpha),
                    alpha))
        .filter(twin -> twin.over(background).equals(step))
        .findFirst()
        .orElse(step);
  }

  private static int unblend(int wanted, int behind, int alpha) {
    return (int) Math.max(0, Math.min(255, Math.round(behind + (wanted - behind) * 255.0 / alpha)));
  }
}
