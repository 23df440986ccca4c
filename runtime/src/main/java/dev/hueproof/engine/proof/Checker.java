package dev.hueproof.engine.proof;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The proof. It measures final 8-bit values with the public contrast formulas and uses none of the
 * solver's search code, so a bug there can fail a compile but cannot ship an unreadable pair.
 */
public final class Checker {
  private Checker() {}

  /** A pair for each parent in each mode. With no parent, the background has an empty name. */
  public static List<Pair> measure(ColoredToken token, List<SolvedMode> modes) {
    PlannedToken plan = token.plan();
    if (plan.goals().isEmpty()) {
      return List.of();
    }
    String name = plan.name();
    List<Pair> pairs = new ArrayList<>();
    for (SolvedMode mode : modes) {
      if (plan.parents().isEmpty()) {
        pairs.add(measure(token, name, mode, "", mode.modeBackground()));
      }
      for (ColoredToken parent : plan.parents()) {
        Pair worst = null;
        for (Rgba look : parent.looks(mode)) {
          Pair pair = measure(token, name, mode, parent.plan().name(), look);
          worst = worst == null || margin(pair) < margin(worst) ? pair : worst;
        }
        pairs.add(Objects.requireNonNull(worst));
      }
    }
    return List.copyOf(pairs);
  }

  /** The share of its requirement that a pair reaches. Any failing pair ranks under any passing. */
  public static double margin(Pair pair) {
    Requirement required = pair.required();
    double share = pair.ratio() / required.ratio();
    share = required.lc() > 0 ? Math.min(share, pair.lc() / required.lc()) : share;
    return pair.passes() ? share : share - 1;
  }

  private static Pair measure(
      ColoredToken token, String name, SolvedMode mode, String parent, Rgba behind) {
    PlannedToken plan = token.plan();
    Requirement required = plan.goals().get(mode.ordinal()).required();
    boolean scrim =
        plan.member() instanceof EntityDefinition entity
            && entity.kind() == EntityDefinition.Kind.SCRIM;
    // A scrim's contrast is that of its colour; how much shows through is a separate choice.
    Rgba front = scrim ? token.in(mode).withAlpha(1) : token.in(mode);
    return new Pair(
        mode,
        name,
        parent,
        behind,
        plan.usage(),
        plan.state().isExempt(),
        required,
        Contrast.ratio(front, behind),
        required.lc() > 0 ? Math.abs(Contrast.lc(front, behind)) : 0);
  }
}
