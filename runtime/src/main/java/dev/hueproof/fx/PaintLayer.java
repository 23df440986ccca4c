package dev.hueproof.fx;

import java.util.Comparator;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.effect.BlendMode;
import javafx.scene.effect.DropShadow;
import javafx.scene.effect.Effect;
import javafx.scene.text.Text;

/** The part of a scene graph that paints within some area, with children in painting order. */
record PaintLayer(Node node, List<PaintLayer> children) {
  /** Keeps what can reach an area, given in the coordinates of the node's parent. */
  static PaintLayer of(Node node, Bounds areaInParent) {
    if (!(node instanceof Parent parent)) {
      return new PaintLayer(node, List.of());
    }
    Bounds area = node.parentToLocal(areaInParent);
    return new PaintLayer(
        node,
        parent.getChildrenUnmodifiable().stream()
            .filter(child -> area != null && isShown(child))
            .filter(child -> child.getBoundsInParent().intersects(area))
            .sorted(Comparator.comparingDouble(Node::getViewOrder).reversed())
            .map(child -> of(child, area))
            .toList());
  }

  static boolean isShown(Node node) {
    return node.isVisible() && node.getOpacity() > 0;
  }

  /**
   * Composites as JavaFX does, with opacity applied to a whole subtree. The text being measured
   * paints {@code glyph}.
   */
  PaintBounds at(Point2D pointInParent, Text text, PaintBounds glyph) {
    Point2D point = node.parentToLocal(pointInParent);
    if (point == null || !node.getBoundsInLocal().contains(point) || isClipped(point)) {
      return PaintBounds.CLEAR;
    }
    PaintBounds coat = node.equals(text) ? glyph : NodePaint.at(node, point);
    for (PaintLayer child : children) {
      coat = child.at(point, text, glyph).over(coat);
    }
    if (node.getBlendMode() != null && node.getBlendMode() != BlendMode.SRC_OVER) {
      coat = PaintBounds.unknown("a blend mode").over(coat);
    }
    return withEffect(coat).faded(node.getOpacity());
  }

  private boolean isClipped(Point2D point) {
    Node clip = node.getClip();
    return clip != null && !clip.contains(clip.parentToLocal(point));
  }

  private PaintBounds withEffect(PaintBounds coat) {
    Effect effect = node.getEffect();
    if (effect == null) {
      return coat;
    }
    if (effect instanceof DropShadow shadow && shadow.getInput() == null) {
      // A shadow lies under its node, so it matters only where the node is not opaque.
      return shadow.getColor().getOpacity() == 0
          ? coat
          : coat.over(PaintBounds.unknown("a shadow"));
    }
    return PaintBounds.unknown("an effect").over(coat);
  }
}
