package dev.hueproof.processor.uses.code;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** What a class of Swing or JavaFX paints, before any code changes it. */
enum WidgetKind {
  SWING_LABEL("javax.swing.JLabel"),
  SWING_CONTROL(
      "javax.swing.AbstractButton",
      "javax.swing.text.JTextComponent",
      "javax.swing.JList",
      "javax.swing.JTable",
      "javax.swing.JComboBox",
      "javax.swing.JToolTip"),
  SWING_PANEL("javax.swing.JPanel", "javax.swing.JToolBar"),
  SWING_BOX("javax.swing.Box"),
  FX_LABEL("javafx.scene.control.Label"),
  FX_TEXT("javafx.scene.text.Text"),
  FX_CONTROL("javafx.scene.control.ButtonBase", "javafx.scene.control.TextInputControl"),
  /** Lays its children side by side. */
  FX_PANE(
      "javafx.scene.layout.VBox",
      "javafx.scene.layout.HBox",
      "javafx.scene.layout.FlowPane",
      "javafx.scene.layout.TilePane",
      "javafx.scene.layout.GridPane",
      "javafx.scene.layout.BorderPane",
      "javafx.scene.text.TextFlow"),
  /** May lay one child over another. */
  FX_STACK("javafx.scene.layout.Pane"),
  OTHER("java.awt.Component", "javafx.scene.Node");

  private static final Map<String, WidgetKind> BY_CLASS = new HashMap<>();

  static {
    for (WidgetKind kind : values()) {
      for (String name : kind.classes.split(" ", -1)) {
        BY_CLASS.put(name, kind);
      }
    }
  }

  private final String classes;

  WidgetKind(String... classes) {
    this.classes = String.join(" ", classes);
  }

  /** Empty for a type that is no component or node. */
  static Optional<WidgetKind> of(TypeMirror type) {
    for (TypeElement each : Code.lineage(type)) {
      WidgetKind kind = BY_CLASS.get(each.getQualifiedName().toString());
      if (kind != null) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  static boolean isToolkit(String className) {
    return className.startsWith("java.awt.")
        || className.startsWith("javax.swing.")
        || className.startsWith("javafx.");
  }

  boolean isFx() {
    return name().startsWith("FX");
  }

  boolean paintsText() {
    return switch (this) {
      case SWING_LABEL, SWING_CONTROL, FX_LABEL, FX_TEXT, FX_CONTROL -> true;
      default -> false;
    };
  }

  /** Whether what lies behind it shows through. */
  boolean isClear() {
    return switch (this) {
      case SWING_LABEL, SWING_BOX, FX_LABEL, FX_TEXT, FX_PANE, FX_STACK -> true;
      default -> false;
    };
  }
}
