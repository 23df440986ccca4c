package dev.hueproof.desktop.fx;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Paint;
import javafx.scene.transform.Scale;

/** A scene as it is painted, at twice its size so that thin strokes have solid pixels. */
final class Snapshot {
  static final int SCALE = 2;

  private final BufferedImage picture;

  Snapshot(Scene scene, Paint behind) {
    Node root = scene.getRoot();
    root.applyCss();
    scene.getRoot().layout();
    // A popup's root is smaller than what it holds.
    int width = (int) Math.max(scene.getWidth(), root.getLayoutBounds().getWidth()) * SCALE;
    int height = (int) Math.max(scene.getHeight(), root.getLayoutBounds().getHeight()) * SCALE;
    SnapshotParameters parameters = new SnapshotParameters();
    parameters.setTransform(new Scale(SCALE, SCALE));
    parameters.setViewport(new Rectangle2D(0, 0, width, height));
    parameters.setFill(behind);
    Image image = root.snapshot(parameters, null);
    picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
    image
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
  }

  BufferedImage picture() {
    return picture;
  }

  /** The pixels that a node takes up in the layout. */
  static Rectangle areaOf(Node node) {
    Bounds bounds = node.localToScene(node.getLayoutBounds());
    return new Rectangle(
        (int) Math.round(bounds.getMinX() * SCALE),
        (int) Math.round(bounds.getMinY() * SCALE),
        (int) Math.round(bounds.getWidth() * SCALE),
        (int) Math.round(bounds.getHeight() * SCALE));
  }

  /** A node, with room around it for a focus ring. */
  BufferedImage around(Node node) {
    Rectangle area = areaOf(node);
    area.grow(5 * SCALE, 5 * SCALE);
    area = area.intersection(new Rectangle(picture.getWidth(), picture.getHeight()));
    return picture.getSubimage(area.x, area.y, area.width, area.height);
  }
}
