package com.example.swing;

import dev.hueproof.color.Rgba;
import dev.hueproof.swing.SwingTheme;
import dev.hueproof.theme.Recoloring;
import dev.hueproof.theme.ThemeSwitch;
import java.awt.Color;
import java.util.Arrays;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;

/** The title, the brand picker and the mode switch. */
final class Header extends JPanel {
  private static final String SYSTEM = "system";

  private record Brand(String name, String color) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final Brand[] BRANDS = {
    new Brand("Teal", DepotMode.LIGHT.brand().hex()),
    new Brand("Yellow", "#ffd400"),
    new Brand("Navy", "#0b1f4b"),
    new Brand("Pink", "#ff4fa3")
  };

  Header(ThemeSwitch themes) {
    setLayout(new BoxLayout(this, BoxLayout.X_AXIS));
    add(Parts.heading("Stockroom", DepotMode.LIGHT.typeTitle()));
    add(Box.createHorizontalGlue());

    JComboBox<Brand> brands = new JComboBox<>(BRANDS);
    brands.addActionListener(e -> rebrand(themes, BRANDS[brands.getSelectedIndex()].color()));
    addChoice("Brand", brands);
    JButton other = new JButton("Other…");
    other.addActionListener(
        e -> {
          Color now = SwingTheme.color(themes.current().get(DepotTokens.BRAND));
          Color chosen = JColorChooser.showDialog(this, "Brand colour", now, false);
          if (chosen != null) {
            rebrand(themes, Rgba.fromArgb(chosen.getRGB()).hex());
          }
        });
    add(Box.createHorizontalStrut(Parts.SMALL_GAP));
    add(other);
    addChoice("Mode", modes(themes));
  }

  private static JComboBox<String> modes(ThemeSwitch themes) {
    JComboBox<String> modes = new JComboBox<>(new String[] {SYSTEM});
    Arrays.stream(DepotMode.values()).map(DepotMode::modeName).forEach(modes::addItem);
    modes.setSelectedItem(themes.isFollowingSystem() ? SYSTEM : themes.current().mode().modeName());
    modes.addActionListener(
        e -> {
          if (modes.getSelectedIndex() == 0) {
            themes.followSystem();
          } else {
            themes.setMode(DepotMode.values()[modes.getSelectedIndex() - 1]);
          }
        });
    return modes;
  }

  private void addChoice(String name, JComboBox<?> choice) {
    JLabel label = Parts.styled(new JLabel(name), "muted");
    label.setLabelFor(choice);
    choice.setName(name);
    choice.setMaximumSize(choice.getPreferredSize());
    add(Box.createHorizontalStrut(Parts.GAP));
    add(label);
    add(Box.createHorizontalStrut(Parts.SMALL_GAP));
    add(choice);
  }

  private void rebrand(ThemeSwitch themes, String color) {
    Recoloring<DepotMode> result = DepotTokens.theme().recolor(DepotTokens.BRAND, color);
    result
        .theme()
        .ifPresentOrElse(
            themes::setTheme,
            () -> JOptionPane.showMessageDialog(this, result.problems().get(0).message()));
  }
}
