package dev.hueproof.desktop.swing;

import static dev.hueproof.desktop.swing.Widgets.first;
import static dev.hueproof.desktop.swing.Widgets.set;
import static dev.hueproof.desktop.swing.Widgets.styled;
import static dev.hueproof.desktop.swing.Widgets.with;

import java.awt.Color;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JRadioButton;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;

/** Buttons of every kind, check boxes and tool bars. */
final class ButtonSpecimens {
  private static final String TYPE = "JButton.buttonType";

  private ButtonSpecimens() {}

  static List<Specimen<?>> all() {
    List<Specimen<?>> all = new ArrayList<>();
    all.add(button("button", () -> new JButton("Save")));
    all.add(button("default button", () -> asDefault(new JButton("Save"))));
    for (String tone : List.of("primary", "success", "warning", "danger", "info")) {
      all.add(button(tone + " button", () -> styled(new JButton("Save"), tone)));
    }
    all.add(
        button("default danger button", () -> asDefault(styled(new JButton("Drop"), "danger"))));
    all.add(
        Specimen.of("button in own colours", ButtonSpecimens::inOwnColors)
            .also(State.HOVERED, State.PRESSED));
    all.add(button("borderless button", () -> with(new JButton("Save"), TYPE, "borderless")));
    all.add(
        button("help button", () -> with(new JButton(), TYPE, "help"))
            .with("mark", (c, p) -> p.mark(c, new Rectangle(6, 5, 10, 12))));
    all.add(button("toggle", () -> new JToggleButton("Bold")));
    all.add(
        button("selected toggle", () -> new JToggleButton("Bold", true))
            .with("edge", (c, p) -> p.edge(c)));
    all.add(
        button("selected tab button", () -> with(new JToggleButton("Tab", true), TYPE, "tab"))
            .with(
                "underline",
                (c, p) -> p.against(c, new Rectangle(0, c.getHeight() - 2, 20, 2), 2, 2)));
    all.add(toolBar("tool bar button", () -> new JButton("Cut")));
    all.add(toolBar("selected tool bar button", () -> new JToggleButton("Bold", true)));
    all.add(toolBar("tool bar primary", () -> styled(new JButton("Run"), "primary")));
    all.add(box("check box", () -> new JCheckBox("Check")));
    all.add(box("radio button", () -> new JRadioButton("Radio")));
    all.add(ticked("selected check box", () -> new JCheckBox("Check", true)));
    all.add(
        ticked(
            "mixed check box",
            () -> with(new JCheckBox("Check"), "JButton.selectedState", "indeterminate")));
    all.add(ticked("selected radio button", () -> new JRadioButton("Radio", true)));
    return all;
  }

  private static Specimen<AbstractButton> button(String name, Supplier<AbstractButton> maker) {
    return Specimen.of(name, maker).inEveryState();
  }

  private static JButton asDefault(JButton button) {
    button.setName(Easel.DEFAULT_BUTTON);
    return button;
  }

  private static JButton inOwnColors() {
    JButton button = new JButton("Stop");
    button.setBackground(new Color(0x700010));
    button.setForeground(Color.WHITE);
    return button;
  }

  private static Specimen<JToolBar> toolBar(String name, Supplier<AbstractButton> maker) {
    return Specimen.of(name, () -> set(new JToolBar(), bar -> bar.add(maker.get())))
        .aimedAt(bar -> first(bar, AbstractButton.class))
        .inEveryState();
  }

  private static Specimen<AbstractButton> box(String name, Supplier<AbstractButton> maker) {
    return button(name, maker)
        .with("edge", (c, p) -> p.against(c, new Rectangle(0, c.getHeight() / 2 - 3, 5, 6), -2, 0));
  }

  private static Specimen<AbstractButton> ticked(String name, Supplier<AbstractButton> maker) {
    return box(name, maker)
        .with("mark", (c, p) -> p.mark(c, new Rectangle(6, (c.getHeight() - 15) / 2 + 3, 8, 8)));
  }
}
