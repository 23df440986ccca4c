package dev.hueproof.color;

import java.util.Arrays;
import java.util.List;

/** The classic sets of hues that go with a colour. */
public enum Harmony {
  /** The opposite hue. */
  COMPLEMENTARY,
  /** The neighbours, 30 degrees to each side. */
  ANALOGOUS,
  /** The neighbours of the opposite hue. */
  SPLIT,
  /** Two more hues, a third of the circle apart. */
  TRIADIC,
  /** Three more hues, a quarter of the circle apart. */
  SQUARE,
  /** A hue 60 degrees on, and the opposites of both. */
  TETRADIC;

  /**
   * The colour's companions, without itself: OKLCH lightness held, chroma as far as sRGB allows.
   */
  public List<Rgba> of(Rgba color) {
    int[] turns =
        switch (this) {
          case COMPLEMENTARY -> new int[] {180};
          case ANALOGOUS -> new int[] {30, -30};
          case SPLIT -> new int[] {150, 210};
          case TRIADIC -> new int[] {120, 240};
          case SQUARE -> new int[] {90, 180, 270};
          case TETRADIC -> new int[] {60, 180, 240};
        };
    Oklch base = color.toOklch();
    return Arrays.stream(turns).mapToObj(turn -> base.rotate(turn).fitToGamut().clip()).toList();
  }
}
