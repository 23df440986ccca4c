package com.example.swing;

import com.formdev.flatlaf.FlatClientProperties;
import dev.hueproof.swing.SwingTheme;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.token.DesignToken;
import dev.hueproof.value.Length;
import dev.hueproof.value.TextStyle;
import java.awt.BorderLayout;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Pieces that every panel uses. */
final class Parts {
  static final int GAP = pixels(DepotTokens.SPACE_4);
  static final int SMALL_GAP = pixels(DepotTokens.SPACE_2);
  static final int TINY_GAP = pixels(DepotTokens.SPACE_1);

  private Parts() {}

  /** Sizes are the same in every mode and brand, so they need no binding. */
  static int pixels(DesignToken<DepotMode, Length> token) {
    return (int) Math.round(token.in(DepotMode.LIGHT).px());
  }

  /** The theme defines style classes such as card, muted and danger. */
  static <C extends JComponent> C styled(C component, String styleClass) {
    component.putClientProperty(FlatClientProperties.STYLE_CLASS, styleClass);
    return component;
  }

  static JLabel heading(String text, TextStyle style) {
    JLabel heading = new JLabel(text);
    SwingTheme.style(heading, style);
    return heading;
  }

  static JPanel card(ThemeSwitch themes, String title, JComponent content) {
    JPanel card = styled(new JPanel(new BorderLayout(0, SMALL_GAP)), "card");
    card.setName(title);
    card.add(heading(title, DepotMode.LIGHT.typeHeading()), BorderLayout.NORTH);
    card.add(content, BorderLayout.CENTER);

    JPanel raised = new JPanel(new BorderLayout());
    raised.setOpaque(false);
    raised.add(card);
    SwingTheme.bind(
        themes,
        raised,
        DepotTokens.SHADOW_SMALL,
        shadow -> SwingTheme.shadow(shadow, DepotMode.LIGHT.radiusLarge()),
        JPanel::setBorder);
    return raised;
  }
}
