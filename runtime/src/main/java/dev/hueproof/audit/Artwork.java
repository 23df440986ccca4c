package dev.hueproof.audit;

import java.util.ArrayList;
import java.util.List;

/** Tells icons and decoration from pictures and shapes that may be text. */
public final class Artwork {
  /** Up to this size, in pixels, a picture of any proportions is an icon. */
  private static final double TINY = 16;

  private static final double SMALL_SHAPES = 24;
  private static final double LARGEST_ICON = 48;

  /** The most by which an icon's long side exceeds its short one. A word is wider. */
  private static final double NEARLY_SQUARE = 1.25;

  /** A rectangle takes a move, four lines and a close. Nearly every letter takes more. */
  private static final int STEPS_OF_RECTANGLE = 6;

  /** Holes and accents come between the outlines of two letters. */
  private static final int LOOK_BACK = 4;

  private Artwork() {}

  /** One closed part of a path, and the number of steps that draw it. */
  public record Contour(Box bounds, int steps) {}

  /** Whether a picture of this size is an icon. */
  public static boolean isIcon(double width, double height) {
    double longer = Math.max(width, height);
    return longer <= TINY
        || (longer <= LARGEST_ICON && longer <= NEARLY_SQUARE * Math.min(width, height));
  }

  /**
   * Whether shapes with these bounds are an icon. They have no margin, so they need not be square.
   */
  public static boolean isDrawnIcon(Box bounds) {
    return bounds.width() <= SMALL_SHAPES || isIcon(bounds.width(), bounds.height());
  }

  /** Where contours, given in the order of drawing, stand side by side as letters do. */
  public static List<Box> words(List<Contour> contours) {
    List<Box> letters =
        contours.stream()
            .filter(contour -> contour.steps() > STEPS_OF_RECTANGLE)
            .map(Contour::bounds)
            .filter(box -> box.width() <= 2 * box.height())
            .toList();
    List<Box> wordEndingAt = new ArrayList<>();
    List<Box> words = new ArrayList<>();
    for (int i = 0; i < letters.size(); i++) {
      Box word = letters.get(i);
      for (int before = Math.max(0, i - LOOK_BACK); before < i; before++) {
        if (areNeighbours(letters.get(before), letters.get(i))) {
          word = word.union(wordEndingAt.get(before));
        }
      }
      wordEndingAt.add(word);
      if (!word.equals(letters.get(i))) {
        words.add(word);
      }
    }
    return words;
  }

  private static boolean areNeighbours(Box a, Box b) {
    double gap = Math.max(a.x(), b.x()) - Math.min(a.right(), b.right());
    double sharedHeight = Math.min(a.bottom(), b.bottom()) - Math.max(a.y(), b.y());
    double height = Math.max(a.height(), b.height());
    // Kerning lets letters overlap a little.
    return sharedHeight > height / 2 && gap < height && gap > -Math.min(a.width(), b.width()) / 3;
  }
}
