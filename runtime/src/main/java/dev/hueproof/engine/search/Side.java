package dev.hueproof.engine.search;

import dev.hueproof.annotation.Direction;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Luminance;
import dev.hueproof.engine.plan.Backdrop;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Says of each backdrop whether a token is to be lighter than it, or darker. */
@FunctionalInterface
public interface Side {
  Side LIGHTER = backdrop -> true;
  Side DARKER = backdrop -> false;

  boolean isLighterThan(Backdrop backdrop);

  /** The sides that a direction allows, the preferred one first. */
  static List<Side> allowed(Direction direction, List<Backdrop> backdrops) {
    return switch (direction) {
      case LIGHTER -> List.of(LIGHTER);
      case DARKER -> List.of(DARKER);
      case DIRECT, BOTH -> List.of(backdrop -> runsLighter(backdrop.mode()));
      case INVERSE -> List.of(backdrop -> !runsLighter(backdrop.mode()));
      case AUTO -> any(backdrops);
    };
  }

  /** The side on which a colour lies. */
  static Side of(Rgba color, List<Backdrop> backdrops) {
    int above = 0;
    int below = 0;
    for (Backdrop backdrop : backdrops) {
      double difference = color.over(backdrop.color()).luminance() - backdrop.luminance();
      above += difference > 0 ? 1 : 0;
      below += difference < 0 ? 1 : 0;
    }
    if (above > 0 && below > 0) {
      return at(color.luminance());
    }
    return above + below == 0 ? any(backdrops).get(0) : above > 0 ? LIGHTER : DARKER;
  }

  private static List<Side> any(List<Backdrop> backdrops) {
    double[] luminances = new double[backdrops.size()];
    double sum = 0;
    for (int i = 0; i < luminances.length; i++) {
      luminances[i] = backdrops.get(i).luminance();
      sum += luminances[i];
    }
    boolean dark = sum / luminances.length < Luminance.PREFERS_BLACK;
    List<Side> sides = new ArrayList<>(dark ? List.of(LIGHTER, DARKER) : List.of(DARKER, LIGHTER));
    // With light and dark parents together, the only place left is between them.
    Arrays.sort(luminances);
    for (int i = 1; i < luminances.length; i++) {
      if (luminances[i] > luminances[i - 1]) {
        sides.add(at(luminances[i]));
      }
    }
    return sides;
  }

  private static Side at(double luminance) {
    return backdrop -> backdrop.luminance() < luminance;
  }

  private static boolean runsLighter(SolvedMode mode) {
    Direction stated = mode.definition().direction();
    return stated == Direction.AUTO
        ? mode.modeBackground().luminance() < Luminance.PREFERS_BLACK
        : stated == Direction.LIGHTER;
  }
}
