package dev.hueproof.swing;

import java.awt.Color;
import java.awt.Composite;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Paint;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.Map;

/** Passes on every call that draws neither text nor an image. */
abstract class ForwardingGraphics extends Graphics2D {
  final Graphics2D target;

  ForwardingGraphics(Graphics2D target) {
    this.target = target;
  }

  /** Hears of each shape before it is drawn. An oval, an arc or a round box comes as its bounds. */
  abstract void noteShape(Shape shape);

  @Override
  public final void draw(Shape shape) {
    noteShape(shape);
    target.draw(shape);
  }

  @Override
  public final void fill(Shape shape) {
    noteShape(shape);
    target.fill(shape);
  }

  @Override
  public final boolean hit(Rectangle area, Shape shape, boolean onStroke) {
    return target.hit(area, shape, onStroke);
  }

  @Override
  public final GraphicsConfiguration getDeviceConfiguration() {
    return target.getDeviceConfiguration();
  }

  @Override
  public final void setComposite(Composite composite) {
    target.setComposite(composite);
  }

  @Override
  public final void setPaint(Paint paint) {
    target.setPaint(paint);
  }

  @Override
  public final void setStroke(Stroke stroke) {
    target.setStroke(stroke);
  }

  @Override
  public final void setRenderingHint(RenderingHints.Key key, Object value) {
    target.setRenderingHint(key, value);
  }

  @Override
  public final Object getRenderingHint(RenderingHints.Key key) {
    return target.getRenderingHint(key);
  }

  @Override
  public final void setRenderingHints(Map<?, ?> hints) {
    target.setRenderingHints(hints);
  }

  @Override
  public final void addRenderingHints(Map<?, ?> hints) {
    target.addRenderingHints(hints);
  }

  @Override
  public final RenderingHints getRenderingHints() {
    return target.getRenderingHints();
  }

  @Override
  public final void translate(int x, int y) {
    target.translate(x, y);
  }

  @Override
  public final void translate(double x, double y) {
    target.translate(x, y);
  }

  @Override
  public final void rotate(double angle) {
    target.rotate(angle);
  }

  @Override
  public final void rotate(double angle, double x, double y) {
    target.rotate(angle, x, y);
  }

  @Override
  public final void scale(double x, double y) {
    target.scale(x, y);
  }

  @Override
  public final void shear(double x, double y) {
    target.shear(x, y);
  }

  @Override
  public final void transform(AffineTransform transform) {
    target.transform(transform);
  }

  @Override
  public final void setTransform(AffineTransform transform) {
    target.setTransform(transform);
  }

  @Override
  public final AffineTransform getTransform() {
    return target.getTransform();
  }

  @Override
  public final Paint getPaint() {
    return target.getPaint();
  }

  @Override
  public final Composite getComposite() {
    return target.getComposite();
  }

  @Override
  public final void setBackground(Color color) {
    target.setBackground(color);
  }

  @Override
  public final Color getBackground() {
    return target.getBackground();
  }

  @Override
  public final Stroke getStroke() {
    return target.getStroke();
  }

  @Override
  public final void clip(Shape shape) {
    target.clip(shape);
  }

  @Override
  public final FontRenderContext getFontRenderContext() {
    return target.getFontRenderContext();
  }

  @Override
  public final Color getColor() {
    return target.getColor();
  }

  @Override
  public final void setColor(Color color) {
    target.setColor(color);
  }

  @Override
  public final void setPaintMode() {
    target.setPaintMode();
  }

  @Override
  public final void setXORMode(Color color) {
    target.setXORMode(color);
  }

  @Override
  public final Font getFont() {
    return target.getFont();
  }

  @Override
  public final void setFont(Font font) {
    target.setFont(font);
  }

  @Override
  public final FontMetrics getFontMetrics(Font font) {
    return target.getFontMetrics(font);
  }

  @Override
  public final Rectangle getClipBounds() {
    return target.getClipBounds();
  }

  @Override
  public final void clipRect(int x, int y, int width, int height) {
    target.clipRect(x, y, width, height);
  }

  @Override
  public final void setClip(int x, int y, int width, int height) {
    target.setClip(x, y, width, height);
  }

  @Override
  public final void setClip(Shape shape) {
    target.setClip(shape);
  }

  @Override
  public final Shape getClip() {
    return target.getClip();
  }

  @Override
  public final void copyArea(int x, int y, int width, int height, int dx, int dy) {
    target.copyArea(x, y, width, height, dx, dy);
  }

  @Override
  public final void drawLine(int x1, int y1, int x2, int y2) {
    noteShape(new Line2D.Float(x1, y1, x2, y2));
    target.drawLine(x1, y1, x2, y2);
  }

  @Override
  public final void fillRect(int x, int y, int width, int height) {
    noteShape(new Rectangle(x, y, width, height));
    target.fillRect(x, y, width, height);
  }

  @Override
  public final void clearRect(int x, int y, int width, int height) {
    noteShape(new Rectangle(x, y, width, height));
    target.clearRect(x, y, width, height);
  }

  @Override
  public final void drawRoundRect(int x, int y, int width, int height, int arcX, int arcY) {
    noteShape(new Rectangle(x, y, width, height));
    target.drawRoundRect(x, y, width, height, arcX, arcY);
  }

  @Override
  public final void fillRoundRect(int x, int y, int width, int height, int arcX, int arcY) {
    noteShape(new Rectangle(x, y, width, height));
    target.fillRoundRect(x, y, width, height, arcX, arcY);
  }

  @Override
  public final void drawOval(int x, int y, int width, int height) {
    noteShape(new Rectangle(x, y, width, height));
    target.drawOval(x, y, width, height);
  }

  @Override
  public final void fillOval(int x, int y, int width, int height) {
    noteShape(new Rectangle(x, y, width, height));
    target.fillOval(x, y, width, height);
  }

  @Override
  public final void drawArc(int x, int y, int width, int height, int start, int sweep) {
    noteShape(new Rectangle(x, y, width, height));
    target.drawArc(x, y, width, height, start, sweep);
  }

  @Override
  public final void fillArc(int x, int y, int width, int height, int start, int sweep) {
    noteShape(new Rectangle(x, y, width, height));
    target.fillArc(x, y, width, height, start, sweep);
  }

  @Override
  public final void drawPolyline(int[] xs, int[] ys, int count) {
    noteShape(new Polygon(xs, ys, count));
    target.drawPolyline(xs, ys, count);
  }

  @Override
  public final void drawPolygon(int[] xs, int[] ys, int count) {
    noteShape(new Polygon(xs, ys, count));
    target.drawPolygon(xs, ys, count);
  }

  @Override
  public final void fillPolygon(int[] xs, int[] ys, int count) {
    noteShape(new Polygon(xs, ys, count));
    target.fillPolygon(xs, ys, count);
  }

  @Override
  public final void dispose() {
    target.dispose();
  }
}
