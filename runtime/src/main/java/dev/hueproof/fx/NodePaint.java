package dev.hueproof.fx;

import java.util.List;
import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.BorderStroke;
import javafx.scene.layout.BorderWidths;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.Region;
import javafx.scene.paint.ImagePattern;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** What a node paints by itself, without its children, at a point in its own coordinates. */
final class NodePaint {
  private NodePaint() {}

  /** Names content that may hold text which no audit can read. */
  static Optional<String> unreadable(Node node) {
    if (node instanceof ImageView view) {
      return view.getImage() == null ? Optional.empty() : Optional.of("an image");
    }
    if (node instanceof Shape shape) {
      return shape.getFill() instanceof ImagePattern ? Optional.of("an image") : Optional.empty();
    }
    if (node instanceof Region region) {
      return hasImage(region) ? Optional.of("an image") : Optional.empty();
    }
    // By name, because javafx.web may be absent. A WebView is a Parent that paints.
    if (node instanceof Parent && !node.getClass().getName().equals("javafx.scene.web.WebView")) {
      return Optional.empty();
    }
    return Optional.of("custom painting in a " + NodePath.typeOf(node));
  }

  static PaintBounds at(Node node, Point2D point) {
    Optional<String> unreadable = unreadable(node);
    if (unreadable.isPresent()) {
      return node.getLayoutBounds().contains(point)
          ? PaintBounds.unknown(unreadable.get())
          : PaintBounds.CLEAR;
    }
    if (node instanceof Region region) {
      return region.getShape() == null
          ? border(region, point).over(background(region, point))
          : shaped(region, point);
    }
    return node instanceof Shape shape && !(node instanceof Text)
        ? shape(shape, point)
        : PaintBounds.CLEAR;
  }

  private static boolean hasImage(Region region) {
    return (region.getBackground() != null && !region.getBackground().getImages().isEmpty())
        || (region.getBorder() != null && !region.getBorder().getImages().isEmpty())
        || fills(region).stream().anyMatch(fill -> fill.getFill() instanceof ImagePattern);
  }

  private static List<BackgroundFill> fills(Region region) {
    return region.getBackground() == null ? List.of() : region.getBackground().getFills();
  }

  private static PaintBounds shape(Shape shape, Point2D point) {
    if (!shape.contains(point)) {
      return PaintBounds.CLEAR;
    }
    if (shape.isPickOnBounds() && !(shape instanceof Rectangle)) {
      return PaintBounds.unknown("a shape that is picked on its bounds, which hides its outline");
    }
    PaintBounds fill = PaintBounds.of(shape.getFill());
    PaintBounds stroke =
        shape.getStrokeWidth() > 0 ? PaintBounds.of(shape.getStroke()) : PaintBounds.CLEAR;
    return shape.getFill() == null ? stroke : fill.or(stroke.over(fill));
  }

  private static PaintBounds shaped(Region region, Point2D point) {
    boolean inPlace = !region.isScaleShape() && !region.isCenterShape();
    boolean near =
        inPlace ? region.getShape().contains(point) : region.getLayoutBounds().contains(point);
    boolean paints =
        fills(region).stream()
            .anyMatch(fill -> !PaintBounds.of(fill.getFill()).equals(PaintBounds.CLEAR));
    return near && paints ? PaintBounds.unknown("a region with a shape") : PaintBounds.CLEAR;
  }

  private static PaintBounds background(Region region, Point2D point) {
    PaintBounds coat = PaintBounds.CLEAR;
    for (BackgroundFill fill : fills(region)) {
      Bounds box = inset(region, fill.getInsets());
      if (box.contains(point) && !isPastCorner(box, fill.getRadii(), point)) {
        coat = PaintBounds.of(fill.getFill()).over(coat);
      }
    }
    return coat;
  }

  private static PaintBounds border(Region region, Point2D point) {
    PaintBounds coat = PaintBounds.CLEAR;
    if (region.getBorder() == null) {
      return coat;
    }
    for (BorderStroke stroke : region.getBorder().getStrokes()) {
      Bounds box = inset(region, stroke.getInsets());
      if (box.contains(point)) {
        coat = PaintBounds.of(side(stroke, box, point)).over(coat);
      }
    }
    return coat;
  }

  private static @Nullable Paint side(BorderStroke stroke, Bounds box, Point2D point) {
    BorderWidths widths = stroke.getWidths();
    if (point.getY() < box.getMinY() + widths.getTop()) {
      return stroke.getTopStroke();
    } else if (point.getY() > box.getMaxY() - widths.getBottom()) {
      return stroke.getBottomStroke();
    } else if (point.getX() < box.getMinX() + widths.getLeft()) {
      return stroke.getLeftStroke();
    }
    return point.getX() > box.getMaxX() - widths.getRight() ? stroke.getRightStroke() : null;
  }

  private static Bounds inset(Region region, Insets by) {
    return new BoundingBox(
        by.getLeft(),
        by.getTop(),
        region.getWidth() - by.getLeft() - by.getRight(),
        region.getHeight() - by.getTop() - by.getBottom());
  }

  /** Takes each corner as circular, with its horizontal radius. */
  private static boolean isPastCorner(Bounds box, CornerRadii radii, Point2D point) {
    boolean left = point.getX() < box.getCenterX();
    double radius =
        point.getY() < box.getCenterY()
            ? (left ? radii.getTopLeftHorizontalRadius() : radii.getTopRightHorizontalRadius())
            : (left
                ? radii.getBottomLeftHorizontalRadius()
                : radii.getBottomRightHorizontalRadius());
    if (radii.isTopLeftHorizontalRadiusAsPercentage()) {
      radius *= box.getWidth();
    }
    radius = Math.min(radius, Math.min(box.getWidth(), box.getHeight()) / 2);
    double x = Math.abs(point.getX() - box.getCenterX()) - (box.getWidth() / 2 - radius);
    double y = Math.abs(point.getY() - box.getCenterY()) - (box.getHeight() / 2 - radius);
    return x > 0 && y > 0 && x * x + y * y > radius * radius;
  }
}
