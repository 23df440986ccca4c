package dev.hueproof.swing;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hueproof.theme.ContrastAudit;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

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
    assertThat(audit(new JPanel(), disabled).toString()).isEqualTo("0 passed, 0 failed, 0 unknown");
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
    JLabel picture = new JLabel(new ImageIcon(new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB)));
    assertThat(audit(new JPanel(), picture).unknown().toString()).contains("shows an image");
    JPanel clear = new JPanel();
    clear.setOpaque(false);
    assertThat(audit(clear, label(Color.BLACK)).toString())
        .startsWith("0 passed, 0 failed, 1 unknown");
    assertThat(SwingAudit.of(new JPanel()).isClean()).isFalse();
  }
}
