package dev.hueproof.fx;

import dev.hueproof.color.Rgba;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.RadialGradient;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the one colour behind a node, cheaply enough to do so in every frame. Null stands for a
 * colour that cannot be known, such as a picture's.
 */
final class ColorBehind {
  /** Text is added just after its backdrop. The limit keeps a pane of many shapes quick. */
  private static final int NEAREST_SIBLINGS = 8;

  private ColorBehind() {}

  /** The colour after a node has painted itself, without its children. */
  static @Nullable Rgba of(Node node, @Nullable Rgba behind) {
    if (node instanceof ImageView || node instanceof Canvas) {
      return null;
    }
    if (node instanceof Shape shape && !(node instanceof Text)) {
      return cover(behind, shape.getFill());
    }
    Rgba color = behind;
    if (node instanceof Region region && region.getBackground() != null) {
      for (BackgroundFill fill : region.getBackground().getFills()) {
        color = cover(color, fill.getFill());
      }
      return region.getBackground().getImages().isEmpty() ? color : null;
    }
    return color;
  }

  /** The colour behind a node's centre, given the siblings that were painted before it. */
  static @Nullable Rgba among(List<Node> siblings, Node node, @Nullable Rgba parent) {
    Bounds bounds = node.getBoundsInParent();
    Rgba color = parent;
    for (int i = Math.max(0, siblings.size() - NEAREST_SIBLINGS); i < siblings.size(); i++) {
      Node sibling = siblings.get(i);
      if (sibling.isVisible()
          && !(sibling instanceof Text)
          && sibling.getOpacity() > 0.5
          && sibling.getBoundsInParent().contains(bounds.getCenterX(), bounds.getCenterY())
          && sibling.contains(sibling.parentToLocal(bounds.getCenterX(), bounds.getCenterY()))) {
        color = of(sibling, color);
      }
    }
    return color;
  }

  /** A gradient counts as the colour midway between its ends. */
  static @Nullable Rgba cover(@Nullable Rgba behind, @Nullable Paint paint) {
    if (paint instanceof LinearGradient gradient) {
      return cover(behind, middle(gradient.getStops()));
    }
    if (paint instanceof RadialGradient gradient) {
      return cover(behind, middle(gradient.getStops()));
    }
    if (!(paint instanceof Color color)) {
      return paint == null ? behind : null;
    }
    if (color.isOpaque()) {
      return rgba(color);
    }
    return behind == null ? null : rgba(color).over(behind);
  }

  static Rgba rgba(Color color) {
    return new Rgba(
        channel(color.getRed()),
        channel(color.getGreen()),
        channel(color.getBlue()),
        channel(color.getOpacity()));
  }

  private static int channel(double value) {
    return (int) Math.round(value * 255);
  }

  private static Color middle(List<Stop> stops) {
    return stops.get(0).getColor().interpolate(stops.get(stops.size() - 1).getColor(), 0.5);
  }
}
