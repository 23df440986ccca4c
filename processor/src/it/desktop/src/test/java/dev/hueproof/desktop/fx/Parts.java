package dev.hueproof.desktop.fx;

import static dev.hueproof.desktop.fx.Snapshot.SCALE;
import static dev.hueproof.desktop.fx.Snapshot.areaOf;

import dev.hueproof.desktop.matrix.Need;
import dev.hueproof.desktop.matrix.Pixels;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;

/** Finds the parts of a control that must stand out, and measures each in a picture. */
final class Parts {
  /** One measured part. */
  record Part(String name, double need, double ratio) {}

  /** A colour counts if it covers this many pixels, so a stray one cannot make a part pass. */
  private static final int SOLID = 3;

  private static final String MARKS =
      ".check-box:selected .mark, .check-box:indeterminate .mark, .radio-button:selected .dot,"
          + " .check, .radio-menu-item .radio, .arrow, .increment-arrow, .decrement-arrow,"
          + " .left-arrow, .right-arrow, .tab-close-button, .close-button > .icon";
  private static final String EDGES =
      ".text-input, .combo-box-base, .choice-box, .spinner, .check-box > .box,"
          + " .radio-button > .radio, .slider > .thumb, .toggle-switch > .thumb-area";

  private final Node control;
  private final BufferedImage picture;
  private final List<Part> parts = new ArrayList<>();

  private Parts(Node control, BufferedImage picture) {
    this.control = control;
    this.picture = picture;
  }

  static List<Part> measure(Node control, BufferedImage picture, double textNeed) {
    Parts found = new Parts(control, picture);
    found.texts(control, textNeed);
    found.graphics("mark", MARKS, found::mark);
    found.graphics("edge", EDGES, found::edge);
    found.graphics("progress", ".progress-bar > .bar, .slider > .progress", found::onTrack);
    found.graphics("thumb", ".scroll-bar > .thumb", found::onTrack);
    found.graphics("thumb", ".toggle-switch > .thumb", found::switchThumb);
    found.graphics("progress", ".determinate-indicator", found::pie);
    found.graphics("progress", ".ring-progress-indicator .track", found::ring);
    return found.parts;
  }

  private void texts(Node node, double need) {
    if (!node.isVisible() || node.isDisabled()) {
      return;
    }
    if (node instanceof Parent parent) {
      parent.getChildrenUnmodifiable().forEach(child -> texts(child, need));
    } else if (node instanceof Text text
        && text.getText().codePoints().anyMatch(c -> Character.isLetterOrDigit(c) || c == '●')
        && !Color.TRANSPARENT.equals(text.getFill())) {
      boolean isIcon = text.getStyleClass().contains("ikonli-font-icon");
      parts.add(
          new Part(
              isIcon ? "icon" : "text " + text.getText(),
              isIcon ? Need.GRAPHIC : need,
              Pixels.ink(picture, areaOf(text), SOLID)));
    }
  }

  private void graphics(String name, String selector, ToDoubleFunction<Node> ratio) {
    for (String each : selector.split(", ")) {
      for (Node node : control.lookupAll(each)) {
        if (isShown(node) && hasStates(node, each) && !isInnerPart(node)) {
          String last = node.getStyleClass().get(node.getStyleClass().size() - 1);
          parts.add(new Part(name + " " + last, Need.GRAPHIC, ratio.applyAsDouble(node)));
        }
      }
    }
  }

  /** JavaFX's lookup ignores pseudo-classes. */
  private static boolean hasStates(Node mark, String selector) {
    int colon = selector.indexOf(':');
    return colon < 0
        || mark.getParent().getParent().getPseudoClassStates().stream()
            .anyMatch(state -> selector.startsWith(state.getPseudoClassName(), colon + 1));
  }

  /** These share a style class with a part, but are meant to have no edge or no arrow. */
  private static boolean isInnerPart(Node node) {
    List<String> own = node.getStyleClass();
    for (Node up = node.getParent(); up != null; up = up.getParent()) {
      List<String> outer = up.getStyleClass();
      if ((own.contains("text-input")
              && (outer.contains("combo-box-base") || outer.contains("spinner")))
          || (own.contains("spinner") && outer.contains("month-year-pane"))
          || (own.contains("arrow") && outer.contains("menu-bar"))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isShown(Node node) {
    for (Node each = node; each != null; each = each.getParent()) {
      if (!each.isVisible() || each.isDisabled()) {
        return false;
      }
    }
    return !areaOf(node).isEmpty();
  }

  /** A mark against the colour just to its left. */
  private double mark(Node node) {
    Rectangle area = areaOf(node);
    return Pixels.against(
        picture.getRGB(area.x - 1, (int) area.getCenterY()), picture, area, SOLID);
  }

  /** The top of an outline against the colour above it, beyond any focus ring. */
  private double edge(Node node) {
    Rectangle area = areaOf(node);
    int middle = (int) area.getCenterX();
    Rectangle top = new Rectangle(middle - 2, area.y, 4, 2 * SCALE);
    return Pixels.against(picture.getRGB(middle, area.y - 4 * SCALE - 1), picture, top, SOLID);
  }

  private double onTrack(Node node) {
    Rectangle bar = areaOf(node);
    Rectangle track = areaOf(node.getParent().lookup(".track"));
    return Pixels.ratio(at(bar, 0.4, 0.5), at(track, 0.9, 0.5));
  }

  private double switchThumb(Node node) {
    Rectangle thumb = areaOf(node);
    Rectangle track = areaOf(node.getParent().lookup(".thumb-area"));
    double free = thumb.getCenterX() < track.getCenterX() ? 0.8 : 0.2;
    return Pixels.ratio(at(thumb, 0.5, 0.5), at(track, free, 0.5));
  }

  /** At 60%, the right of a pie is filled and its upper left is not. Its node is a point. */
  private double pie(Node node) {
    Rectangle disc = areaOf(node.lookup(".indicator"));
    disc.grow(8 * SCALE, 8 * SCALE);
    return Pixels.ratio(at(disc, 1, 0.5), at(disc, 0.1, 0.3));
  }

  private double ring(Node node) {
    return Pixels.ratio(at(areaOf(node), 0.97, 0.5), at(areaOf(node), 0.03, 0.5));
  }

  private int at(Rectangle area, double across, double down) {
    return picture.getRGB(
        area.x + (int) (area.width * across), area.y + (int) (area.height * down));
  }
}
