package dev.hueproof.engine.plan;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.SolvedMode;
import java.util.List;

/**
 * An opaque colour that can lie behind a token, and the contrast that the token needs on it.
 *
 * @param luminance the colour's, kept because every trial of a search needs it
 */
public record Backdrop(SolvedMode mode, Rgba color, double luminance, Goal goal) {
  public Backdrop(SolvedMode mode, Rgba color, Goal goal) {
    this(mode, color, color.luminance(), goal);
  }

  /** Adds a backdrop for each colour that a screen may show for a paint. */
  public static void add(Paint paint, SolvedMode mode, Goal goal, List<Backdrop> backdrops) {
    backdrops.add(new Backdrop(mode, paint.expected(), goal));
    if (!paint.isSolid()) {
      backdrops.add(new Backdrop(mode, paint.darkest(), goal));
      backdrops.add(new Backdrop(mode, paint.lightest(), goal));
    }
  }
}
