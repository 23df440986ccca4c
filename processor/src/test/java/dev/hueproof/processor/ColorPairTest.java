package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Contrast;
import dev.hueproof.swing.SwingTheme;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.token.ColorPair;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.ThemeMode;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pairs as values. */
class ColorPairTest {
  private static final Build SHOP =
      Build.of(
          """
      @Theme(prefix = "s") interface Shop extends StandardTheme {
        @Token("{text}") Rgba label();
        @Container(on = "page") @Pin("#8881") Rgba veil();
        @Content(on = "veil") Rgba onVeil();
      }""");

  private static ColorToken<ThemeMode> token(String name) throws Exception {
    return (ColorToken<ThemeMode>) SHOP.theme("Shop").find(name).orElseThrow();
  }

  @Test
  void aPairNeedsNothingButItsConstants() throws Exception {
    Build fresh =
        Build.of(
            "@Theme(prefix = \"s\") interface T { @Surface Rgba page(); @Content(on = \"page\") Rgba text(); }",
            "class Use { static Object pair() { return TTokens.TEXT.on(TTokens.PAGE); } }");
    ColorPair<?> pair = (ColorPair<?>) fresh.call("Use", "pair");
    assertThat(pair.inlineCss()).isEqualTo("color: var(--s-text); background-color: var(--s-page)");
    assertThat(pair.usage()).isEqualTo(Usage.TEXT);
    assertThat(pair).isEqualTo(fresh.call("Use", "pair"));
  }

  @ParameterizedTest
  @CsvSource({
    "label, card, TEXT",
    "page, text, TEXT",
    "inputBorder, input, UI",
    "link, selection, TEXT"
  })
  void aDeclaredPairHoldsForEveryTenant(String front, String back, Usage usage) throws Exception {
    ColorPair<ThemeMode> pair = token(front).on(token(back), usage);
    for (String brand : List.of("#ffd400", "#001f54", "#808080", "#dc2626")) {
      ProvenTheme<ThemeMode> tenant =
          SHOP.theme("Shop").recolor(Map.of("brand", brand)).orElseThrow();
      for (ActiveTheme mode : ActiveTheme.each(tenant)) {
        assertThat(Contrast.ratio(mode.get(pair.foreground()), mode.get(pair.background())))
            .isAtLeast(usage == Usage.UI ? 3 : 4.5);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      textMuted ~ primary ~ :1. on-primary is proven on it.
      inputBorder ~ input ~ text needs
      text ~ primary-disabled ~ the theme does not prove text on primary-disabled as text
      """)
  void anyOtherPairThrows(String front, String back, String message) throws Exception {
    ColorToken<ThemeMode> foreground = token(front);
    ColorToken<ThemeMode> background = token(back);
    String said =
        assertThrows(IllegalArgumentException.class, () -> foreground.on(background)).getMessage();
    assertThat(said).contains(message);
  }

  @Test
  void swingPaintsAPairInEachMode() throws Exception {
    ThemeSwitch themes = ThemeSwitch.of(SHOP.theme("Shop"));
    JLabel badge = new JLabel();
    badge.setSize(4, 4);
    SwingTheme.bind(themes, badge, token("infoText").on(token("infoSubtle")));
    EventQueue.invokeAndWait(() -> themes.setDark(true));
    BufferedImage image = new BufferedImage(4, 4, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    badge.paint(graphics);
    assertThat(image.getRGB(2, 2)).isEqualTo(themes.current().color("infoSubtle").argb());
    assertThat(badge.getForeground().getRGB()).isEqualTo(themes.current().color("infoText").argb());
    ColorPair<ThemeMode> veiled = token("onVeil").on(token("veil"));
    assertThrows(IllegalArgumentException.class, () -> SwingTheme.bind(themes, badge, veiled));
  }

  @Test
  void aCheckedThemesFragmentMayNotLoseAPair() {
    String fragment =
        "@Fragment(of = T.class) interface F { @Pin(mode = \"light\", value = \"#2563eb\") Rgba link(); }";
    Build.of("@Theme interface T extends StandardTheme {}", fragment).succeeded();
    List<String> errors =
        Build.of("@Theme @CheckUses interface T extends StandardTheme {}", fragment).errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).contains("inside T, link on se");
  }
}
