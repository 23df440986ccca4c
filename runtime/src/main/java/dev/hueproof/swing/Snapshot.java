package dev.hueproof.swing;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.RepaintManager;

/** A component as its look and feel paints it, with the places of its text and images. */
record Snapshot(Ink ink, BufferedImage pixels, List<Text> texts, List<Rectangle> images) {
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

  record Text(String content, double size, boolean bold, Rectangle bounds) {}

  static Snapshot of(JComponent component, Ink ink) {
    BufferedImage pixels =
        new BufferedImage(component.getWidth(), component.getHeight(), BufferedImage.TYPE_INT_ARGB);
    Snapshot snapshot = new Snapshot(ink, pixels, new ArrayList<>(), new ArrayList<>());
    // With double buffering the calls would go to the buffer's graphics, not ours. Printing avoids
    // that too, but hides a table's selection.
    RepaintManager manager = RepaintManager.currentManager(component);
    boolean buffered = manager.isDoubleBufferingEnabled();
    Graphics2D graphics = pixels.createGraphics();
    manager.setDoubleBufferingEnabled(false);
    try {
      graphics.setClip(0, 0, pixels.getWidth(), pixels.getHeight());
      component.paint(new WatchedGraphics(graphics, snapshot));
    } finally {
      manager.setDoubleBufferingEnabled(buffered);
      graphics.dispose();
    }
    return snapshot;
  }
}
