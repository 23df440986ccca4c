package dev.hueproof.desktop.swing;

import static dev.hueproof.desktop.swing.Widgets.LINK;
import static dev.hueproof.desktop.swing.Widgets.first;
import static dev.hueproof.desktop.swing.Widgets.set;
import static dev.hueproof.desktop.swing.Widgets.sized;
import static dev.hueproof.desktop.swing.Widgets.with;

import java.awt.Component;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.plaf.basic.ComboPopup;
import javax.swing.table.JTableHeader;
import javax.swing.tree.DefaultMutableTreeNode;

/** Controls that hold choices: lists, tables, trees, tabs and menus. */
final class ChoiceSpecimens {
  private ChoiceSpecimens() {}

  static List<Specimen<?>> all() {
    List<Specimen<?>> all = new ArrayList<>(rows());
    all.add(tabs("tabs", ChoiceSpecimens::tabs).inEveryState());
    all.add(
        tabs("closable tabs", ChoiceSpecimens::closableTabs)
            .also(State.HOVERED, State.PRESSED)
            .pointingAt(ChoiceSpecimens::cross)
            .with("cross", (c, p) -> p.mark(c, cross(c))));
    all.add(
        Specimen.of("menu bar", () -> set(new JMenuBar(), c -> c.add(new JMenu("File"))))
            .aimedAt(c -> c.getMenu(0))
            .also(State.HOVERED, State.DISABLED));
    all.add(
        Specimen.of(
                "open menu bar",
                () -> set(new JMenuBar(), c -> c.add(new JMenu("File")).setSelected(true)))
            .with("highlight", (c, p) -> p.edge(c.getMenu(0))));
    all.add(
        Specimen.of("combo box's list", ChoiceSpecimens::comboList)
            .with("highlight", (c, p) -> highlight(c, c.getCellBounds(1, 1), p)));
    for (boolean armed : List.of(false, true)) {
      all.add(
          item(
              "menu item",
              armed,
              () ->
                  set(new JMenuItem("Open"), c -> c.setAccelerator(KeyStroke.getKeyStroke("F5")))));
      all.add(
          item("submenu", armed, () -> new JMenu("Recent"))
              .with("arrow", (c, p) -> itemMark(c, -20, p)));
      all.add(
          item("check item", armed, () -> new JCheckBoxMenuItem("Wrap", true))
              .with("mark", (c, p) -> itemMark(c, 4, p)));
      all.add(
          item("radio item", armed, () -> new JRadioButtonMenuItem("Left", true))
              .with("mark", (c, p) -> itemMark(c, 4, p)));
    }
    return all;
  }

  private static List<Specimen<?>> rows() {
    return List.of(
        Specimen.of(
                "selected list",
                () -> set(new JList<>(new String[] {"Bolt", LINK}), c -> c.setSelectedIndex(1)))
            .also(State.FOCUSED),
        Specimen.of("list", () -> scrolled(new JList<>(new String[] {"Bolt", "Nut"}), 50))
            .aimedAt(c -> first(c, JList.class))
            .also(State.FOCUSED, State.DISABLED)
            .with("edge", (c, p) -> p.edge(c)),
        Specimen.of("selected table", ChoiceSpecimens::table).also(State.FOCUSED),
        Specimen.of("table header", () -> scrolled(table(), 105))
            .aimedAt(c -> first(c, JTable.class).getTableHeader())
            .pointingAt(c -> new Rectangle(20, 10, 0, 0))
            .also(State.HOVERED, State.PRESSED)
            .with("sort arrow", ChoiceSpecimens::sortArrow),
        Specimen.of("selected tree", () -> scrolled(tree(), 50))
            .aimedAt(c -> first(c, JTree.class))
            .also(State.FOCUSED)
            .with("arrow", (c, p) -> p.mark(first(c, JTree.class), new Rectangle(2, 3, 16, 14))),
        Specimen.of("tree", () -> new JTree(new String[] {"Bolt"})).also(State.DISABLED));
  }

