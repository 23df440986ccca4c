package dev.hueproof.swing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hueproof.color.Rgba;
import dev.hueproof.value.Border;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.FontWeight;
import dev.hueproof.value.Gradient;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import dev.hueproof.value.TextStyle;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.border.EmptyBorder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Judges each value by the pixels that Swing paints with it. */
class SwingThemeTest {
  private static final Rgba BLACK = Rgba.fromArgb(0xff000000);
  private static final Rgba WHITE = Rgba.fromArgb(0xffffffff);

  private static Length px(double value) {
    return Length.of(value, Length.Unit.PX);
  }

  private static TextStyle style(int weight, double spacing, String... families) {
    return new TextStyle(
        new FontStack(List.of(families)),
        Length.of(2, Length.Unit.REM),
        new FontWeight(weight),
        false,
        1.2,
        Length.of(spacing, Length.Unit.EM));
  }

  private static BufferedImage paint(JComponent component, int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    component.setOpaque(false);
    component.setSize(width, height);
    component.paint(image.createGraphics());
    return image;
  }

  private static BufferedImage paint(javax.swing.border.Border border) {
    JPanel panel = new JPanel();
    panel.setBorder(border);
    return paint(panel, 200, 200);
  }

  private static int alpha(BufferedImage image, int x, int y) {
    return image.getRGB(x, y) >>> 24;
  }

  private static Rectangle ink(BufferedImage image) {
    Rectangle ink = new Rectangle(-1, -1);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (alpha(image, x, y) > 0) {
          ink.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return ink;
  }

  private static JLabel label(String text, TextStyle style) {
    JLabel label = new JLabel(text);
    SwingTheme.style(label, style);
    return label;
  }

  @Test
  void aFontIsTheFirstFamilyThatExists() {
    Font font = SwingTheme.font(style(600, 0, "No Such Face", "ui-monospace", "serif"));
    assertThat(font.getFamily()).isEqualTo(Font.MONOSPACED);
    assertThat(font.getSize2D()).isEqualTo(32f);
    assertThat(font.isBold()).isTrue();
    assertThat(SwingTheme.font(style(500, 0, "system-ui", "serif")))
        .isEqualTo(new Font(Font.DIALOG, Font.PLAIN, 32));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.015, -0.05, -0.1, 0.1})
  void letterSpacingShowsAndCutsNothingOff(double ems) {
    for (String text : List.of("Stockroom", "Parts on the shelf", "WAVY")) {
      JLabel spaced = label(text, style(700, ems, "sans-serif"));
      Dimension size = spaced.getPreferredSize();
      Rectangle whole = ink(paint(spaced, 600, size.height));
      Rectangle plain = ink(paint(label(text, style(700, 0, "sans-serif")), 600, size.height));

      assertThat((double) whole.width - plain.width).isWithin(2).of(32 * ems * (text.length() - 1));
      assertWithMessage(text).that(ink(paint(spaced, size.width, size.height))).isEqualTo(whole);
    }
  }

  @Test
  void aFontAloneIsWidenedButNeverTightened() {
    Font plain = SwingTheme.font(style(700, 0, "serif"));
    assertThat(SwingTheme.font(style(700, -0.1, "serif"))).isEqualTo(plain);
    assertThat(SwingTheme.font(style(700, 0.1, "serif")))
        .isEqualTo(label("", style(700, 0.1, "serif")).getFont());
  }

  @Test
  void aSecondStyleKeepsTheLabelsBorderAndAddsNoMoreRoom() {
    JLabel label = new JLabel("Hinge");
    EmptyBorder own = new EmptyBorder(1, 2, 3, 4);
    label.setBorder(own);
    SwingTheme.style(label, style(700, -0.1, "serif"));
    SwingTheme.style(label, style(700, -0.1, "serif"));
    assertThat(label.getInsets()).isEqualTo(new Insets(1, 2, 3, 9));
    SwingTheme.style(label, style(700, 0, "serif"));
    assertThat(label.getBorder()).isSameInstanceAs(own);
  }

