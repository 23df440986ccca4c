package dev.hueproof.swing;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.plaf.UIResource;

/** What the audit needs to know of a component tree. */
final class Components {
  private Components() {}

  /** The component and its visible descendants. */
  static Stream<Component> shown(Component root) {
    Component[] children =
        root instanceof Container parent ? parent.getComponents() : new Component[0];
    return Stream.concat(
        Stream.of(root),
        Arrays.stream(children).filter(Component::isVisible).flatMap(Components::shown));
  }

  /**
   * As in {@code JFrame > JPanel#form > JLabel[2]}: each with its name, or its place if it has
   * siblings.
   */
  static String path(Component component) {
    Container parent = component.getParent();
    Class<?> type = component.getClass();
    String step = (type.isAnonymousClass() ? type.getSuperclass() : type).getSimpleName();
    String name = component instanceof JComponent ? component.getName() : null;
    if (name != null && !name.startsWith("null.")) {
      step += "#" + name;
    } else if (parent != null && parent.getComponentCount() > 1) {
      step += "[" + parent.getComponentZOrder(component) + "]";
    }
    return parent == null ? step : path(parent) + " > " + step;
  }

  /** The last Swing component on the way from this one to its window. */
  static JComponent outermost(JComponent component) {
    return component.getParent() instanceof JComponent parent ? outermost(parent) : component;
  }

  static boolean hasSize(Component component) {
    return component.getWidth() > 0 && component.getHeight() > 0;
  }

  /** Does the layout that is pending, or that showing the component would do. */
  static void layOut(JComponent top) {
    if (top.isDisplayable()) {
      top.validate();
    } else if (hasSize(top)) {
      // Twice, because the height of wrapped text depends on the width that it was given.
      layOutOffScreen(top);
      layOutOffScreen(top);
    }
  }

  /** Swing's own {@code validate} does nothing until there is a native window. */
  private static void layOutOffScreen(Container parent) {
    // A table installs its header only when it is shown.
    if (parent instanceof JScrollPane pane
        && pane.getColumnHeader() == null
        && pane.getViewport() != null
        && pane.getViewport().getView() instanceof JTable table) {
      pane.setColumnHeaderView(table.getTableHeader());
    }
    parent.invalidate();
    parent.doLayout();
    for (Component child : parent.getComponents()) {
      if (child instanceof Container container) {
        layOutOffScreen(container);
      }
    }
  }

  /** Whether an area of {@code top} is the title of a disabled tab, which WCAG exempts. */
  static boolean isOnDisabledTab(Component owner, Component top, Rectangle area) {
    // Tabs that scroll are painted by helpers of the look and feel.
    Component holder = owner;
    while (holder instanceof UIResource) {
      holder = holder.getParent();
    }
    if (!(holder instanceof JTabbedPane tabs)) {
      return false;
    }
    Point inside =
        SwingUtilities.convertPoint(top, (int) area.getCenterX(), (int) area.getCenterY(), tabs);
    int tab = tabs.indexAtLocation(inside.x, inside.y);
    return !tabs.isEnabled() || (tab >= 0 && !tabs.isEnabledAt(tab));
  }
}
