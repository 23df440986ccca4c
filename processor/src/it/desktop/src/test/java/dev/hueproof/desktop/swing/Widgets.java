package dev.hueproof.desktop.swing;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** Short ways to set up a component and to find its children. */
final class Widgets {
  static final String LINK = "<html>See <a href='#'>this link</a>";

  private Widgets() {}

  static <C> C set(C component, Consumer<C> setUp) {
    setUp.accept(component);
    return component;
  }

  static <C extends JComponent> C with(C component, String clientProperty, Object value) {
    component.putClientProperty(clientProperty, value);
    return component;
  }

  static <C extends JComponent> C styled(C component, String styleClass) {
    return with(component, "FlatLaf.styleClass", styleClass);
  }

  static <C extends JComponent> C sized(C component, int width, int height) {
    component.setPreferredSize(new Dimension(width, height));
    return component;
  }

  /** The visible components of a type, at any depth. */
  static <C> Stream<C> all(Container parent, Class<C> type) {
    return Stream.of(parent.getComponents())
        .filter(Component::isVisible)
        .flatMap(
            child ->
                Stream.concat(
                    Stream.of(child).filter(type::isInstance).map(type::cast),
                    all((Container) child, type)));
  }

  static <C> C first(Container parent, Class<C> type) {
    return all(parent, type).findFirst().orElseThrow();
  }
}
