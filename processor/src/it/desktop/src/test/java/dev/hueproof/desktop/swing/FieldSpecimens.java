package dev.hueproof.desktop.swing;

import static dev.hueproof.desktop.swing.Widgets.LINK;
import static dev.hueproof.desktop.swing.Widgets.first;
import static dev.hueproof.desktop.swing.Widgets.set;
import static dev.hueproof.desktop.swing.Widgets.sized;
import static dev.hueproof.desktop.swing.Widgets.styled;
import static dev.hueproof.desktop.swing.Widgets.with;

import com.formdev.flatlaf.icons.FlatSearchIcon;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTextPane;
import javax.swing.JToolTip;
import javax.swing.text.JTextComponent;

/** Text that people type or read: fields, spinners, combo boxes, labels and tooltips. */
final class FieldSpecimens {
  private static final String OUTLINE = "JComponent.outline";

  private FieldSpecimens() {}

  static List<Specimen<?>> all() {
    List<Specimen<?>> all = new ArrayList<>();
    all.add(field("text field", () -> new JTextField("Bolt", 6)).also(State.DISABLED));
    all.add(field("selected text", () -> selected(new JTextField("Bolt", 6))));
    all.add(field("read-only field", () -> set(new JTextField("Bolt"), c -> c.setEditable(false))));
    all.add(field("formatted field", () -> new JFormattedTextField(1234)));
    all.add(
        field("placeholder", () -> with(new JTextField(6), "JTextField.placeholderText", "Name")));
    all.add(
        field(
                "search field",
                () -> with(new JTextField(6), "JTextField.leadingIcon", new FlatSearchIcon()))
            .with("icon", (c, p) -> p.mark(c, inside(c, 6))));
    all.add(
        withButton(
            "clear button",
            () -> with(new JTextField("Bolt", 6), "JTextField.showClearButton", true)));
    all.add(
        withButton(
            "password field",
            () ->
                with(new JPasswordField("secret", 6), "FlatLaf.style", "showRevealButton: true")));
    all.add(field("combo box", FieldSpecimens::comboBox).also(State.DISABLED));
    all.add(field("editable combo box", () -> set(comboBox(), c -> c.setEditable(true))));
    all.add(field("spinner", JSpinner::new).also(State.DISABLED));
    all.add(withButton("spinner's arrow", JSpinner::new));
    all.add(withButton("combo box's arrow", () -> set(comboBox(), FieldSpecimens::keepClosed)));
    for (String outline : List.of("error", "warning", "success")) {
      all.add(field(outline + " field", () -> with(new JTextField("Bolt", 6), OUTLINE, outline)));
      all.add(field(outline + " combo box", () -> with(comboBox(), OUTLINE, outline)));
    }
    all.add(field("error spinner", () -> with(new JSpinner(), OUTLINE, "error")));
    all.add(area("text area", () -> new JScrollPane(new JTextArea("Notes"))).also(State.DISABLED));
    all.add(
        area(
            "error text area",
            () -> with(new JScrollPane(new JTextArea("Notes")), OUTLINE, "error")));
    all.add(
        area("text pane", () -> new JScrollPane(set(new JTextPane(), c -> c.setText("Notes")))));
    all.add(area("editor pane", () -> new JScrollPane(new JEditorPane("text/html", LINK))));
    all.add(
        Specimen.of(
            "read-only editor pane",
            () -> set(new JEditorPane("text/html", LINK), c -> c.setEditable(false))));
    all.add(Specimen.of("label", () -> new JLabel("Label")).also(State.DISABLED));
    all.add(Specimen.of("tooltip", () -> set(new JToolTip(), c -> c.setTipText(LINK))));
    all.add(
        Specimen.of(
            "titled border",
            () ->
                set(
                    sized(new JPanel(), 90, 40),
                    c -> c.setBorder(BorderFactory.createTitledBorder("Title")))));
    for (String style :
        List.of("card", "sidebar", "primary", "success", "warning", "danger", "info")) {
      all.add(Specimen.of(style + " panel", () -> panel(style)));
    }
    return all;
  }

  private static Specimen<JComponent> field(String name, Supplier<JComponent> maker) {
    return Specimen.of(name, maker).also(State.FOCUSED).with("edge", (c, p) -> p.edge(c));
  }

  private static Specimen<JComponent> area(String name, Supplier<JComponent> maker) {
    return field(name, () -> sized(maker.get(), 130, 44))
        .aimedAt(c -> first(c, JTextComponent.class));
  }

  private static Specimen<JComponent> withButton(String name, Supplier<JComponent> maker) {
    return Specimen.of(name, maker)
        .also(State.HOVERED, State.PRESSED)
        .aimedAt(c -> first(c, AbstractButton.class))
        .with("icon", (c, p) -> buttonMark(first(c, AbstractButton.class), p));
  }

  /** Leaves out the field's own edge, which runs along the button. */
  private static double buttonMark(AbstractButton button, Painting painting) {
    Rectangle area = new Rectangle(button.getSize());
    area.grow(-3, -3);
    return painting.mark(button, area);
  }

  private static Rectangle inside(JComponent field, int x) {
    return new Rectangle(x, 6, 22, field.getHeight() - 12);
  }

  private static JComboBox<String> comboBox() {
    return new JComboBox<>(new String[] {"Bolt", "Nut"});
  }

  /** A popup cannot open from a window that does not show. */
  private static void keepClosed(JComboBox<String> box) {
    AbstractButton arrow = first(box, AbstractButton.class);
    List.of(box.getMouseListeners()).forEach(arrow::removeMouseListener);
  }

  private static JTextField selected(JTextField field) {
    field.selectAll();
    field.getCaret().setSelectionVisible(true);
    return field;
  }

  private static JPanel panel(String style) {
    JPanel panel = styled(new JPanel(), style);
    panel.add(new JLabel(LINK));
    for (String label : List.of("muted", "link", style)) {
      panel.add(styled(new JLabel(label), label));
    }
    return panel;
  }
}
