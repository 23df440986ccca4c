package dev.hueproof.engine.solve;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.ColorDefinition;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.List;

/** Gives values to the colours that a theme states or imports. */
public final class GivenColorSolver {
  private GivenColorSolver() {}

  public static void solve(ColorDefinition color, Workspace work) {
    List<Rgba> values = new ArrayList<>();
    for (SolvedMode mode : work.modes()) {
      EntityDefinition.PinnedColor given = color.byMode().get(mode.ordinal());
      if (given.color() instanceof ColorExpression.Unknown) {
        work.distrust(color.site());
      }
      values.add(ExpressionEvaluator.evaluate(given.color(), mode, given.site(), work));
    }
    work.add(new ColoredToken(PlannedToken.unchecked(color, ""), values, work.page()));
  }

  /** For each mode, the token that it is a plain reference to, or empty. */
  public static List<String> aliases(ColorDefinition color, Workspace work) {
    List<String> aliases = new ArrayList<>();
    for (EntityDefinition.PinnedColor given : color.byMode()) {
      ColoredToken other =
          given.color() instanceof ColorExpression.Reference reference
              ? work.token(reference.name())
              : null;
      aliases.add(other == null ? "" : other.plan().name());
    }
    return List.copyOf(aliases);
  }
}
