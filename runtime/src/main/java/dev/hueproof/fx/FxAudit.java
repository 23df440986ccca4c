package dev.hueproof.fx;

import dev.hueproof.annotation.Level;
import dev.hueproof.theme.ContrastAudit;
import dev.hueproof.theme.ContrastAudit.Reading;
import dev.hueproof.theme.ContrastAudit.Unknown;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.BoundingBox;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.text.Text;

/**
 * Measures the text of a live scene against what is really painted behind it.
 *
 * <pre>{@code
 * ContrastAudit audit = FxAudit.audit(scene.getRoot());
 * assertTrue(audit.isClean(), audit::toString);
 * }</pre>
 *
 * <p>Disabled controls are exempt, and text that is hidden, covered or scrolled away is left out.
 */
@SuppressWarnings("exports") // Only a caller that has JavaFX can use this class.
public final class FxAudit {
  private static final PseudoClass DISABLED = PseudoClass.getPseudoClass("disabled");

  private final Scene scene;
  private final Level level;
  private final List<Reading> readings = new ArrayList<>();
  private final List<Unknown> unknown = new ArrayList<>();

  private FxAudit(Scene scene, Level level) {
    this.scene = scene;
    this.level = level;
  }

  /** Audits a node and its descendants at level AA. */
  public static ContrastAudit audit(Node node) {
    return audit(node, Level.AA);
  }

  /**
   * Audits a node and its descendants, after applying pending styles and layout.
   *
   * @throws IllegalArgumentException if the node is in no scene, or within a {@code SubScene}
   * @throws IllegalStateException off the JavaFX thread
   */
  public static ContrastAudit audit(Node node, Level level) {
    if (!Platform.isFxApplicationThread()) {
      throw new IllegalStateException(
          "audit on the JavaFX thread, not on " + Thread.currentThread().getName());
    }
    Scene scene = node.getScene();
    Node top = node;
    while (top.getParent() != null) {
      top = top.getParent();
    }
    if (scene == null || !top.equals(scene.getRoot())) {
      throw new IllegalArgumentException(
          NodePath.of(node) + " is not under the root of a scene, so its background is unknown");
    }
    // Twice, because layout makes cells, which need styles in their turn.
    for (int pass = 0; pass < 2; pass++) {
      scene.getRoot().applyCss();
      scene.getRoot().layout();
    }
    FxAudit audit = new FxAudit(scene, level);
    audit.visit(node);
    return ContrastAudit.of(audit.readings, audit.unknown);
  }

  private void visit(Node node) {
    // A disabled menu item has the pseudo-class alone.
    if (!PaintLayer.isShown(node)
        || node.isDisabled()
        || node.getPseudoClassStates().contains(DISABLED)) {
      return;
    }
    if (node instanceof Text text) {
      TextRun.of(text).forEach(run -> measure(text, run));
      return;
    }
    NodePaint.unreadable(node).ifPresent(what -> unknown.add(new Unknown(NodePath.of(node), what)));
    if (node instanceof Parent parent) {
      parent.getChildrenUnmodifiable().forEach(this::visit);
    }
  }

  /**
   * Records the point of a run with the least contrast, and the first point that cannot be judged.
   */
  private void measure(Text text, TextRun run) {
    PaintLayer layers = PaintLayer.of(scene.getRoot(), text.localToScene(text.getBoundsInLocal()));
    PaintBounds window = PaintBounds.of(scene.getFill());
    Set<Sample> samples = new LinkedHashSet<>();
    for (Point2D point : run.points()) {
      PaintBounds front = layers.at(point, text, run.glyph().asText()).over(window);
      if (front.showsText() && isInWindow(point)) {
        samples.add(new Sample(front, layers.at(point, text, PaintBounds.CLEAR).over(window)));
      }
    }
    String path = NodePath.of(text);
    double required = required(text);
    Optional<String> doubt = samples.stream().flatMap(s -> s.doubt(required).stream()).findFirst();
    doubt.ifPresent(
        what -> unknown.add(new Unknown(path, "\"" + run.content() + "\" meets " + what)));
    samples.stream()
        .filter(sample -> sample.doubt(required).isEmpty())
        .flatMap(sample -> sample.readings(path, run.content(), required))
        .min(Comparator.comparingDouble(Reading::actual))
        .filter(worst -> doubt.isEmpty() || worst.actual() < required)
        .ifPresent(readings::add);
  }

  /** A scene that was never shown may have no size. */
  private boolean isInWindow(Point2D point) {
    return scene.getWidth() == 0
        || new BoundingBox(0, 0, scene.getWidth(), scene.getHeight()).contains(point);
  }

  private double required(Text text) {
    double scale = text.localToScene(0, 1).distance(text.localToScene(0, 0));
    String style = text.getFont().getStyle().toLowerCase(Locale.ROOT);
    boolean bold = style.contains("bold") && !style.contains("semi") && !style.contains("demi");
    return Reading.floor(text.getFont().getSize() * scale, bold, level);
  }

  /** Measures one point by painting it with and without a letter. */
  private record Sample(PaintBounds front, PaintBounds back) {
    Stream<Reading> readings(String path, String text, double required) {
      return Stream.of(front.darkest(), front.lightest())
          .flatMap(
              ink ->
                  Stream.of(back.darkest(), back.lightest())
                      .map(paper -> new Reading(path, text, ink, paper, required)));
    }

    Optional<String> doubt(double required) {
      if (!front.isKnown() || !back.isKnown()) {
        return Optional.of(front.isKnown() ? back.doubt() : front.doubt());
      }
      if (!back.isOpaque()) {
        return Optional.of("a transparent window");
      }
      boolean apart =
          front.lightest().luminance() < back.darkest().luminance()
              || front.darkest().luminance() > back.lightest().luminance();
      List<Boolean> passes = readings("", "", required).map(r -> r.actual() >= required).toList();
      return !passes.contains(true) || (apart && !passes.contains(false))
          ? Optional.empty()
          : Optional.of("a gradient whose bounds do not settle it");
    }
  }
}
