package dev.hueproof.swing;

import dev.hueproof.audit.Artwork;
import dev.hueproof.audit.Artwork.Contour;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.font.GlyphVector;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.BufferedImageOp;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Notes where text, images and shapes go, and paints text as its snapshot asks. */
final class WatchedGraphics extends ForwardingGraphics {
  private final Snapshot snapshot;
  private final Painter painter;
  private final Map<Rectangle, Integer> cuts = new HashMap<>();

  WatchedGraphics(Graphics2D target, Snapshot snapshot, Painter painter) {
    super(target);
    this.snapshot = snapshot;
    this.painter = painter;
  }

  @Override
  public Graphics create() {
    return new WatchedGraphics((Graphics2D) target.create(), snapshot, painter);
  }

  @Override
  public Graphics create(int x, int y, int width, int height) {
    Rectangle bounds = new Rectangle(x, y, width, height);
    Painter inner = painter.within(bounds, cuts.merge(bounds, 1, Integer::sum) - 1);
    return new WatchedGraphics((Graphics2D) target.create(x, y, width, height), snapshot, inner);
  }

  @Override
  public void drawString(String text, int x, int y) {
    drawString(text, (float) x, (float) y);
  }

  @Override
  public void drawString(String text, float x, float y) {
    if (!text.isBlank()) {
      TextLayout layout = new TextLayout(text, getFont(), getFontRenderContext());
      text(text.strip(), getFont(), layout.getOutline(AffineTransform.getTranslateInstance(x, y)));
    }
  }

  @Override
  public void drawString(AttributedCharacterIterator text, int x, int y) {
    drawString(text, (float) x, (float) y);
  }

  @Override
  public void drawString(AttributedCharacterIterator text, float x, float y) {
    if (text.getBeginIndex() < text.getEndIndex()) {
      new TextLayout(text, getFontRenderContext()).draw(this, x, y);
    }
  }

  @Override
  public void drawGlyphVector(GlyphVector glyphs, float x, float y) {
    text("(glyphs)", glyphs.getFont(), glyphs.getOutline(x, y));
  }

  private void text(String text, Font font, Shape outline) {
    double size = font.getSize2D() * Math.sqrt(Math.abs(getTransform().getDeterminant()));
    snapshot.texts().add(new Snapshot.Text(text, size, font.isBold(), spot(onScreen(outline))));
    if (snapshot.ink() == Snapshot.Ink.NONE) {
      return;
    }
    Graphics2D pen = (Graphics2D) target.create();
    // Without smoothing, every pixel of a letter has the letter's whole colour.
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    if (snapshot.ink() == Snapshot.Ink.OTHER) {
      pen.setColor(new Color(getColor().getRGB() ^ 0x808080, true));
    }
    pen.fill(outline);
    pen.dispose();
  }

  private Rectangle onScreen(Shape shape) {
    Rectangle bounds = shape.getBounds();
    Rectangle clip = getClipBounds();
    Rectangle shown = clip == null ? bounds : bounds.intersection(clip);
    return shown.isEmpty()
        ? new Rectangle()
        : getTransform().createTransformedShape(shown).getBounds();
  }

  private Snapshot.Spot spot(Rectangle bounds) {
    return new Snapshot.Spot(painter.owner(), painter.isEnabled(), bounds);
  }

  @Override
  void noteShape(Shape shape) {
    if (snapshot.ink() != Snapshot.Ink.REAL) {
      return;
    }
    if (getPaint() instanceof TexturePaint) {
      image(shape);
    }
    PaintCaller origin = PaintCaller.ofCall();
    if (!origin.application() || (origin.icon() && painter.hasSmallIcon())) {
      return;
    }
    Snapshot.Kind kind = Snapshot.Kind.TRIM;
    if (origin.icon()) {
      kind = Snapshot.Kind.ICON;
    } else if (origin.component() && !painter.isCell()) {
      kind = Snapshot.Kind.CUSTOM;
    }
    // A straight line has no area until it has a width.
    Rectangle bounds = shape.getBounds();
    bounds.grow(1, 1);
    List<Contour> contours = Outlines.contours(shape, getTransform());
    snapshot.drawings().add(new Snapshot.Drawing(kind, spot(onScreen(bounds)), contours));
  }

  private void image(Shape place) {
    if (snapshot.ink() != Snapshot.Ink.REAL) {
      return;
    }
    PaintCaller origin = PaintCaller.ofCall();
    Rectangle2D size = getTransform().createTransformedShape(place).getBounds2D();
    boolean icon = origin.icon() && Artwork.isIcon(size.getWidth(), size.getHeight());
    // A look and feel keeps its gradients and shadows in images.
    boolean decoration = origin.lookAndFeel() && !origin.application();
    if (!icon && !decoration) {
      Snapshot.Spot spot = spot(onScreen(place));
      snapshot.drawings().add(new Snapshot.Drawing(Snapshot.Kind.IMAGE, spot, List.of()));
    }
  }

  private static Rectangle place(Image image, int x, int y) {
    return new Rectangle(x, y, image.getWidth(null), image.getHeight(null));
  }

  private static Rectangle between(int x1, int y1, int x2, int y2) {
    Rectangle area = new Rectangle(x1, y1, 0, 0);
    area.add(x2, y2);
    return area;
  }

  @Override
  public boolean drawImage(Image image, AffineTransform transform, ImageObserver observer) {
    Rectangle place = place(image, 0, 0);
    image(transform == null ? place : transform.createTransformedShape(place));
    return target.drawImage(image, transform, observer);
  }

  @Override
  public void drawImage(BufferedImage image, BufferedImageOp filter, int x, int y) {
    image(place(image, x, y));
    target.drawImage(image, filter, x, y);
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    image(place(image, x, y));
    return target.drawImage(image, x, y, observer);
  }

  @Override
  public boolean drawImage(Image image, int x, int y, Color behind, ImageObserver observer) {
    image(place(image, x, y));
    return target.drawImage(image, x, y, behind, observer);
  }

  @Override
  public boolean drawImage(Image image, int x, int y, int w, int h, ImageObserver observer) {
    image(between(x, y, x + w, y + h));
    return target.drawImage(image, x, y, w, h, observer);
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int w, int h, Color behind, ImageObserver observer) {
    image(between(x, y, x + w, y + h));
    return target.drawImage(image, x, y, w, h, behind, observer);
  }

  @Override
  public boolean drawImage(
      Image image,
      int x1,
      int y1,
      int x2,
      int y2,
      int u1,
      int v1,
      int u2,
      int v2,
      ImageObserver observer) {
    image(between(x1, y1, x2, y2));
    return target.drawImage(image, x1, y1, x2, y2, u1, v1, u2, v2, observer);
  }

  @Override
  public boolean drawImage(
      Image image,
      int x1,
      int y1,
      int x2,
      int y2,
      int u1,
      int v1,
      int u2,
      int v2,
      Color behind,
      ImageObserver observer) {
    image(between(x1, y1, x2, y2));
    return target.drawImage(image, x1, y1, x2, y2, u1, v1, u2, v2, behind, observer);
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    image(transform.createTransformedShape(new Rectangle(image.getWidth(), image.getHeight())));
    target.drawRenderedImage(image, transform);
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    drawRenderedImage(image.createDefaultRendering(), transform);
  }
}
