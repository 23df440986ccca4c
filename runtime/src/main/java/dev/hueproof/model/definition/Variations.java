package dev.hueproof.model.definition;

import dev.hueproof.model.source.Site;
import java.util.ArrayList;
import java.util.List;

/**
 * A theme's media queries and then its densities. A set of them is an int with a bit for each.
 *
 * @param entries the first density is the default
 */
public record Variations(List<Named> entries) {
  /** A media query, or with an empty one a density. */
  public record Named(Site site, String name, String query) {}

  /** The bits of the densities. */
  public int densities() {
    int bits = 0;
    for (int i = 0; i < entries.size(); i++) {
      bits |= entries.get(i).query().isEmpty() ? 1 << i : 0;
    }
    return bits;
  }

  /** The bit of the default density, or 0. It holds wherever no other density's is set. */
  public int defaultDensity() {
    return Integer.lowestOneBit(densities());
  }

  /** The members of a set. */
  public List<Named> in(int set) {
    List<Named> members = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      if ((set & 1 << i) != 0) {
        members.add(entries.get(i));
      }
    }
    return members;
  }

  /**
   * Every subset that has one density at most, in rising order, so each follows its own subsets.
   */
  public List<Integer> subsets(int set) {
    List<Integer> subsets = new ArrayList<>(List.of(0));
    int densities = set == 0 ? 0 : densities();
    for (int subset = Integer.lowestOneBit(set); subset != 0; subset = (subset - set) & set) {
      if (Integer.bitCount(subset & densities) <= 1) {
        subsets.add(subset);
      }
    }
    return subsets;
  }
}
