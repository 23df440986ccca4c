package dev.hueproof.engine.plan;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.SolvedMode;
import java.util.List;

/** An opaque colour that can lie behind a token, and the contrast that the token needs on it. */
public record Backdrop(SolvedMode mode, Rgba color, Goal goal) {
  /** Adds a backdrop for each colour that a screen may show for a paint. */
  public static void add(Paint paint, SolvedMode mode, Goal goal, List<Backdrop> backdrops) {
    for (Rgba color : paint.colors()) {
      backdrops.add(new Backdrop(mode, color, goal));
    }
  }
}
