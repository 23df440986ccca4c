package dev.hueproof.fx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.scene.transform.Translate;
import org.jspecify.annotations.Nullable;

/** A stretch of a text in one paint, and points across its lines, in the scene's coordinates. */
record TextRun(String content, PaintBounds glyph, List<Point2D> points) {
  /** Pixels between points along a line: less than a letter. */
  private static final double STEP = 4;

  /** Heights within a line, as fractions of it, between which letters have their bodies. */
  private static final List<Double> ROWS = List.of(0.35, 0.7);

  /** The visible runs: a selection is painted in another colour than the text around it. */
  static List<TextRun> of(Text text) {
    int length = text.getText().length();
    int from = Math.min(text.getSelectionStart(), length);
    int to = Math.min(text.getSelectionEnd(), length);
    Stream<TextRun> runs =
        from < 0 || from >= to || text.getSelectionFill() == null
            ? Stream.of(of(text, 0, length, text.getFill()))
            : Stream.of(
                of(text, 0, from, text.getFill()),
                of(text, from, to, text.getSelectionFill()),
                of(text, to, length, text.getFill()));
    return runs.filter(run -> !run.content.isBlank() && !run.glyph.equals(PaintBounds.CLEAR))
        .toList();
  }

  private static TextRun of(Text text, int from, int to, @Nullable Paint fill) {
    List<Point2D> points = new ArrayList<>();
    for (Bounds line : lines(text, from, to)) {
      int columns = (int) Math.ceil(line.getWidth() / STEP);
      for (int i = 0; i < columns; i++) {
        double x = line.getMinX() + line.getWidth() * (i + 0.5) / columns;
        for (double row : ROWS) {
          points.add(text.localToScene(x, line.getMinY() + line.getHeight() * row));
        }
      }
    }
    boolean outlined = text.getStroke() != null && text.getStrokeWidth() > 0;
    PaintBounds glyph = outlined ? PaintBounds.unknown("an outline") : PaintBounds.of(fill);
    return new TextRun(text.getText().substring(from, to), glyph, points);
  }

  private static List<Bounds> lines(Text text, int from, int to) {
    if (!(text.getParent() instanceof TextFlow flow) || !text.isManaged()) {
      return boxes(text.rangeShape(from, to));
    }
    // A flow lays out its children as one text, in which any other node is one character.
    int offset = 0;
    for (Node before : flow.getChildren().subList(0, flow.getChildren().indexOf(text))) {
      if (before.isManaged()) {
        offset += before instanceof Text span ? span.getText().length() : 1;
      }
    }
    // The corner of the whole span's range is the origin of the text's own coordinates.
    List<Bounds> whole = boxes(flow.rangeShape(offset, offset + text.getText().length()));
    Translate toText =
        new Translate(
            -whole.stream().mapToDouble(Bounds::getMinX).min().orElse(0),
            -whole.stream().mapToDouble(Bounds::getMinY).min().orElse(0));
    return boxes(flow.rangeShape(offset + from, offset + to)).stream()
        .map(toText::transform)
        .toList();
  }

  /** A range's shape is a rectangle for each line: a move to one corner, and four sides. */
  private static List<Bounds> boxes(PathElement[] shape) {
    List<Bounds> boxes = new ArrayList<>();
    for (int i = 0; i + 2 < shape.length; i++) {
      if (shape[i] instanceof MoveTo near && shape[i + 2] instanceof LineTo far) {
        boxes.add(
            new BoundingBox(
                Math.min(near.getX(), far.getX()),
                near.getY(),
                Math.abs(far.getX() - near.getX()),
                far.getY() - near.getY()));
      }
    }
    return boxes;
  }
}
