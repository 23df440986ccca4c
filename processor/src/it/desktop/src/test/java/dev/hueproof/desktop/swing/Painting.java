package dev.hueproof.desktop.swing;

import com.formdev.flatlaf.util.Graphics2DProxy;
import dev.hueproof.desktop.matrix.Pixels;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** A panel as Swing painted it, with and without its text. Areas are in a component's own space. */
final class Painting {
  static final int SCALE = 2;

  /** The fewest pixels that count as a mark, or as text on a background. */
  private static final int MARK = 12;

  /** A run of text, and the box that holds it in the picture. */
  record Run(String text, Rectangle box) {}

  private final JComponent panel;
  private final List<Run> runs = new ArrayList<>();
  private final BufferedImage picture;
  private final BufferedImage textless;

  Painting(JComponent panel) {
    this.panel = panel;
    this.picture = paint(true);
    this.textless = paint(false);
  }

  private BufferedImage paint(boolean withText) {
    BufferedImage image =
        new BufferedImage(
            panel.getWidth() * SCALE, panel.getHeight() * SCALE, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(SCALE, SCALE);
    g.setClip(0, 0, panel.getWidth(), panel.getHeight());
    panel.paint(new TextFilter(g, withText));
    g.dispose();
    return image;
  }

  BufferedImage picture() {
    return picture;
  }

  BufferedImage textless() {
    return textless;
  }

  List<Run> runs() {
    return runs;
  }

  /** The contrast of a run on the worst of the colours behind it. It is 1 if no glyph shows. */
  double text(Run run) {
    Map<Integer, Integer> counts = new HashMap<>();
    Map<Integer, Double> ratios = new HashMap<>();
    Rectangle box = run.box();
    for (int y = box.y; y < box.y + box.height; y++) {
      for (int x = box.x; x < box.x + box.width; x++) {
        int behind = textless.getRGB(x, y);
        int glyph = picture.getRGB(x, y);
        if (glyph != behind) {
          counts.merge(behind, 1, Integer::sum);
          ratios.merge(behind, Pixels.ratio(glyph, behind), Math::max);
        }
      }
    }
    int enough = Math.min(MARK, counts.values().stream().max(Integer::compare).orElse(0));
    return counts.keySet().stream()
        .filter(behind -> counts.get(behind) >= enough)
        .mapToDouble(ratios::get)
        .min()
        .orElse(1);
  }

  /** The contrast of a mark with the colour that covers most of its area. */
  double mark(Component component, Rectangle area) {
    return Pixels.ink(textless, inPicture(component, area), MARK);
  }

  double mark(Component component) {
    return mark(component, new Rectangle(component.getSize()));
  }

  /** The contrast of what is in an area with the colour at a point outside it. */
  double against(Component component, Rectangle area, int x, int y) {
    int outside = Pixels.commonest(textless, inPicture(component, new Rectangle(x, y, 1, 1)));
    return Pixels.against(outside, textless, inPicture(component, area), MARK);
  }

  /** The contrast of a component's top edge with what is just above it. */
  double edge(Component component) {
    int middle = component.getWidth() / 2;
    return against(component, new Rectangle(middle - 4, 0, 8, 2), middle, -2);
  }

  private Rectangle inPicture(Component component, Rectangle area) {
    Rectangle r = SwingUtilities.convertRectangle(component, area, panel);
    return new Rectangle(r.x * SCALE, r.y * SCALE, r.width * SCALE, r.height * SCALE);
  }

  /** Either draws text in solid pixels and notes where, or leaves it out. */
  private final class TextFilter extends Graphics2DProxy {
    private final Graphics2D target;
    private final boolean withText;

    TextFilter(Graphics2D target, boolean withText) {
      super(target);
      this.target = target;
      this.withText = withText;
    }

    @Override
    public Graphics create() {
      return new TextFilter((Graphics2D) target.create(), withText);
    }

    @Override
    public Graphics create(int x, int y, int width, int height) {
      return new TextFilter((Graphics2D) target.create(x, y, width, height), withText);
    }

    @Override
    public void drawChars(char[] text, int offset, int length, int x, int y) {
      drawString(new String(text, offset, length), x, y);
    }

    @Override
    public void drawString(String text, int x, int y) {
      drawString(text, (float) x, (float) y);
    }

    @Override
    public void drawString(String text, float x, float y) {
      if (!withText || text.isBlank()) {
        return;
      }
      Graphics2D solid = (Graphics2D) target.create();
      solid.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_OFF);
      solid.drawString(text, x, y);
      Rectangle ink =
          getFont()
              .createGlyphVector(solid.getFontRenderContext(), text)
              .getOutline(x, y)
              .getBounds();
      solid.dispose();
      Rectangle shown = ink.intersection(getClipBounds());
      if (shown.width > 3 && shown.height > 3) {
        Rectangle box = getTransform().createTransformedShape(shown).getBounds();
        runs.add(new Run(text.strip(), box));
      }
    }

    @Override
    public void drawString(AttributedCharacterIterator text, int x, int y) {
      drawString(text, (float) x, (float) y);
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
      throw new AssertionError("attributed text would not be measured");
    }
  }
}
