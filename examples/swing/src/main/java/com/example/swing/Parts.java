package com.example.swing;

import com.formdev.flatlaf.FlatClientProperties;
import dev.hueproof.swing.SwingTheme;
import dev.hueproof.value.TextStyle;
import java.awt.BorderLayout;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Pieces that every panel uses. */
final class Parts {
  static final int GAP = (int) DepotTokens.SPACE_4.in(DepotMode.LIGHT).px();

  private Parts() {}

  /** The theme defines style classes such as card, muted and danger. */
  static <C extends JComponent> C styled(C component, String styleClass) {
    component.putClientProperty(FlatClientProperties.STYLE_CLASS, styleClass);
    return component;
  }

  static JLabel heading(String text, TextStyle style) {
    JLabel heading = new JLabel(text);
    heading.setFont(SwingTheme.font(style));
    return heading;
  }

  static JPanel card(String title, JComponent content) {
    JPanel card = styled(new JPanel(new BorderLayout(0, GAP / 2)), "card");
    card.setName(title);
    card.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
    card.add(heading(title, DepotMode.LIGHT.typeHeading()), BorderLayout.NORTH);
    card.add(content, BorderLayout.CENTER);
    return card;
  }
}
