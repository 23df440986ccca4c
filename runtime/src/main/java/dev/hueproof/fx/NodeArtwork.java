package dev.hueproof.fx;

import dev.hueproof.audit.Artwork;
import dev.hueproof.audit.Artwork.Contour;
import dev.hueproof.audit.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.SVGPath;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** Finds the nodes that may show text without being text. */
final class NodeArtwork {
  private NodeArtwork() {}

  /** Says what a node shows that may be text. Empty for icons and plain shapes. */
  static Optional<String> possibleText(Node node) {
    Bounds size = node.localToScene(node.getLayoutBounds());
    boolean icon = Artwork.isIcon(size.getWidth(), size.getHeight());
    if (icon && (node instanceof ImageView || node instanceof Region || node instanceof Shape)) {
      return Optional.empty();
    }
    return NodePaint.unreadable(node)
        .or(
            () ->
                !Artwork.isDrawnIcon(box(size)) && !Artwork.words(contours(outline(node))).isEmpty()
                    ? Optional.of("shapes that may be letters")
                    : Optional.empty());
  }

  static Box box(Bounds bounds) {
    return new Box(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
  }

  private static List<PathElement> outline(@Nullable Node node) {
    if (node instanceof Region region) {
      return outline(region.getShape());
    } else if (node instanceof Path path) {
      return path.getElements();
    } else if (node instanceof SVGPath || node instanceof Text) {
      // Only a combination of shapes gives their steps.
      return outline(Shape.union((Shape) node, new Path()));
    }
    return List.of();
  }

  private static List<Contour> contours(List<PathElement> steps) {
    List<Contour> contours = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= steps.size(); end++) {
      if (end == steps.size() || (steps.get(end) instanceof MoveTo move && move.isAbsolute())) {
        Path part = new Path(steps.subList(start, end));
        part.setStrokeWidth(0);
        contours.add(new Contour(box(part.getLayoutBounds()), end - start));
        // A step keeps each path that it is in.
        part.getElements().clear();
        start = end;
      }
    }
    return contours;
  }
}
