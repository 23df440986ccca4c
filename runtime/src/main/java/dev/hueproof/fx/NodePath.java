package dev.hueproof.fx;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.scene.Node;
import javafx.scene.control.Control;

/** Names a node for a report, as in {@code VBox > GridPane#form > Label > Text}. */
final class NodePath {
  private NodePath() {}

  static String of(Node node) {
    Deque<String> steps = new ArrayDeque<>();
    for (Node step = node; step != null; step = step.getParent()) {
      if (step.getId() != null) {
        steps.addFirst(typeOf(step) + "#" + step.getId());
      } else if (!step.getClass().getPackageName().endsWith(".skin") || step instanceof Control) {
        steps.addFirst(typeOf(step));
      }
    }
    return String.join(" > ", steps);
  }

  /** The nearest class that a user would know by name. */
  static String typeOf(Node node) {
    Class<?> type = node.getClass();
    while (type.isAnonymousClass() || type.getName().startsWith("com.sun.")) {
      type = type.getSuperclass();
    }
    return type.getSimpleName();
  }
}
