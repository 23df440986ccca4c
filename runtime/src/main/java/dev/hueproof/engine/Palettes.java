package dev.hueproof.engine;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.PaletteDefinition;
import dev.hueproof.model.SolvedMode;
import java.util.ArrayList;
import java.util.List;

/** Turns a palette into a ramp for each mode, and its token. */
final class Palettes {
  private Palettes() {}

  static void solve(PaletteDefinition palette, Workspace work) {
    List<Ramp> ramps = new ArrayList<>();
    List<Rgba> previous = List.of();
    for (SolvedMode mode : work.modes()) {
      List<Rgba> stops =
          palette.stops().stream()
              .map(stop -> Evaluator.evaluate(stop, mode, palette.site(), work))
              .toList();
      ramps.add(stops.equals(previous) ? ramps.get(ramps.size() - 1) : Ramp.of(palette, stops));
      previous = stops;
    }
    work.setRamps(palette, ramps);
    List<Rgba> values = ramps.stream().map(Ramp::source).toList();
    work.add(new Swatch(Plan.unchecked(palette, ""), values, work.modes()));
  }
}
