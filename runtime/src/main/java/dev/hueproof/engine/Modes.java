package dev.hueproof.engine;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.ColorExpression;
import dev.hueproof.model.ModeDefinition;
import dev.hueproof.model.SolvedMode;
import dev.hueproof.model.Tag;
import dev.hueproof.model.ThemeDefinition;
import java.util.ArrayList;
import java.util.List;

/** Settles each mode's background. */
final class Modes {
  private Modes() {}

  /** Modes for the palettes that backgrounds refer to, which do not look at backgrounds. */
  static List<SolvedMode> placeholders(ThemeDefinition theme) {
    List<SolvedMode> modes = new ArrayList<>();
    theme.modes().forEach(mode -> modes.add(new SolvedMode(mode, modes.size(), Rgba.WHITE, false)));
    return modes;
  }

  static void solve(Workspace work) {
    List<SolvedMode> solved = new ArrayList<>();
    for (SolvedMode placeholder : work.modes()) {
      ModeDefinition mode = placeholder.definition();
      if (mode.background() instanceof ColorExpression.Unknown) {
        work.distrust(mode.site());
      }
      Rgba background = Evaluator.evaluate(mode.background(), placeholder, mode.site(), work);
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
