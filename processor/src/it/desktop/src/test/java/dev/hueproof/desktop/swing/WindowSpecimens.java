package dev.hueproof.desktop.swing;

import static dev.hueproof.desktop.swing.Widgets.first;
import static dev.hueproof.desktop.swing.Widgets.set;
import static dev.hueproof.desktop.swing.Widgets.sized;

import com.formdev.flatlaf.ui.FlatTitlePane;
import java.awt.Rectangle;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JInternalFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JRootPane;
import javax.swing.JTabbedPane;

/** Title bars, internal frames and the standard dialogs. */
final class WindowSpecimens {
  private static final Map<String, Integer> MESSAGES =
      new TreeMap<>(
          Map.of(
              "error", JOptionPane.ERROR_MESSAGE,
              "warning", JOptionPane.WARNING_MESSAGE,
              "information", JOptionPane.INFORMATION_MESSAGE,
              "question", JOptionPane.QUESTION_MESSAGE));

  private WindowSpecimens() {}

  /** The file chooser shows the folder of {@code file}. */
  static List<Specimen<?>> all(Path file) {
    List<Specimen<?>> all = new ArrayList<>();
    for (int index : List.of(0, 2)) {
      String button = index == 0 ? "iconify" : "close";
      all.add(titled("title bar's " + button, WindowSpecimens::titlePane, index));
      all.add(titled("internal frame's " + button, () -> internalFrame(true), index));
    }
    all.add(Specimen.of("inactive internal frame", () -> internalFrame(false)));
    MESSAGES.forEach(
        (name, type) ->
            all.add(
                Specimen.of(name + " message", () -> new JOptionPane(Widgets.LINK, type))
                    .with("icon", WindowSpecimens::messageIcon)));
    all.add(
        Specimen.of("file chooser", () -> fileChooser(file.toFile()))
            .with("file icon", (c, p) -> p.mark(first(c, JList.class), new Rectangle(4, 2, 18, 16)))
            .with("button icon", (c, p) -> p.mark(iconButtons(c).get(0))));
    for (int tab : List.of(0, 3)) {
      all.add(
          Specimen.of(
              "colour chooser's tab " + (tab + 1),
              () -> set(colorChooser(), c -> first(c, JTabbedPane.class).setSelectedIndex(tab))));
    }
    return all;
  }

  private static Specimen<JComponent> titled(String name, Supplier<JComponent> maker, int button) {
    return Specimen.of(name, maker)
        .also(State.HOVERED, State.PRESSED)
        .aimedAt(c -> iconButtons(c).get(button))
        .with(
            "icon",
            (c, p) -> {
              JButton target = iconButtons(c).get(button);
              int x = target.getWidth() / 2 - 7;
              return p.mark(target, new Rectangle(x, target.getHeight() / 2 - 7, 14, 14));
            });
  }

  private static List<JButton> iconButtons(JComponent parent) {
    return Widgets.all(parent, JButton.class).filter(button -> button.getIcon() != null).toList();
  }

  /** FlatLaf's title bar, which is painted in the easel's window and so has the title of that. */
  private static JComponent titlePane() {
    JRootPane root = new JRootPane();
    root.setWindowDecorationStyle(JRootPane.FRAME);
    return sized(new FlatTitlePane(root), 220, 34);
  }

  private static JInternalFrame internalFrame(boolean active) {
    JInternalFrame frame =
        new JInternalFrame("Parts", true, true, true, true) {
          @Override
          public boolean isSelected() {
            return active;
          }
        };
    frame.setVisible(true);
    return sized(frame, 190, 60);
  }

  private static double messageIcon(JOptionPane pane, Painting painting) {
    JLabel icon =
        Widgets.all(pane, JLabel.class).filter(c -> c.getIcon() != null).findFirst().orElseThrow();
    return painting.against(icon, new Rectangle(0, 0, 32, 32), -2, -2);
  }

  private static JFileChooser fileChooser(File file) {
    JFileChooser chooser = new JFileChooser(file.getParentFile());
    chooser.setSelectedFile(file);
    return sized(chooser, 520, 260);
  }

  /** Has no preview, which shows the chosen colour as text whether or not it can be read. */
  private static JColorChooser colorChooser() {
    return set(new JColorChooser(), c -> c.setPreviewPanel(sized(new JLabel(), 1, 1)));
  }
}
