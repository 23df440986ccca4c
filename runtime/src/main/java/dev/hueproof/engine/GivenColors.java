package dev.hueproof.engine;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.ColorDefinition;
import dev.hueproof.model.ColorExpression;
import dev.hueproof.model.EntityDefinition;
import dev.hueproof.model.SolvedMode;
import java.util.ArrayList;
import java.util.List;

/** Gives values to the colours that a theme states or imports. */
final class GivenColors {
  private GivenColors() {}

  static void solve(ColorDefinition color, Workspace work) {
    List<Rgba> values = new ArrayList<>();
    for (SolvedMode mode : work.modes()) {
      EntityDefinition.PinnedColor given = color.byMode().get(mode.ordinal());
      if (given.color() instanceof ColorExpression.Unknown) {
        work.distrust(color.site());
      }
      values.add(Evaluator.evaluate(given.color(), mode, given.site(), work));
    }
    work.add(new Swatch(Plan.unchecked(color, ""), values, work.modes()));
  }

  /** For each mode, the token that it is a plain reference to, or empty. */
  static List<String> aliases(ColorDefinition color, Workspace work) {
    List<String> aliases = new ArrayList<>();
    for (EntityDefinition.PinnedColor given : color.byMode()) {
      Swatch other =
          given.color() instanceof ColorExpression.Reference reference
              ? work.swatch(reference.name())
              : null;
      aliases.add(other == null ? "" : other.plan().name());
    }
    return List.copyOf(aliases);
  }
}
