package dev.hueproof.fx;

import dev.hueproof.audit.Box;
import dev.hueproof.audit.Findings;
import dev.hueproof.theme.ContrastAudit.Reading;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.BoundingBox;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.text.Text;

/** Measures the text of one scene, by working out what is painted behind it. */
final class SceneInspection {
  private static final PseudoClass DISABLED = PseudoClass.getPseudoClass("disabled");

  private final Scene scene;
  private final Findings<Node> findings;

  SceneInspection(Scene scene, Findings<Node> findings) {
    this.scene = scene;
    this.findings = findings;
  }

  void visit(Node node) {
    if (!PaintLayer.isShown(node)) {
      return;
    }
    // A disabled menu item has the pseudo-class alone.
    if (node.isDisabled() || node.getPseudoClassStates().contains(DISABLED)) {
      findings.skipDisabled();
      return;
    }
    if (node instanceof Text text) {
      TextRun.of(text).forEach(run -> measure(text, run));
      return;
    }
    NodeArtwork.possibleText(node).ifPresent(what -> findings.cannotJudge(node, place(node), what));
    if (node instanceof Parent parent) {
      parent.getChildrenUnmodifiable().forEach(this::visit);
    }
  }

  private static Box place(Node node) {
    return NodeArtwork.box(node.localToScene(node.getBoundsInLocal()));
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
        what -> findings.cannotJudge(text, place(text), "\"" + run.content() + "\" meets " + what));
    samples.stream()
        .filter(sample -> sample.doubt(required).isEmpty())
        .flatMap(sample -> sample.readings(path, run.content(), required))
        .min(Comparator.comparingDouble(Reading::actual))
        .filter(worst -> doubt.isEmpty() || worst.actual() < required)
        .ifPresent(worst -> findings.read(text, place(text), worst));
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
    return Reading.floor(text.getFont().getSize() * scale, bold, findings.level());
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
