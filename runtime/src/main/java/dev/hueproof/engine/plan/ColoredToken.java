package dev.hueproof.engine.plan;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.List;

/**
 * A planned token with its colours. It is compared by identity, because comparing by value would
 * walk all its parents.
 */
public final class ColoredToken {
  private final PlannedToken plan;
  private final List<Rgba> values;
  private final List<List<Rgba>> looks;

  public ColoredToken(PlannedToken plan, List<Rgba> values, List<SolvedMode> modes) {
    this.plan = plan;
    this.values = List.copyOf(values);
    this.looks = new ArrayList<>(modes.size());
    for (SolvedMode mode : modes) {
      looks.add(looks(plan, values.get(mode.ordinal()), mode));
    }
  }

  public PlannedToken plan() {
    return plan;
  }

  public List<Rgba> values() {
    return values;
  }

  public Rgba in(SolvedMode mode) {
    return values.get(mode.ordinal());
  }

  /**
   * The opaque colours that people see: the token itself, or if it is translucent, the token over
   * each thing behind it.
   */
  public List<Rgba> looks(SolvedMode mode) {
    return looks.get(mode.ordinal());
  }

  public static List<Rgba> looks(PlannedToken plan, Rgba value, SolvedMode mode) {
    return value.isOpaque()
        ? List.of(value)
        : plan.behind(mode).stream().map(value::over).distinct().toList();
  }

  /** The token as the facts of a problem. */
  public Finding.NamedColor named(SolvedMode mode) {
    return new Finding.NamedColor(plan.member().name(), plan.label(), in(mode));
  }
}
