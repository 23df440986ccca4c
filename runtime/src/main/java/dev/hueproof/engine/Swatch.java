package dev.hueproof.engine;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.SolvedMode;
import java.util.ArrayList;
import java.util.List;

/** A planned token with its colours. Compared by identity, as it holds all its ancestors. */
final class Swatch {
  private final Plan plan;
  private final List<Rgba> values;
  private final List<List<Rgba>> looks;

  Swatch(Plan plan, List<Rgba> values, List<SolvedMode> modes) {
    this.plan = plan;
    this.values = List.copyOf(values);
    this.looks = new ArrayList<>(modes.size());
    for (SolvedMode mode : modes) {
      looks.add(looks(plan, values.get(mode.ordinal()), mode));
    }
  }

  Plan plan() {
    return plan;
  }

  List<Rgba> values() {
    return values;
  }

  Rgba in(SolvedMode mode) {
    return values.get(mode.ordinal());
  }

  /** The opaque colours that it shows as: itself, or if translucent, itself over each parent. */
  List<Rgba> looks(SolvedMode mode) {
    return looks.get(mode.ordinal());
  }

  static List<Rgba> looks(Plan plan, Rgba value, SolvedMode mode) {
    return value.isOpaque()
        ? List.of(value)
        : plan.behind(mode).stream().map(value::over).distinct().toList();
  }
}
