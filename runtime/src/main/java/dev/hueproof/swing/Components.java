package dev.hueproof.swing;

import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics;
import java.awt.Point;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;

/** What the audit needs to know of a component tree. */
final class Components {
  private static final List<String> TOOLKIT =
      List.of("java.", "javax.", "sun.", "com.sun.", "com.apple.", "com.formdev.flatlaf.");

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

  /** The innermost component at a point, looking through a glass pane to what it covers. */
  static Component at(Component parent, Point point) {
    if (parent instanceof Container container) {
      for (Component child : container.getComponents()) {
        boolean glass = parent instanceof JRootPane pane && child.equals(pane.getGlassPane());
        if (child.isVisible() && child.getBounds().contains(point)) {
          Component found = at(child, new Point(point.x - child.getX(), point.y - child.getY()));
          if (!glass || !found.equals(child)) {
            return found;
          }
        }
      }
    }
    return parent;
  }

  /** Whether text at a point of {@code top} belongs to an inactive control, which WCAG exempts. */
  static boolean isInactive(Component owner, Component top, Point point) {
    if (owner instanceof JTabbedPane tabs) {
      Point inside = SwingUtilities.convertPoint(top, point, tabs);
      int tab = tabs.indexAtLocation(inside.x, inside.y);
      return !tabs.isEnabled() || (tab >= 0 && !tabs.isEnabledAt(tab));
    }
    return !owner.isEnabled();
  }

  /** Whether application code paints it, and so might draw letters as shapes. */
  static boolean paintsItself(Component component) {
    for (Class<?> type = component.getClass(); isApplications(type); type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (Set.of("paint", "paintComponent").contains(method.getName())
            && List.of(method.getParameterTypes()).equals(List.of(Graphics.class))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isApplications(Class<?> type) {
    return TOOLKIT.stream().noneMatch(type.getName()::startsWith);
  }
}
