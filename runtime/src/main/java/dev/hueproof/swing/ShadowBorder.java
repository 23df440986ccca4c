package dev.hueproof.swing;

import dev.hueproof.color.Rgba;
import dev.hueproof.value.Shadow;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.RenderingHints;
import java.awt.geom.Area;
import java.awt.geom.RoundRectangle2D;

/**
 * Paints a box shadow round what lies inside the insets. It draws a ring for each pixel of blur
 * rather than a blurred image, which the audit could not see through.
 */
final class ShadowBorder implements javax.swing.border.Border {
  /** Makes the logistic curve follow the normal distribution to within 0.01. */
  private static final double NORMAL = 1.702;

  private final Shadow shadow;
  private final double radius;
  private final Insets insets = new Insets(0, 0, 0, 0);

  ShadowBorder(Shadow shadow, double radius) {
    this.shadow = shadow;
    this.radius = radius;
    for (Shadow.Layer layer : shadow.layers()) {
      if (!layer.inset()) {
        double reach = layer.blur().px() + layer.spread().px();
        insets.top = Math.max(insets.top, (int) Math.ceil(reach - layer.y().px()));
        insets.left = Math.max(insets.left, (int) Math.ceil(reach - layer.x().px()));
        insets.bottom = Math.max(insets.bottom, (int) Math.ceil(reach + layer.y().px()));
        insets.right = Math.max(insets.right, (int) Math.ceil(reach + layer.x().px()));
      }
    }
  }

  @Override
  public Insets getBorderInsets(Component component) {
    return (Insets) insets.clone();
  }

  @Override
  public boolean isBorderOpaque() {
    return false;
  }

  @Override
  public void paintBorder(Component component, Graphics g, int x, int y, int width, int height) {
    Box box =
        new Box(width - insets.left - insets.right, height - insets.top - insets.bottom, radius);
    Graphics2D pen = (Graphics2D) g.create();
    pen.translate(x + insets.left, y + insets.top);
    for (int i = shadow.layers().size() - 1; i >= 0; i--) {
      paint(pen, box, shadow.layers().get(i));
    }
    pen.dispose();
  }

  private static void paint(Graphics2D pen, Box box, Shadow.Layer layer) {
    double blur = layer.blur().px();
    int rings = (int) Math.ceil(blur);
    // Smoothing would leave seams between rings.
    pen.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING,
        rings == 0 ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    Area inside = box.grown(0, 0, 0);
    Area painted = new Area();
    for (int distance = -rings; distance <= rings; distance++) {
      Area reached = reached(box, inside, layer, distance);
      Area ring = new Area(reached);
      ring.subtract(painted);
      double deviations = distance == -rings ? Double.NEGATIVE_INFINITY : (2 * distance - 1) / blur;
      Rgba color = layer.color();
      int alpha = (int) Math.round(color.alpha() / (1 + StrictMath.exp(NORMAL * deviations)));
      pen.setColor(new Color(color.red(), color.green(), color.blue(), alpha));
      pen.fill(ring);
      painted = reached;
    }
  }

  /** All that a layer covers, up to a distance past its edge. */
  private static Area reached(Box box, Area inside, Shadow.Layer layer, int distance) {
    double by = layer.spread().px() + distance;
    Area moved = box.grown(layer.inset() ? -by : by, layer.x().px(), layer.y().px());
    Area reached = new Area(layer.inset() ? inside : moved);
    reached.subtract(layer.inset() ? moved : inside);
    return reached;
  }

  private record Box(double width, double height, double radius) {
    Area grown(double by, double x, double y) {
      double across = width + 2 * by;
      double down = height + 2 * by;
      double arc = Math.min(Math.min(across, down), 2 * Math.max(0, radius + by));
      return new Area(new RoundRectangle2D.Double(x - by, y - by, across, down, arc, arc));
    }
  }
}
