package com.example.swing;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Cursor;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;

/** Adds a part to the stock. */
final class PartForm extends JPanel {
  private final JTextField name = new JTextField(20);
  private final JLabel message = Parts.styled(new JLabel(" "), "danger");
  private final JComboBox<String> shelf = new JComboBox<>(new String[] {"A3", "B3", "C3"});
  private final JSpinner count = new JSpinner(new SpinnerNumberModel(48, 0, 999, 1));
  private final JCheckBox checked = new JCheckBox("Checked against the order", true);
  private final JButton submit = new JButton("Add to stock");

  PartForm(Stock stock) {
    super(new GridBagLayout());
    setOpaque(false);
    name.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Such as Washer");
    field("Name", name);
    row(message, Parts.TINY_GAP, 0);
    field("Shelf", shelf);
    field("Count", count);
    row(checked, Parts.GAP, 0);
    checked.addActionListener(e -> submit.setEnabled(checked.isSelected()));
    submit.addActionListener(e -> receive(stock));
    row(submit, Parts.GAP, 0);
    JButton reset = new JButton("Clear the form");
    reset.addActionListener(e -> show("", ""));
    row(reset, Parts.SMALL_GAP, 0);
    JButton remove = Parts.styled(new JButton("Remove empty parts"), "danger");
    remove.addActionListener(e -> stock.removeEmpty());
    row(remove, Parts.SMALL_GAP, 0);
    row(help(), Parts.GAP, 1);

    JPanel notice =
        Parts.styled(
            new JPanel(new FlowLayout(FlowLayout.LEADING, Parts.SMALL_GAP, Parts.SMALL_GAP)),
            "info rounded");
    notice.add(Parts.styled(new JLabel("The next delivery is on Monday."), "info"));
    row(notice, Parts.GAP, 0);
  }

  JButton submit() {
    return submit;
  }

  private void receive(Stock stock) {
    if (name.getText().isBlank()) {
      show("", "Enter the part's name.");
    } else {
      stock.add(
          new Stock.Part(
              name.getText().strip(), (String) shelf.getSelectedItem(), (int) count.getValue()));
      show("", "");
    }
  }

  private void show(String text, String error) {
    name.setText(text);
    name.putClientProperty(FlatClientProperties.OUTLINE, error.isEmpty() ? null : "error");
    message.setText(error.isEmpty() ? " " : error);
  }

  private JLabel help() {
    JLabel link = Parts.styled(new JLabel("<html><u>How shelves are named</u>"), "link");
    link.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    link.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent e) {
            JOptionPane.showMessageDialog(link, "The letter is the aisle; the digit is the level.");
          }
        });
    return link;
  }

  private void field(String title, JComponent input) {
    JLabel label = new JLabel(title);
    label.setLabelFor(input);
    row(label, Parts.SMALL_GAP, 0);
    row(input, Parts.TINY_GAP, 0);
  }

  private void row(JComponent component, int above, double stretch) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = 0;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.anchor = GridBagConstraints.NORTH;
    place.weightx = 1;
    place.weighty = stretch;
    place.insets = new Insets(above, 0, 0, 0);
    add(component, place);
  }
}
