package dev.hueproof.swing;

import dev.hueproof.audit.Artwork.Contour;
import dev.hueproof.audit.Box;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.ArrayList;
import java.util.List;

/** Describes AWT's shapes in the terms that the audits share. */
final class Outlines {
  private static final double FLATNESS = 0.1;

  private Outlines() {}

  static Box box(Rectangle2D area) {
    return new Box(area.getX(), area.getY(), area.getWidth(), area.getHeight());
  }

  /** The contours of a path. Boxes, ovals and arcs give none, since no font draws with them. */
  static List<Contour> contours(Shape shape, AffineTransform toWindow) {
    List<Contour> contours = new ArrayList<>();
    if (shape instanceof RectangularShape) {
      return contours;
    }
    double[] point = new double[6];
    for (PathIterator path = shape.getPathIterator(toWindow, FLATNESS);
        !path.isDone();
        path.next()) {
      int step = path.currentSegment(point);
      Box at = new Box(point[0], point[1], 0, 0);
      if (step == PathIterator.SEG_MOVETO) {
        contours.add(new Contour(at, 1));
      } else {
        Contour open = contours.remove(contours.size() - 1);
        contours.add(new Contour(open.bounds().union(at), open.steps() + 1));
      }
    }
    return contours;
  }
}
