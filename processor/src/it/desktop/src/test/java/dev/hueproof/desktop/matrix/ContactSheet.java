package dev.hueproof.desktop.matrix;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** Draws each control in each state with its readings, and frames the failures in red. */
final class ContactSheet {
  private static final int WIDTH = 2000;
  private static final int GAP = 10;
  private static final int LINE = 13;
  private static final int NARROWEST = 110;
  private static final int LETTER = 6;
  private static final int MOST_LINES = 3;
  private static final Color FAILED = new Color(0xd00000);

  /** Pictures are painted at twice their size for measuring. */
  private static final int SHRINK = 2;

  /** The readings of one control in one state, with the nearest to failing first. */
  private record Cell(List<Reading> readings, Rectangle picture) {}

  private ContactSheet() {}

  static void write(String title, List<Reading> readings, Path file) {
    List<Cell> cells = layOut(readings);
    int height = cells.stream().mapToInt(cell -> bottom(cell.picture())).max().orElseThrow();
    BufferedImage sheet = new BufferedImage(WIDTH, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = sheet.createGraphics();
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.setColor(new Color(0xdddddd));
    g.fill(Pixels.whole(sheet));
    g.setColor(Color.BLACK);
    g.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 16));
    g.drawString(title, GAP, 2 * GAP);
    g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 10));
    g.setStroke(new BasicStroke(3));
    cells.forEach(cell -> draw(cell, g));
    g.dispose();
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      ImageIO.write(sheet, "png", file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Cell> layOut(List<Reading> readings) {
    Map<String, List<Reading>> byCaption = new LinkedHashMap<>();
    readings.forEach(r -> byCaption.computeIfAbsent(caption(r), any -> new ArrayList<>()).add(r));
    List<Cell> cells = new ArrayList<>();
    int x = GAP;
    int y = 3 * GAP;
    int nextRow = y;
    for (List<Reading> group : byCaption.values()) {
      group.sort(Comparator.comparingDouble(reading -> reading.ratio() / reading.need()));
      BufferedImage picture = group.get(0).picture();
      int width = picture.getWidth() / SHRINK;
      int room = Math.max(Math.max(width, NARROWEST), LETTER * caption(group.get(0)).length());
      if (x + room > WIDTH) {
        x = GAP;
        y = nextRow;
      }
      Rectangle place = new Rectangle(x, y + LINE + 3, width, picture.getHeight() / SHRINK);
      cells.add(new Cell(group, place));
      x += room + GAP;
      nextRow = Math.max(nextRow, bottom(place));
    }
    return cells;
  }

  private static void draw(Cell cell, Graphics2D g) {
    Rectangle place = cell.picture();
    Reading worst = cell.readings().get(0);
    g.drawImage(worst.picture(), place.x, place.y, place.width, place.height, null);
    g.setColor(Color.BLACK);
    g.drawString(caption(worst), place.x, place.y - 4);
    int y = place.y + place.height;
    for (Reading reading : cell.readings().stream().limit(MOST_LINES).toList()) {
      y += LINE;
      g.setColor(reading.passes() ? Color.DARK_GRAY : FAILED);
      g.drawString(reading.result(), place.x, y);
    }
    if (!worst.passes()) {
      g.setColor(FAILED);
      g.drawRect(place.x - 2, place.y - 2, place.width + 3, place.height + 3);
    }
  }

  private static String caption(Reading reading) {
    return reading.control() + ", " + reading.state();
  }

  private static int bottom(Rectangle picture) {
    return picture.y + picture.height + MOST_LINES * LINE + GAP;
  }
}
