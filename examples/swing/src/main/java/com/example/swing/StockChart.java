package com.example.swing;

import dev.hueproof.swing.SwingTheme;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.token.ColorPair;
import dev.hueproof.token.ColorToken;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.Timer;

/** The stock as bars. It asks for its colours each time that it paints. */
final class StockChart extends JLabel {
  private static final int FRAME_MILLIS = 16;
  private static final List<ColorToken<DepotMode>> SERIES =
      List.of(
          DepotTokens.CHART1,
          DepotTokens.CHART2,
          DepotTokens.CHART3,
          DepotTokens.CHART4,
          DepotTokens.CHART5,
          DepotTokens.CHART6);

  // The chart lies on a card. Naming that background has the compiler check the text against it.
  private static final ColorPair<DepotMode> COUNTS = DepotTokens.TEXT.on(DepotTokens.CARD);
  private static final ColorPair<DepotMode> NAMES = DepotTokens.TEXT_MUTED.on(DepotTokens.CARD);

  private final Stock stock;
  private final ThemeSwitch themes;
  private final Timer frames = new Timer(FRAME_MILLIS, e -> advance());
  private long changedAt;
  private double grown = 1;

  StockChart(Stock stock, ThemeSwitch themes) {
    this.stock = stock;
    this.themes = themes;
    SwingTheme.style(this, DepotMode.LIGHT.typeCaption());
    stock.addTableModelListener(
        e -> {
          changedAt = System.nanoTime();
          frames.start();
        });
  }

  /** The bars grow anew after each change. */
  private void advance() {
    long duration = themes.current().get(DepotTokens.DURATION_LONG).toNanos();
    double time = Math.min(1, (System.nanoTime() - changedAt) / (double) duration);
    grown = themes.current().get(DepotTokens.EASING_STANDARD).at(time);
    if (time == 1) {
      frames.stop();
    }
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    List<Stock.Part> parts = stock.parts();
    int most = Math.max(1, parts.stream().mapToInt(Stock.Part::count).max().orElse(1));
    int line = g.getFontMetrics().getHeight() + Parts.TINY_GAP;
    int arc = 2 * Parts.pixels(DepotTokens.RADIUS_SMALL);
    int floor = getHeight() - line;
    for (int i = 0; i < parts.size(); i++) {
      int slot = getWidth() / parts.size();
      int middle = i * slot + slot / 2;
      int height = (int) (grown * (floor - line) * parts.get(i).count() / most);
      use(g, SERIES.get(i % SERIES.size()));
      g.fillRoundRect(middle - slot / 4, floor - height, slot / 2, height, arc, arc);
      use(g, COUNTS.foreground());
      centre(g, Integer.toString(parts.get(i).count()), middle, floor - height - Parts.TINY_GAP);
      use(g, NAMES.foreground());
      centre(g, parts.get(i).name(), middle, getHeight() - Parts.TINY_GAP);
    }
    use(g, DepotTokens.BORDER);
    g.fillRect(0, floor, getWidth(), 1);
    g.dispose();
  }

  private void use(Graphics2D g, ColorToken<DepotMode> token) {
    g.setColor(SwingTheme.color(themes.current().get(token)));
  }

  private static void centre(Graphics2D g, String text, int middle, int baseline) {
    g.drawString(text, middle - g.getFontMetrics().stringWidth(text) / 2, baseline);
  }
}
