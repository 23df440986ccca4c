package dev.hueproof.engine.solve;

import dev.hueproof.color.Oklab;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.ColorRange;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which candidate colour each member of a group gets. It starts from the cheapest choice
 * for each role in turn, then lets one role at a time take another colour, for as long as that
 * lowers the total cost. Lightness is ignored, because contrast sets it later.
 */
final class ColorAssignment {
  /** A member of the group, with its limits and the colour that it states itself, if any. */
  record Role(ColorRange range, @Nullable Rgba own) {}

  /**
   * Penalties for a colour outside a role's limits, a colour used twice, and a role that gets no
   * candidate. Each is larger than any sum of the ones after it.
   */
  private static final double UNSUITED = 1e6;

  private static final double SHARED = 1e4;
  private static final double UNSERVED = 2;

  /** Colours further apart than this in OKLab are no longer mistaken for each other. */
  private static final double APART = 0.12;

  private static final double CROWDED = 0.8;
  private static final int MOST_PASSES = 32;

  /**
   * Indexed by role and colour: the colour within the role's limits, and the cost of that choice
   * alone.
   */
  private final Oklab[][] looks;

  private final double[][] costs;
  private int[] taken;

  private ColorAssignment(List<Role> roles, List<Rgba> colors, int candidates, List<Rgba> pins) {
    looks = new Oklab[roles.size()][colors.size()];
    costs = new double[roles.size()][colors.size()];
    taken = new int[roles.size()];
    Arrays.fill(taken, -1);
    for (int r = 0; r < roles.size(); r++) {
      Role role = roles.get(r);
      for (int c = 0; c < colors.size(); c++) {
        Oklch color = colors.get(c).toOklch();
        Oklab look = flat(role.range.clamp(color));
        double cost =
            misfit(role, color, look) + (c < candidates ? 0 : UNSERVED * (roles.size() - r));
        for (Rgba pin : pins) {
          cost += crowding(look, flat(pin.toOklch()));
        }
        looks[r][c] = look;
        costs[r][c] = cost;
      }
    }
  }

  /**
   * For each role, the index of its colour.
   *
   * @param colors the candidates, then what serves when they run out
   * @param pins colours that the result should keep away from
   */
  static int[] of(List<Role> roles, List<Rgba> colors, int candidates, List<Rgba> pins) {
    ColorAssignment assignment = new ColorAssignment(roles, colors, candidates, pins);
    for (int role = 0; role < roles.size(); role++) {
      assignment.takeCheapest(role);
    }
    boolean improved = true;
    for (int pass = 0; improved && pass < MOST_PASSES; pass++) {
      improved = assignment.improve();
    }
    return assignment.taken;
  }

  private static double misfit(Role role, Oklch color, Oklab look) {
    ColorRange range = role.range;
    Rgba own = role.own;
    double offIdeal = 0;
    if (own != null) {
      offIdeal = look.distanceTo(flat(range.clamp(own.toOklch())));
    } else if (range.arc() < 360) {
      offIdeal =
          look.distanceTo(
              flat(new Oklch(0, look.toOklch().chroma(), range.firstHue() + range.arc() / 2)));
    }
    boolean suits = range.suits(color) || (own != null && own.toOklch().equals(color));
    return (suits ? 0 : UNSUITED) + look.distanceTo(flat(color)) + offIdeal / 2;
  }

  private boolean improve() {
    boolean improved = false;
    for (int role = 0; role < taken.length; role++) {
      for (int color = 0; color < costs[role].length; color++) {
        improved |= tryTaking(role, color);
      }
    }
    return improved;
  }

  /** Gives a role a colour if that lowers the cost. A role that had the colour chooses again. */
  private boolean tryTaking(int role, int color) {
    int[] before = taken.clone();
    int holder = taken.length - 1;
    while (holder >= 0 && (holder == role || taken[holder] != color)) {
      holder--;
    }
    double gain = cost(role, taken[role]) - cost(role, color);
    taken[role] = color;
    if (holder >= 0) {
      gain += cost(holder, color) - takeCheapest(holder);
    }
    boolean better = gain > 1e-6;
    taken = better ? taken : before;
    return better;
  }

  private double takeCheapest(int role) {
    double least = Double.POSITIVE_INFINITY;
    for (int color = 0; color < costs[role].length; color++) {
      double cost = costs[role][color] < least ? cost(role, color) : least;
      if (cost < least) {
        least = cost;
        taken[role] = color;
      }
    }
    return least;
  }

  /** What a role adds to the total, given what the others hold. */
  private double cost(int role, int color) {
    double cost = costs[role][color];
    for (int other = 0; other < taken.length; other++) {
      if (other != role && taken[other] >= 0) {
        cost +=
            crowding(looks[role][color], looks[other][taken[other]])
                + (taken[other] == color ? SHARED : 0);
      }
    }
    return cost;
  }

  private static double crowding(Oklab first, Oklab second) {
    double overlap = Math.max(0, 1 - first.distanceTo(second) / APART);
    return CROWDED * overlap * overlap;
  }

  private static Oklab flat(Oklch color) {
    return color.withLightness(0).toOklab();
  }
}