  @Test
  void insetsMoveTheText() {
    JLabel label = label("Hinge", style(400, 0, "serif"));
    label.setVerticalAlignment(JLabel.TOP);
    Rectangle moved = ink(paint(label, 200, 100));
    moved.translate(16, 6);
    label.setBorder(new EmptyBorder(SwingTheme.insets(px(5.6), Length.of(1, Length.Unit.REM))));
    assertThat(ink(paint(label, 200, 100))).isEqualTo(moved);
  }

  @ParameterizedTest
  @CsvSource({"SOLID, 1", "GROOVE, 1", "DASHED, 0.5", "DOTTED, 0.5"})
  void aBorderHasItsWidthAndItsGaps(Border.Line line, double covered) {
    BufferedImage image = paint(SwingTheme.border(new Border(px(4), line, BLACK)));
    double mean = IntStream.range(4, 196).map(x -> alpha(image, x, 2)).average().orElseThrow();
    assertThat(mean / 255).isWithin(0.15).of(covered);
    assertThat(ink(image.getSubimage(5, 5, 190, 190)).isEmpty()).isTrue();
  }

  private static BufferedImage fill(double angle, Gradient.Stop... stops) {
    BufferedImage image = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setPaint(SwingTheme.paint(new Gradient(angle, List.of(stops)), new Rectangle(200, 100)));
    pen.fillRect(0, 0, 200, 100);
    return image;
  }

  @Test
  void aGradientEndsInTheCornersAndMayHaveAHardEdge() {
    BufferedImage slant = fill(45, new Gradient.Stop(BLACK, 0), new Gradient.Stop(WHITE, 1));
    assertThat(slant.getRGB(0, 99) & 255).isAtMost(2);
    assertThat(slant.getRGB(199, 0) & 255).isAtLeast(253);
    assertThat(slant.getRGB(0, 0) & 255).isWithin(2).of(85);

    BufferedImage split = fill(90, new Gradient.Stop(BLACK, 0.5), new Gradient.Stop(WHITE, 0.5));
    assertThat(split.getRGB(98, 50)).isEqualTo(Color.BLACK.getRGB());
    assertThat(split.getRGB(102, 50)).isEqualTo(Color.WHITE.getRGB());
  }

  private static javax.swing.border.Border shadow(int y, int blur, int spread, boolean inset) {
    Shadow.Layer layer = new Shadow.Layer(px(0), px(y), px(blur), px(spread), BLACK, inset);
    return SwingTheme.shadow(new Shadow(List.of(layer)), px(8));
  }

  @Test
  void aShadowFadesAsTheNormalDistributionDoes() {
    javax.swing.border.Border border = shadow(10, 20, 0, false);
    assertThat(border.getBorderInsets(null)).isEqualTo(new Insets(10, 20, 30, 20));
    BufferedImage image = paint(border);
    // The box ends at 170 and the shadow's edge is at 180. CSS makes one deviation 10 pixels.
    assertThat(alpha(image, 100, 169)).isEqualTo(0);
    assertThat(alpha(image, 100, 170) / 255.0).isWithin(0.015).of(0.829);
    assertThat(alpha(image, 100, 180) / 255.0).isWithin(0.015).of(0.480);
    assertThat(alpha(image, 100, 190) / 255.0).isWithin(0.015).of(0.147);
  }

  @Test
  void aShadowMayBeSharpInsetOrNone() {
    BufferedImage ring = paint(shadow(0, 0, 3, false));
    assertThat(List.of(alpha(ring, 100, 2), alpha(ring, 100, 3), alpha(ring, 0, 0)))
        .containsExactly(255, 0, 0)
        .inOrder();
    assertThat(ink(paint(shadow(4, 0, 0, true)).getSubimage(50, 0, 100, 200)))
        .isEqualTo(new Rectangle(100, 4));
    assertThat(ink(paint(SwingTheme.shadow(new Shadow(List.of()), px(8)))).isEmpty()).isTrue();
  }
}
