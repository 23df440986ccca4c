package app;

import static app.AcmeTokens.*;
import static dev.hueproof.swing.SwingTheme.*;

import dev.hueproof.swing.SwingTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.awt.*;
import javax.swing.*;

class SwingErrors extends JPanel {
  private static final Color INK = new Color(0x222222);
  private final ThemeSwitch themes = ThemeSwitch.of(theme());
  private final JButton save = new JButton("Save");

  SwingErrors(AcmeMode mode) {
    setBackground(color(mode.primary()));
    save.setBackground(color(PRIMARY.in(mode)));
    this.save.setForeground(color(mode.textMuted())); // error
    JLabel title = new JLabel("Title");
    title.setForeground(color(mode.textMuted())); // error
    add(title);
    add(save);
    save.addActionListener(this::saved);
  }

  private void saved(java.awt.event.ActionEvent event) {}

  AcmeMode shown;

  void modeInAField(JButton button) {
    button.setBackground(color(shown.primary()));
    button.setForeground(color(shown.textMuted())); // error
  }

  void addedLater() {
    JLabel note = new JLabel("Note");
    bind(themes, note, TEXT_MUTED, JLabel::setForeground); // error
    this.add(note, BorderLayout.SOUTH);
  }

  JButton returned() {
    var button = new JButton("Go");
    bind(themes, button, TEXT_MUTED, (b, c) -> b.setForeground(c)); // error
    bind(themes, button, PRIMARY, SwingTheme::color, JButton::setBackground);
    button.addActionListener(event -> System.exit(0));
    return button;
  }

  void literals(AcmeMode mode, JTextField field, JTextArea area, JButton button) {
    field.setBackground(color(mode.page()));
    field.setForeground(INK); // error
    bind(themes, area, TEXT, JTextArea::setForeground); // error
    area.setBackground(Color.WHITE);
    button.setBackground(color(AcmeMode.DARK.page()));
    button.setForeground(Color.decode("#222222")); // error
  }

  void throughClearPanels() {
    JPanel card = new JPanel(new BorderLayout());
    bind(themes, card, ON_PRIMARY.on(PRIMARY));
    JPanel row = new JPanel();
    row.setOpaque(false);
    card.add(row);
    for (String name : new String[] {"a", "b"}) {
      JLabel label = new JLabel(name);
      label.setForeground(color(themes.current().get(TEXT_MUTED))); // error
      row.add(label);
    }
  }

  void opaqueLabel(JLabel label) {
    label.setOpaque(true);
    bind(themes, label, PRIMARY, JLabel::setBackground);
    bind(themes, label, TEXT_MUTED, JLabel::setForeground); // error
    pad(label);
  }

  private static void pad(JComponent component) {
    component.setBorder(BorderFactory.createEmptyBorder(1, 1, 1, 1));
  }

  void eachBranch(JButton button, boolean main) {
    if (main) {
      bind(themes, button, PRIMARY, JButton::setBackground);
      bind(themes, button, TEXT_MUTED, JButton::setForeground); // error
    } else {
      bind(themes, button, PAGE, JButton::setBackground);
      bind(themes, button, TEXT, JButton::setForeground);
    }
  }

  void smallTextInALambda() {
    EventQueue.invokeLater(
        () -> {
          JButton button = new JButton("Small");
          button.setFont(new Font("Dialog", Font.PLAIN, 12));
          button.setBackground(color(PAGE.in(AcmeMode.LIGHT)));
          button.setForeground(new Color(136, 136, 136)); // error
        });
  }

  void afterAPair(JButton button) {
    bind(themes, button, ON_PRIMARY.on(PRIMARY));
    bind(themes, button, TEXT_MUTED, JButton::setForeground); // error
  }
}
