package dev.hueproof.swing;

import dev.hueproof.audit.Artwork;
import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.CellRendererPane;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;

/**
 * The component that is painting. Swing gives each child and each cell a graphics cut to its
 * bounds, so following those cuts tells whose text it is even where components overlap.
 *
 * @param owner the component to report: for a cell, its list, table or tree
 * @param part the owner, or the part of a cell's renderer that is painting
 * @param cellEnabled false within a renderer that is disabled
 */
record Painter(Component owner, Component part, boolean cellEnabled) {
  static Painter of(Component component) {
    return new Painter(component, component, true);
  }

  boolean isCell() {
    return !owner.equals(part);
  }

  /** Ask while it paints, because a renderer is set up anew for each cell. */
  boolean isEnabled() {
    return cellEnabled && owner.isEnabled() && part.isEnabled();
  }

  /** Whether it is a label or a button whose icon has the size of one. */
  boolean hasSmallIcon() {
    Icon icon = null;
    if (part instanceof JLabel label) {
      icon = label.getIcon();
    } else if (part instanceof AbstractButton button) {
      icon = button.getIcon();
    }
    return icon != null && Artwork.isIcon(icon.getIconWidth(), icon.getIconHeight());
  }

  /**
   * The child or cell that has these bounds, or else this painter.
   *
   * @param turn how many children with the same bounds have been painted
   */
  Painter within(Rectangle bounds, int turn) {
    List<Component> stack = stackAt(bounds);
    if (!stack.isEmpty()) {
      Component child = stack.get(turn % stack.size());
      return isCell() ? new Painter(owner, child, cellEnabled) : of(child);
    }
    return children(part)
        .filter(CellRendererPane.class::isInstance)
        .flatMap(Painter::children)
        .filter(cell -> cell.getBounds().equals(bounds))
        .findFirst()
        .map(cell -> new Painter(owner, cell, cellEnabled && cell.isEnabled()))
        .orElse(this);
  }

  /** The children with these bounds that Swing paints, lowest first. */
  private List<Component> stackAt(Rectangle bounds) {
    boolean skipsCovered = part instanceof JComponent parent && !parent.isOptimizedDrawingEnabled();
    List<Component> stack = new ArrayList<>();
    for (Component child : children(part).filter(Component::isVisible).toList()) {
      if (child.getBounds().equals(bounds)) {
        stack.add(0, child);
      }
      if (skipsCovered && child.isOpaque() && child.getBounds().contains(bounds)) {
        break;
      }
    }
    return stack;
  }

  private static Stream<Component> children(Component parent) {
    return parent instanceof Container holder
        ? Arrays.stream(holder.getComponents())
        : Stream.empty();
  }
}
