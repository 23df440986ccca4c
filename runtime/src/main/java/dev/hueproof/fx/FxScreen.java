package dev.hueproof.fx;

import dev.hueproof.audit.Findings;
import dev.hueproof.audit.Handoff;
import dev.hueproof.audit.Picture;
import dev.hueproof.audit.Screen;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;

/** A node to audit, in its scene. */
record FxScreen(Node root) implements Screen<Node> {
  @Override
  public <T> T onItsThread(Supplier<T> work) {
    return Platform.isFxApplicationThread() ? work.get() : Handoff.call(Platform::runLater, work);
  }

  @Override
  public void inspect(Findings<Node> findings) {
    Scene scene = scene();
    // Twice, because layout makes cells, which need styles in their turn.
    for (int pass = 0; pass < 2; pass++) {
      scene.getRoot().applyCss();
      if (scene.getWidth() == 0 && scene.getRoot().getLayoutBounds().getWidth() == 0) {
        scene.getRoot().autosize();
      }
      scene.getRoot().layout();
    }
    findings.window(() -> picture(scene));
    new SceneInspection(scene, findings).visit(root);
    findings.finish(root);
  }

  private Scene scene() {
    Scene scene = root.getScene();
    Node top = root;
    while (top.getParent() != null) {
      top = top.getParent();
    }
    if (scene == null || !top.equals(scene.getRoot())) {
      throw new IllegalArgumentException(
          path(root) + " is not under the root of a scene, so its background is unknown");
    }
    return scene;
  }

  private static Picture picture(Scene scene) {
    Image image = scene.snapshot(null);
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    int[] argb = new int[width * height];
    image
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
    return new Picture(width, height, argb);
  }

  @Override
  public Optional<Node> parent(Node node) {
    return Optional.ofNullable(node.getParent());
  }

  @Override
  public String path(Node node) {
    return NodePath.of(node);
  }
}
