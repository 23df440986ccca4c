package dev.hueproof.desktop.fx;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.color.Rgba;
import dev.hueproof.fx.FxAudit;
import dev.hueproof.theme.ContrastAudit;
import dev.hueproof.theme.ContrastAudit.Reading;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelReader;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Path;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import javafx.scene.shape.Shape;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The audit on scenes whose answer is known, or that JavaFX can paint to give it. */
@ExtendWith(Fx.class)
class FxAuditTest {
  @Test
  void compositesAsJavaFxPaints() {
    Fx.run(
        () -> {
          Text block = new Text("\u2588");
          block.setFont(Font.font(60));
          block.setFill(Color.web("#102030c0"));
          StackPane group = on("#ff8000a0", block);
          group.setOpacity(0.6);
          StackPane root = on("#2060c0", group, on("#00000040"));
          Scene scene = new Scene(root, 200, 200);
          ContrastAudit audit = FxAudit.audit(root);
          Reading reading = audit.failed().get(0);
          PixelReader pixels = scene.snapshot(null).getPixelReader();
          assertNear(reading.foreground(), pixels.getArgb(100, 100));
          assertNear(reading.background(), pixels.getArgb(5, 5));
        });
  }

  @Test
  void findsASiblingBehindPartOfTheTextAndNamesThePath() {
    ContrastAudit audit =
        audit(
            () -> {
              Label label = new Label("A long line of text");
              label.setId("total");
              return on("white", new Rectangle(8, 40, Color.BLACK), label);
            });
    assertThat(audit.failed().get(0).path()).isEqualTo("StackPane > Label#total > Text");
    assertThat(audit.failed().get(0).background()).isEqualTo(Rgba.BLACK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          white                               | -fx-fill: white                          | 0 1 0
          white                               | -fx-fill: #767676                        | 1 0 0
          white                               | -fx-fill: #777777                        | 0 1 0
          white                               | -fx-fill: #777777; -fx-font-size: 24px   | 1 0 0
          white                               | -fx-opacity: 0.3                         | 0 1 0
          white                               | visibility: hidden                       | 0 0 1
          white                               | -fx-stroke: red                          | 0 0 1
          white                               | -fx-blend-mode: difference               | 0 0 1
          white | -fx-effect: dropshadow(gaussian, red, 4, 0, 0, 0)                      | 0 0 1
          linear-gradient(white, silver)      | -fx-fill: black                          | 1 0 0
          linear-gradient(white, silver)      | -fx-fill: white                          | 0 1 0
          linear-gradient(white, black)       | -fx-fill: #767676                        | 0 0 1
          linear-gradient(white, transparent) | -fx-fill: black                          | 0 0 1
          """)
  void countsPassedFailedAndUnknown(String background, String style, String counts) {
    ContrastAudit audit =
        audit(
            () -> {
              Text text = new Text("Text");
              text.setStyle(style);
              return on(background, text);
            });
    assertThat(counts(audit)).isEqualTo(counts);
  }

  @Test
  void imagesCanvasesAndTheTextOnThemAreUnknown() {
    assertThat(counts(audit(() -> on("white", new Canvas(90, 90), new Text("Text")))))
        .isEqualTo("0 0 2");
    assertThat(
            counts(
                audit(
                    () -> on("white", new ImageView(new WritableImage(90, 90)), new Text("Text")))))
        .isEqualTo("0 0 2");
  }

  @Test
  void disabledAndCoveredTextIsLeftOut() {
    ContrastAudit audit =
        audit(
            () -> {
              Label off = new Label("Disabled");
              off.setDisable(true);
              return on("black", new Text("Covered"), on("black"), off);
            });
    assertThat(counts(audit)).isEqualTo("0 0 1");
    assertThat(audit.toString()).endsWith("StackPane: it shows no text but what is disabled");
  }

  @Test
  void iconsAreNotUnknownButTextOnOneIs() {
    Supplier<Node> icon = () -> new ImageView(new WritableImage(32, 32));
    assertThat(counts(audit(() -> on("white", new Label("Save", icon.get()))))).isEqualTo("1 0 0");
    assertThat(counts(audit(() -> on("white", icon.get(), new Text("3"))))).isEqualTo("0 0 1");
  }

  @ParameterizedTest
  @EnumSource(Alert.AlertType.class)
  void anAlertIsClean(Alert.AlertType type) {
    Fx.run(
        () -> {
          Alert alert = new Alert(type, "Sure?", ButtonType.OK);
          alert.show();
          assertThat(FxAudit.audit(alert.getDialogPane()).toString())
              .endsWith("0 failed, 0 unknown");
        });
  }

  @Test
  void textInShapesOrImagesIsUnknown() {
    Supplier<Shape> letters = () -> Shape.union(new Text("Sold out"), new Path());
    List<Supplier<Node>> disguises =
        List.of(
            letters::get,
            () -> new ImageView(new WritableImage(40, 16)),
            () -> {
              SVGPath twoLetters = new SVGPath();
              twoLetters.setContent("M0 0h4v16h10v4h-14z m18 0h16v4h-6v16h-4v-16h-6z");
              return twoLetters;
            },
            () -> {
              Pane shaped = on("black");
              shaped.setShape(letters.get());
              shaped.setPrefSize(80, 16);
              return shaped;
            });
    for (Supplier<Node> disguise : disguises) {
      assertThat(counts(audit(() -> on("white", new VBox(new Text("Text"), disguise.get())))))
          .isEqualTo("1 0 1");
    }
  }

  @Test
  void aSceneThatWasNeverShownIsLaidOut() {
    ContrastAudit audit =
        Fx.get(() -> FxAudit.audit(new Scene(on("white", new Label("All of it"))).getRoot()));
    assertThat(audit.passed().stream().map(Reading::text).toList()).containsExactly("All of it");
  }

  @Test
  void measuresEachSpanOfAPaddedFlow() {
    ContrastAudit audit =
        audit(
            () -> {
              Text pale = new Text("pale");
              pale.setFill(Color.SILVER);
              TextFlow flow = new TextFlow(new Text("Dark text that wraps around, then "), pale);
              flow.setPadding(new Insets(40));
              return on("white", flow);
            });
    assertThat(counts(audit)).isEqualTo("1 1 0");
  }

  @Test
  void aSelectionIsMeasuredOnItsHighlight() {
    ContrastAudit audit =
        audit(
            () -> {
              TextArea area = new TextArea("Partly selected");
              area.setStyle("-fx-highlight-fill: yellow; -fx-highlight-text-fill: white");
              area.selectRange(0, 6);
              return on("white", area);
            });
    assertThat(audit.failed().stream().map(Reading::text).toList()).containsExactly("Partly");
    assertThat(audit.failed().get(0).background()).isEqualTo(Rgba.parse("yellow"));
  }

  @Test
  void aNodeOutsideASceneIsRefused() {
    Fx.run(() -> assertThrows(IllegalArgumentException.class, () -> FxAudit.audit(new Pane())));
  }

  private static ContrastAudit audit(Supplier<Parent> root) {
    return Fx.get(() -> FxAudit.audit(new Scene(root.get(), 200, 200).getRoot()));
  }

  private static StackPane on(String background, Node... children) {
    StackPane pane = new StackPane(children);
    pane.setStyle("-fx-background-color: " + background);
    return pane;
  }

  private static String counts(ContrastAudit audit) {
    return audit.passed().size() + " " + audit.failed().size() + " " + audit.unknown().size();
  }

  /** The renderer rounds at other steps than the audit does. */
  private static void assertNear(Rgba computed, int argb) {
    Rgba painted = Rgba.fromArgb(argb);
    assertThat(computed.red()).isWithin(2).of(painted.red());
    assertThat(computed.green()).isWithin(2).of(painted.green());
    assertThat(computed.blue()).isWithin(2).of(painted.blue());
  }
}