  private static JScrollPane scrolled(JComponent view, int height) {
    return sized(new JScrollPane(view), 230, height);
  }

  private static JTable table() {
    JTable table =
        new JTable(new Object[][] {{"Bolt", 4}, {LINK, 7}}, new String[] {"Part", "Left"});
    table.getColumnModel().getColumn(0).setPreferredWidth(130);
    table.setAutoCreateRowSorter(true);
    table.getRowSorter().toggleSortOrder(1);
    table.changeSelection(1, 1, false, false);
    return table;
  }

  private static double sortArrow(JScrollPane pane, Painting painting) {
    JTableHeader header = first(pane, JTable.class).getTableHeader();
    Rectangle cell = header.getHeaderRect(1);
    cell.grow(-3, -3);
    return painting.mark(header, cell);
  }

  private static JTree tree() {
    DefaultMutableTreeNode root = new DefaultMutableTreeNode(LINK);
    root.add(new DefaultMutableTreeNode("Bolt"));
    JTree tree = new JTree(root);
    tree.setShowsRootHandles(true);
    tree.setSelectionRow(0);
    return tree;
  }

  private static JTabbedPane tabs() {
    JTabbedPane tabs = sized(new JTabbedPane(), 170, 44);
    tabs.addTab("Parts", new JPanel());
    tabs.addTab("Stock", new JPanel());
    return tabs;
  }

  private static JTabbedPane closableTabs() {
    IntConsumer keepOpen = index -> {};
    return with(
        with(tabs(), "JTabbedPane.tabClosable", true), "JTabbedPane.tabCloseCallback", keepOpen);
  }

  private static Specimen<JTabbedPane> tabs(String name, Supplier<JTabbedPane> maker) {
    return Specimen.of(name, maker)
        .pointingAt(c -> c.getBoundsAt(0))
        .with(
            "underline",
            (c, p) -> p.against(c, new Rectangle(0, c.getBoundsAt(0).height - 2, 20, 3), 2, 2));
  }

  private static Rectangle cross(JTabbedPane tabs) {
    Rectangle tab = tabs.getBoundsAt(0);
    return new Rectangle(tab.x + tab.width - 20, tab.y + tab.height / 2 - 6, 12, 12);
  }

  /** The list of a combo box's popup, taken out of the popup. */
  private static JList<Object> comboList() {
    JComboBox<String> box = new JComboBox<>(new String[] {"Bolt", "Washer"});
    JList<Object> list = ((ComboPopup) box.getUI().getAccessibleChild(box, 0)).getList();
    list.setSelectedIndex(1);
    return list;
  }

  private static double highlight(Component parent, Rectangle row, Painting painting) {
    int x = (int) row.getCenterX();
    return painting.against(parent, new Rectangle(x, row.y, 8, 2), x, row.y - 2);
  }

  /** A popup menu that paints where it is, without a window of its own. */
  private static Specimen<JPopupMenu> item(String name, boolean armed, Supplier<JMenuItem> maker) {
    Supplier<JPopupMenu> popup =
        () -> {
          JPopupMenu menu =
              new JPopupMenu() {
                @Override
                public boolean isVisible() {
                  return true;
                }
              };
          JMenuItem item = menu.add(maker.get());
          item.setArmed(armed);
          if (item instanceof JMenu) {
            item.setSelected(armed);
          }
          return menu;
        };
    return armed
        ? Specimen.of("highlighted " + name, popup)
            .with("highlight", (c, p) -> highlight(c, c.getComponent(0).getBounds(), p))
        : Specimen.of(name, popup).also(State.DISABLED);
  }

  /** A negative {@code x} counts from the item's right edge. */
  private static double itemMark(JPopupMenu menu, int x, Painting painting) {
    Component item = menu.getComponent(0);
    return painting.mark(
        item, new Rectangle(Math.floorMod(x, item.getWidth()), 2, 18, item.getHeight() - 4));
  }
}
