package dev.hueproof.engine.solve;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.PaletteDefinition;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.List;

/** Turns a palette into a ramp for each mode, and its token. */
public final class PaletteSolver {
  private PaletteSolver() {}

  public static void solve(PaletteDefinition palette, Workspace work) {
    List<Ramp> ramps = new ArrayList<>();
    List<Rgba> previous = List.of();
    for (SolvedMode mode : work.modes()) {
      List<Rgba> stops = ExpressionEvaluator.evaluate(palette.stops(), mode, palette.site(), work);
      ramps.add(stops.equals(previous) ? ramps.get(ramps.size() - 1) : Ramp.of(palette, stops));
      previous = stops;
    }
    work.setRamps(palette, ramps);
    List<Rgba> values = ramps.stream().map(Ramp::source).toList();
    work.add(new ColoredToken(PlannedToken.unchecked(palette, ""), values, work.page()));
  }
}
