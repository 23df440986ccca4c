package dev.hueproof.swing;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.Named.named;

import dev.hueproof.theme.ContrastAudit;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.geom.Area;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.border.AbstractBorder;
import javax.swing.border.Border;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SwingAuditTest {
  @BeforeAll
  static void needsFonts() {
    System.setProperty("java.awt.headless", "true");
    boolean drawsText;
    try {
      drawsText = new JLabel("x").getPreferredSize().width > 0;
    } catch (LinkageError | InternalError | RuntimeException noFonts) {
      drawsText = false;
    }
    assumeTrue(drawsText, "this JDK has no fonts");
  }

  private static JLabel label(Color color) {
    JLabel label = new JLabel("Some words to read");
    label.setFont(new Font(Font.DIALOG, Font.PLAIN, 14));
    label.setForeground(color);
    return label;
  }

  /** The first child lies on top. */
  private static ContrastAudit audit(JPanel panel, Component... children) {
    panel.setLayout(null);
    panel.setBackground(Color.WHITE);
    panel.setSize(300, 60);
    for (Component child : children) {
      panel.add(child).setSize(300, 60);
    }
    return SwingAudit.of(panel);
  }

  private static JPanel cover(Color color) {
    JPanel cover = new JPanel();
    cover.setOpaque(false);
    cover.setBorder(BorderFactory.createLineBorder(color, 150));
    return cover;
  }

  @Test
  void judgesAtTheExactFloor() {
    assertThat(audit(new JPanel(), label(new Color(0x767676))).isClean()).isTrue();
    assertThat(audit(new JPanel(), label(new Color(0x777777))).failed().toString())
        .isEqualTo(
            "[JPanel > JLabel: \"Some words to read\" (#777777 on #ffffff) is 4.47:1 and needs 4.5:1]");
  }

  @Test
  void largeTextHasItsOwnFloorAndDisabledTextHasNone() {
    JLabel large = label(new Color(0x888888));
    large.setFont(large.getFont().deriveFont(24f));
    assertThat(audit(new JPanel(), large).passed()).hasSize(1);
    JLabel disabled = label(Color.LIGHT_GRAY);
    disabled.setEnabled(false);
    assertThat(audit(new JPanel(), disabled).toString())
        .isEqualTo(
            "0 passed, 0 failed, 1 unknown: no text was read\nunknown JPanel: it shows no text but what is disabled");
  }

  @Test
  void seesInvisibleTranslucentAndVeiledText() {
    assertThat(audit(new JPanel(), label(Color.WHITE)).failed().get(0).actual()).isEqualTo(1);
    assertThat(audit(new JPanel(), label(new Color(0, 0, 0, 100))).failed()).hasSize(1);
    assertThat(
            audit(new JPanel(), cover(new Color(255, 255, 255, 120)), label(Color.BLACK)).failed())
        .hasSize(1);
  }

  @Test
  void ignoresTextThatIsCovered() {
    assertThat(audit(new JPanel(), cover(Color.WHITE), label(Color.WHITE)).failed()).isEmpty();
  }

  @Test
  void takesTheWorstOfAGradientAndListsCustomPainting() {
    JPanel fading =
        new JPanel() {
          @Override
          protected void paintComponent(Graphics g) {
            ((Graphics2D) g).setPaint(new GradientPaint(0, 0, Color.WHITE, 130, 0, Color.BLACK));
            g.fillRect(0, 0, 300, 60);
          }
        };
    ContrastAudit audit = audit(fading, label(Color.BLACK));
    assertThat(audit.failed()).hasSize(1);
    assertThat(audit.unknown().toString()).isEqualTo("[JPanel: it has custom painting]");
  }

  @Test
  void neverPassesWhatItCannotJudge() {
    JLabel picture = new JLabel(image(40, 16));
    assertThat(audit(new JPanel(), picture).unknown().toString()).contains("shows an image");
    JPanel clear = new JPanel();
    clear.setOpaque(false);
    assertThat(audit(clear, label(Color.BLACK)).toString())
        .startsWith("0 passed, 0 failed, 1 unknown");
    assertThat(SwingAudit.of(new JPanel()).isClean()).isFalse();
  }

  @Test
  void anAuditThatReadNoTextIsNotClean() {
    assertThat(ContrastAudit.of(List.of(), List.of()).isClean()).isFalse();
    assertThat(audit(new JPanel()).unknown().toString()).contains("it shows no text");
  }

  @Test
  void laysOutAPanelThatWasOnlyGivenASize() {
    JPanel form = new JPanel();
    form.add(label(Color.LIGHT_GRAY));
    JTable table = new JTable(new Object[][] {{"Bolt"}}, new Object[] {"Part"});
    JPanel panel = new JPanel(new GridLayout(2, 1));
    panel.add(form);
    panel.add(new JScrollPane(table));
    panel.setSize(300, 200);

    ContrastAudit audit = SwingAudit.of(panel);
    assertThat(texts(audit.failed())).containsExactly("Some words to read");
    assertThat(texts(audit.passed())).containsExactly("Part", "Bolt");
  }

  @Test
  void anOverrideThatDrawsOnlyStringsIsMeasured() {
    JPanel panel =
        new JPanel() {
          @Override
          public void paint(Graphics g) {
            super.paint(g);
          }

          @Override
          protected void paintComponent(Graphics g) {
            super.paintComponent(g);
            g.setColor(Color.BLACK);
            g.drawString("Drawn", 200, 20);
          }
        };
    ContrastAudit audit = audit(panel, label(Color.BLACK));
    assertThat(audit.unknown()).isEmpty();
    assertThat(texts(audit.passed())).containsExactly("Drawn", "Some words to read");
  }

  @Test
  void iconsAndPlainBordersAreNotUnknown() {
    JLabel pictured = label(Color.BLACK);
    pictured.setIcon(image(32, 32));
    pictured.setBorder(
        border(
            g -> {
              Area ring = new Area(new RoundRectangle2D.Float(0, 0, 300, 60, 9, 9));
              ring.subtract(new Area(new RoundRectangle2D.Float(1, 1, 298, 58, 8, 8)));
              g.fill(ring);
            }));
    JLabel drawn = new JLabel(icon(16, 16, g -> g.fillOval(150, 0, 16, 16)));
    assertThat(audit(new JPanel(), pictured, drawn).toString())
        .isEqualTo("1 passed, 0 failed, 0 unknown");
  }

  static Stream<Named<Component>> disguisedText() {
    Consumer<Graphics2D> outlines =
        g ->
            g.fill(
                g.getFont()
                    .createGlyphVector(g.getFontRenderContext(), "Sold out")
                    .getOutline(5, 14));
    BufferedImage tile = new BufferedImage(16, 16, BufferedImage.TYPE_INT_ARGB);
    JLabel bordered = new JLabel();
    bordered.setBorder(border(outlines));
    JList<String> list = new JList<>(new String[] {"row"});
    list.setFixedCellHeight(20);
    list.setCellRenderer((owner, value, row, selected, focused) -> painting(outlines));
    list.setOpaque(false);
    return Stream.of(
        named("outlines", painting(outlines)),
        named("strokes", painting(g -> g.drawLine(5, 5, 5, 15))),
        named("a sprite", painting(g -> g.drawImage(tile, 0, 0, null))),
        named("a wide image", new JLabel(image(40, 16))),
        named("a large image", new JLabel(image(60, 60))),
        named("a wide icon", new JLabel(icon(80, 16, outlines))),
        named("a border", bordered),
        named("a renderer", list));
  }

  @ParameterizedTest
  @MethodSource("disguisedText")
  void textInShapesOrImagesIsUnknown(Component disguised) {
    disguised.setName("disguised");
    ContrastAudit audit = audit(new JPanel(), label(Color.BLACK), disguised);
    assertThat(audit.passed()).hasSize(1);
    assertThat(audit.unknown()).hasSize(1);
    assertThat(audit.unknown().get(0).path()).endsWith("#disguised");
  }

  @Test
  void disabledCellsAreExempt() {
    JList<String> list = new JList<>(new String[] {"on", "off"});
    list.setCellRenderer((owner, value, row, selected, focused) -> cell(value));
    JTable table = new JTable(new Object[][] {{"on", "off"}}, new Object[] {"A", "B"});
    table.setDefaultRenderer(
        Object.class, (owner, value, selected, focused, row, column) -> cell(value));
    JTree tree = new JTree(new Object[] {"on", "off"});
    tree.setCellRenderer((owner, value, selected, open, leaf, row, focused) -> cell(value));

    for (Component cells : List.of(list, table, tree)) {
      ContrastAudit audit = audit(new JPanel(), cells);
      assertThat(texts(audit.failed())).containsExactly("on");
      assertThat(audit.passed()).isEmpty();
    }
  }

  @Test
  void aDisabledOverlayDoesNotExemptTheTextBelow() {
    JPanel overlay = cover(new Color(0, 0, 0, 0));
    overlay.setEnabled(false);
    assertThat(audit(new JPanel(), overlay, label(Color.LIGHT_GRAY)).failed()).hasSize(1);
  }

  private static List<String> texts(List<ContrastAudit.Reading> readings) {
    return readings.stream().map(ContrastAudit.Reading::text).toList();
  }

  private static JLabel cell(Object value) {
    JLabel cell = label(Color.LIGHT_GRAY);
    cell.setText(value.toString());
    cell.setEnabled(value.toString().equals("on"));
    return cell;
  }

  private static Icon image(int width, int height) {
    return new ImageIcon(new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB));
  }

  private static JLabel painting(Consumer<Graphics2D> paint) {
    return new JLabel() {
      @Override
      protected void paintComponent(Graphics g) {
        paint.accept((Graphics2D) g);
      }
    };
  }

  private static Border border(Consumer<Graphics2D> paint) {
    return new AbstractBorder() {
      @Override
      public void paintBorder(Component c, Graphics g, int x, int y, int width, int height) {
        paint.accept((Graphics2D) g);
      }
    };
  }

  private static Icon icon(int width, int height, Consumer<Graphics2D> paint) {
    return new ImageIcon(new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB)) {
      @Override
      public void paintIcon(Component c, Graphics g, int x, int y) {
        paint.accept((Graphics2D) g);
      }
    };
  }
}
