package dev.hueproof.engine.solve;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.ModeDefinition;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.List;

/** Works out each mode's background, and whether it is a high-contrast mode. */
public final class ModeSolver {
  private ModeSolver() {}

  public static void solve(Workspace work) {
    List<SolvedMode> solved = new ArrayList<>();
    for (SolvedMode placeholder : work.modes()) {
      ModeDefinition mode = placeholder.definition();
      if (mode.background() instanceof ColorExpression.Unknown) {
        work.distrust(mode.site());
      }
      Rgba background =
          ExpressionEvaluator.evaluate(mode.background(), placeholder, mode.site(), work);
      if (!background.isOpaque()) {
        work.reject(
            Tag.COLOR,
            mode.site(),
            "the background of mode "
                + mode.name()
                + " ("
                + background
                + ") is translucent, and nothing is known of what lies behind it. Make it opaque.");
      }
      boolean dark = SolvedMode.isDark(background);
      boolean highContrast =
          mode.statesAaa() && solved.stream().anyMatch(earlier -> earlier.isDarkMode() == dark);
      solved.add(new SolvedMode(mode, solved.size(), background.withAlpha(1), highContrast));
    }
    work.setModes(solved);
  }
}
