package dev.hueproof.engine.plan;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.SolvedMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A planned token with its colours. It is compared by identity, because comparing by value would
 * walk all its parents.
 */
public final class ColoredToken {
  private final PlannedToken plan;
  private final String name;
  private final List<Rgba> values;
  private final Page page;

  /** By mode, once known. A deep stack of translucent parents would be slow to walk each time. */
  private final Map<Integer, List<Paint>> blends = new HashMap<>();

  private int blendedOver;

  public ColoredToken(PlannedToken plan, List<Rgba> values, Page page) {
    this.plan = plan;
    this.name = plan.name();
    this.values = List.copyOf(values);
    this.page = page;
  }

  public PlannedToken plan() {
    return plan;
  }

  public String name() {
    return name;
  }

  public List<Rgba> values() {
    return values;
  }

  public Rgba in(SolvedMode mode) {
    return values.get(mode.ordinal());
  }

  /** What people see: the token itself, or if it is translucent, it over each thing behind it. */
  public List<Paint> looks(SolvedMode mode) {
    Rgba value = in(mode);
    if (value.isOpaque()) {
      return List.of(Paint.solid(value));
    }
    if (blendedOver != page.version()) {
      blends.clear();
      blendedOver = page.version();
    }
    List<Paint> looks = blends.get(mode.ordinal());
    if (looks == null) {
      looks =
          Paint.cover(
              plan.parents().isEmpty() ? page.behind(this, mode) : plan.behind(mode), value);
      blends.put(mode.ordinal(), looks);
    }
    return looks;
  }

  /** The token as the facts of a problem. */
  public Finding.NamedColor named(SolvedMode mode) {
    return new Finding.NamedColor(plan.member().name(), plan.label(), in(mode));
  }
}
