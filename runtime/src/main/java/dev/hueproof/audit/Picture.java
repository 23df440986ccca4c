package dev.hueproof.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A window's pixels, and the places in it to outline. */
public final class Picture {
  private static final int WHITE = 0xffffffff;
  private static final int DASH = 4;

  /** Pixels between a place and its outline, which must not touch the letters. */
  private static final int MARGIN = 2;

  /** The two differ in pattern too, for readers who cannot tell the colours apart. */
  enum Outline {
    UNKNOWN(0xff0060df),
    FAILED(0xffe00000);

    private final int color;

    Outline(int color) {
      this.color = color;
    }
  }

  private record Mark(Box place, Outline outline) {}

  private final int width;
  private final int height;
  private final int[] argb;
  private final List<Mark> marks = new ArrayList<>();

  /** Takes over an array of pixels, given row by row. */
  public Picture(int width, int height, int[] argb) {
    this.width = width;
    this.height = height;
    this.argb = argb;
  }

  void outline(Box place, Outline outline) {
    marks.add(new Mark(place, outline));
  }

  /** Compares the windows, not the outlines. */
  boolean looksLike(Picture other) {
    return width == other.width && Arrays.equals(argb, other.argb);
  }

  /** A PNG file of some windows, one below another, with their outlines. */
  static byte[] png(List<Picture> windows) {
    int width = windows.stream().mapToInt(window -> window.width).max().orElseThrow();
    int height = windows.stream().mapToInt(window -> window.height).sum();
    int[] sheet = new int[width * height];
    int row = 0;
    for (Picture window : windows) {
      int[] outlined = window.outlined();
      for (int y = 0; y < window.height; y++) {
        System.arraycopy(outlined, y * window.width, sheet, row++ * width, window.width);
      }
    }
    return Png.of(width, height, sheet);
  }

  private int[] outlined() {
    int[] pixels = argb.clone();
    // Failures come last, so that nothing covers them.
    for (Outline outline : Outline.values()) {
      marks.stream().filter(mark -> mark.outline() == outline).forEach(mark -> draw(pixels, mark));
    }
    return pixels;
  }

  /** Two rings of colour inside a white one, so that it shows on any background. */
  private void draw(int[] pixels, Mark mark) {
    Box place = mark.place();
    int reach = MARGIN + 3;
    int left = Math.max(0, (int) Math.floor(place.x()) - reach);
    int top = Math.max(0, (int) Math.floor(place.y()) - reach);
    int right = Math.min(width, (int) Math.ceil(place.right()) + reach) - 1;
    int bottom = Math.min(height, (int) Math.ceil(place.bottom()) + reach) - 1;
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        int ring = Math.min(Math.min(x - left, right - x), Math.min(y - top, bottom - y));
        boolean gap = mark.outline() == Outline.UNKNOWN && (x + y) / DASH % 2 == 0;
        if (ring < 3) {
          pixels[y * width + x] = ring == 0 || gap ? WHITE : mark.outline().color;
        }
      }
    }
  }
}
