package dev.hueproof.engine.proof;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.List;

/** Measures the pairs that a theme declares with {@code on}, from the tokens' final values. */
public final class Checker {
  private Checker() {}

  /** A pair for each parent in each mode. With no parent, the background has an empty name. */
  public static List<Pair> measure(ColoredToken token, List<SolvedMode> modes) {
    PlannedToken plan = token.plan();
    if (plan.goals().isEmpty()) {
      return List.of();
    }
    String name = token.name();
    List<Pair> pairs = new ArrayList<>();
    for (SolvedMode mode : modes) {
      if (plan.parents().isEmpty()) {
        pairs.add(measure(token, name, mode, "", plan.behind(mode)));
      }
      for (ColoredToken parent : plan.parents()) {
        pairs.add(measure(token, name, mode, parent.name(), parent.looks(mode)));
      }
    }
    return List.copyOf(pairs);
  }

  private static Pair measure(
      ColoredToken token, String name, SolvedMode mode, String parent, List<Paint> behind) {
    PlannedToken plan = token.plan();
    boolean scrim =
        plan.member() instanceof EntityDefinition entity
            && entity.kind() == EntityDefinition.Kind.SCRIM;
    // A scrim's contrast is that of its colour; how much shows through is a separate choice.
    Rgba front = scrim ? token.in(mode).withAlpha(1) : token.in(mode);
    Measurement worst = Measurement.of(front, behind, plan.goals().get(mode.ordinal()).required());
    return new Pair(
        mode,
        name,
        parent,
        worst.behind(),
        plan.usage(),
        plan.state().isExempt(),
        worst.required(),
        worst.ratio(),
        worst.lc());
  }
}
