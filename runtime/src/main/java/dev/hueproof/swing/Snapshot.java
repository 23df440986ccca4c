package dev.hueproof.swing;

import dev.hueproof.audit.Artwork.Contour;
import dev.hueproof.audit.Box;
import dev.hueproof.audit.Picture;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import javax.swing.RepaintManager;

/** A component as its look and feel paints it, with its text and whatever else may be text. */
record Snapshot(Ink ink, BufferedImage pixels, List<Text> texts, List<Drawing> drawings) {
  /** How text is painted. Everything else is the same in each, so the differences are the text. */
  enum Ink {
    NONE,
    REAL,
    /**
     * Paints text in a marker colour, to tell text that matches its background from text that is
     * covered.
     */
    OTHER
  }

  /** What sort of thing the application drew. */
  enum Kind {
    /** An image that is not an icon. */
    IMAGE,
    /** A shape from a component's own painting method. */
    CUSTOM,
    /** A shape from an icon. */
    ICON,
    /** A shape from a border, a cell's renderer or a UI delegate. */
    TRIM
  }

  /** Where something was drawn, and by which component. */
  record Spot(Component owner, boolean enabled, Rectangle bounds) {
    Box box() {
      return Outlines.box(bounds);
    }
  }

  record Text(String content, double size, boolean bold, Spot spot) {}

  record Drawing(Kind kind, Spot spot, List<Contour> contours) {}

  static Snapshot of(JComponent component, Ink ink) {
    Snapshot snapshot = new Snapshot(ink, blank(component), new ArrayList<>(), new ArrayList<>());
    paint(
        component,
        snapshot.pixels(),
        graphics -> new WatchedGraphics(graphics, snapshot, Painter.of(component)));
    return snapshot;
  }

  /** The component as its users see it. */
  static Picture picture(JComponent component) {
    BufferedImage pixels = blank(component);
    paint(component, pixels, graphics -> graphics);
    int width = pixels.getWidth();
    int height = pixels.getHeight();
    return new Picture(width, height, pixels.getRGB(0, 0, width, height, null, 0, width));
  }

  private static BufferedImage blank(JComponent component) {
    return new BufferedImage(
        component.getWidth(), component.getHeight(), BufferedImage.TYPE_INT_ARGB);
  }

  private static void paint(
      JComponent component, BufferedImage pixels, UnaryOperator<Graphics2D> wrap) {
    // With double buffering the calls would go to the buffer's graphics, not ours. Printing avoids
    // that too, but hides a table's selection.
    RepaintManager manager = RepaintManager.currentManager(component);
    boolean buffered = manager.isDoubleBufferingEnabled();
    Graphics2D graphics = pixels.createGraphics();
    manager.setDoubleBufferingEnabled(false);
    try {
      graphics.setClip(0, 0, pixels.getWidth(), pixels.getHeight());
      component.paint(wrap.apply(graphics));
    } finally {
      manager.setDoubleBufferingEnabled(buffered);
      graphics.dispose();
    }
  }
}
