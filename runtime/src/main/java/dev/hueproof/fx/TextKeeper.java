package dev.hueproof.fx;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.css.StyleOrigin;
import javafx.css.StyleableProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a scene's text readable where a stylesheet cannot. A rule for {@code Text} would replace
 * colours that were set in code, and no rule can see a background that the application painted. So
 * this looks at the scene before each frame is drawn.
 */
final class TextKeeper {
  private static final double READABLE = 4.5;
  private static final PseudoClass ON_LIGHT = PseudoClass.getPseudoClass("hueproof-on-light");
  private static final PseudoClass ON_DARK = PseudoClass.getPseudoClass("hueproof-on-dark");

  private final Scene scene;

  /** The colour given to each node that had none from code or a stylesheet. */
  private final Map<Node, Paint> filled = new WeakHashMap<>();

  /** The background on which each node with one of the pseudo-classes was found unreadable. */
  private final Map<Node, Rgba> marked = new WeakHashMap<>();

  private Rgba page = Rgba.WHITE;
  private Rgba text = Rgba.BLACK;
  private @Nullable Region paintedRoot;
  private @Nullable Background rootBackground;

  private TextKeeper(Scene scene) {
    this.scene = scene;
  }

  static TextKeeper of(Scene scene) {
    if (scene.getProperties().get(TextKeeper.class) instanceof TextKeeper existing) {
      return existing;
    }
    TextKeeper keeper = new TextKeeper(scene);
    scene.getProperties().put(TextKeeper.class, keeper);
    scene.addPreLayoutPulseListener(keeper::noteRootBackground);
    scene.addPostLayoutPulseListener(keeper::keep);
    return keeper;
  }

  /** Acts at once, so that a snapshot or an audit that follows a switch needs no frame first. */
  void restyled(Rgba newPage, Rgba newText) {
    page = newPage;
    text = newText;
    List.copyOf(marked.keySet()).forEach(this::unmark);
    noteRootBackground();
    // A scene that has no size yet is still being built, and may lack its own stylesheets.
    if (scene.getRoot().getLayoutBounds().getWidth() > 0 && scene.getWidth() > 0) {
      scene.getRoot().applyCss();
      // Until they are laid out, siblings overlap, and one would be taken for another's background.
      scene.getRoot().layout();
    }
    keep();
  }

  /** Modena's rule for the root beats a setter once a scene's stylesheet changes its colour. */
  private void noteRootBackground() {
    if (scene.getRoot() instanceof Region root
        && origin(root.backgroundProperty()) == StyleOrigin.USER
        && !root.backgroundProperty().isBound()) {
      paintedRoot = root;
      rootBackground = root.getBackground();
    }
  }

  private void keep() {
    if (!scene.getRoot().equals(paintedRoot)) {
      paintedRoot = null;
    } else if (paintedRoot != null
        && origin(paintedRoot.backgroundProperty()) == StyleOrigin.AUTHOR
        && page.equals(ColorBehind.of(paintedRoot, null))) {
      paintedRoot.setBackground(rootBackground);
    }
    visit(scene.getRoot(), null, ColorBehind.cover(page, scene.getFill()));
  }

  /**
   * Visits a node and its descendants.
   *
   * @param control the nearest control around the node, which colours the text in its skin
   * @param behind null if the colour is unknown, as a picture's is
   */
  private void visit(Node node, @Nullable Control control, @Nullable Rgba behind) {
    if (node instanceof Text words) {
      visitText(words, control, behind);
    } else if (node instanceof Parent parent) {
      Control nearest = node instanceof Control own ? own : control;
      Rgba background = ColorBehind.of(node, behind);
      // Marking a node restyles it, which may change the children.
      List<Node> children = List.copyOf(parent.getChildrenUnmodifiable());
      for (int i = 0; i < children.size(); i++) {
        Node child = children.get(i);
        if (child.isVisible() && (child instanceof Parent || child instanceof Text)) {
          // In a field, the shape behind the text is the selection, which has its own text colour.
          List<Node> below = children.subList(0, nearest instanceof TextInputControl ? 0 : i);
          visit(child, nearest, ColorBehind.among(below, child, background));
        }
      }
    }
  }

  private void visitText(Text words, @Nullable Control control, @Nullable Rgba behind) {
    if (control instanceof Labeled label && words.getTypeSelector().equals("LabeledText")) {
      keep(label, label.textFillProperty(), behind);
    } else if (control instanceof TextInputControl && words.fillProperty().isBound()) {
      mark(control, words.fillProperty(), behind);
    } else {
      keep(words, words.fillProperty(), behind);
    }
  }

  @SuppressWarnings("unchecked") // JavaFX declares its styleable properties as plain ones.
  private void keep(Node node, ObjectProperty<Paint> fill, @Nullable Rgba background) {
    if (fill.isBound()) {
      return;
    }
    StyleOrigin origin = origin(fill);
    Paint given = filled.get(node);
    if (origin == null
        || (origin == StyleOrigin.USER_AGENT && given != null && given.equals(fill.get()))) {
      Color color = FxTheme.color(background == null ? Rgba.BLACK : inkFor(background));
      if (!color.equals(fill.get())) {
        // With this origin, both a setter and any stylesheet can still replace the colour.
        ((StyleableProperty<Paint>) fill).applyStyle(StyleOrigin.USER_AGENT, color);
        filled.put(node, color);
      }
    } else if (origin != StyleOrigin.USER) {
      mark(node, fill, background);
    }
  }

  /** The pseudo-classes change only looked-up colours, so the application's own rules still win. */
  private void mark(Node node, ObjectProperty<Paint> fill, @Nullable Rgba background) {
    Rgba markedOn = marked.get(node);
    if (markedOn != null) {
      if (markedOn.equals(background) && !node.isDisabled()) {
        return;
      }
      unmark(node);
      node.applyCss();
    }
    if (background != null
        && !node.isDisabled()
        && fill.get() instanceof Color color
        && color.isOpaque()
        && Contrast.ratio(ColorBehind.rgba(color), background) < READABLE) {
      marked.put(node, background);
      node.pseudoClassStateChanged(isLight(background) ? ON_LIGHT : ON_DARK, true);
      node.applyCss();
    }
  }

  private void unmark(Node node) {
    marked.remove(node);
    node.pseudoClassStateChanged(ON_LIGHT, false);
    node.pseudoClassStateChanged(ON_DARK, false);
  }

  private Rgba inkFor(Rgba background) {
    if (Contrast.ratio(text, background) >= READABLE) {
      return text;
    }
    return isLight(background) ? Rgba.BLACK : Rgba.WHITE;
  }

  private static boolean isLight(Rgba color) {
    return Contrast.ratio(Rgba.BLACK, color) >= Contrast.ratio(Rgba.WHITE, color);
  }

  private static @Nullable StyleOrigin origin(ObjectProperty<?> property) {
    return ((StyleableProperty<?>) property).getStyleOrigin();
  }
}
