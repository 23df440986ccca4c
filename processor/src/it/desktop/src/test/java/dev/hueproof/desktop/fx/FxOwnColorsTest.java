package dev.hueproof.desktop.fx;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hueproof.desktop.matrix.Pixels;
import dev.hueproof.fx.FxTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.Background;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A screen that is readable under plain Modena stays readable once a theme is installed. */
@ExtendWith(Fx.class)
class FxOwnColorsTest {
  private final ThemeSwitch themes = ThemeSwitch.of(DepotTokens.theme());

  @Test
  void textOnAnApplicationsOwnColoursReadsInEveryMode() {
    Fx.run(
        () -> {
          Scene scene = Fx.show(new Scene(screen(), 300, 440)).getScene();
          assertReadable(scene, "plain Modena");
          FxTheme.install(scene, themes);
          for (DepotMode mode : DepotMode.values()) {
            themes.setMode(mode);
            assertReadable(scene, mode.modeName());
          }
          themes.setMode(DepotMode.LIGHT);
          assertReadable(scene, "light again");
        });
  }

  private static VBox screen() {
    Button main = style(new Button("Default"), "-fx-base: #ffe680");
    main.setDefaultButton(true);
    Label white = new Label("White");
    white.setTextFill(Color.WHITE);
    HBox navy = new HBox(white, text("Gold", Color.GOLD));
    navy.setBackground(Background.fill(Color.NAVY));
    return new VBox(
        new HBox(new Text("Text"), new TextFlow(new Text("Flow"))),
        new HBox(style(new Button("Red"), "-fx-base: #b00020"), main),
        style(new Button("Painted"), "-fx-background-color: #ffe680"),
        style(new TextField("Dark"), "-fx-control-inner-background: #222"),
        style(new TextField("Light"), "-fx-control-inner-background: #ffe"),
        style(new TextField("Painted"), "-fx-background-color: #ffe"),
        style(Specimens.combo(), "-fx-base: #003366"),
        style(
            new HBox(new Label("Label"), new CheckBox("Check"), new Hyperlink("Link")),
            "-fx-background: #101820; -fx-background-color: -fx-background"),
        style(
            new HBox(new Text("Text"), new Label("Label"), new TitledPane("Title", new Text("In"))),
            "-fx-background-color: white"),
        new StackPane(new Rectangle(80, 30, Color.LIGHTYELLOW), new Text("Badge")),
        navy);
  }

  @Test
  void textAddedLaterReadsAndAColourSetLaterIsKept() throws InterruptedException {
    themes.setMode(DepotMode.DARK);
    Text late = new Text("Late");
    Fx.run(
        () -> {
          VBox root = new VBox();
          FxTheme.install(Fx.show(new Scene(root, 90, 40)).getScene(), themes);
          root.getChildren().add(late);
        });
    Color light = FxTheme.color(themes.current().get(DepotTokens.TEXT));
    assertThat(Fx.eventually(() -> Fx.get(late::getFill).equals(light))).isTrue();
    Fx.run(
        () -> {
          late.setFill(Color.CRIMSON);
          themes.setMode(DepotMode.LIGHT);
          assertThat(late.getFill()).isEqualTo(Color.CRIMSON);
        });
  }

  @Test
  void aRootPaintedInCodeKeepsItsBackground() {
    Fx.run(
        () -> {
          VBox root = new VBox(text("White", Color.WHITE), new Button("Button"));
          root.setBackground(Background.fill(Color.NAVY));
          FxTheme.install(Fx.show(new Scene(root)).getScene(), themes);
          assertThat(root.getBackground()).isEqualTo(Background.fill(Color.NAVY));
        });
  }

  @Test
  void aSceneTakesThePageColourUnlessItHasItsOwn() {
    Fx.run(
        () -> {
          Scene plain = new Scene(new Group(), 9, 9);
          Scene own = new Scene(new Group(), 9, 9, Color.TEAL);
          FxTheme.install(plain, themes);
          FxTheme.install(own, themes);
          themes.setMode(DepotMode.DARK);
          assertThat(plain.snapshot(null).getPixelReader().getColor(4, 4))
              .isEqualTo(Color.web("#111111"));
          assertThat(own.getFill()).isEqualTo(Color.TEAL);
          themes.setMode(DepotMode.LIGHT);
          assertThat(plain.getFill()).isEqualTo(Color.WHITE);
        });
  }

  private static void assertReadable(Scene scene, String when) {
    Snapshot snapshot = new Snapshot(scene, scene.getFill());
    List<Text> texts =
        scene.getRoot().lookupAll("*").stream()
            .filter(node -> node instanceof Text text && !text.getText().isEmpty())
            .map(Text.class::cast)
            .toList();
    assertThat(texts.size()).isAtLeast(19);
    for (Text text : texts) {
      assertWithMessage("%s in %s, under %s", text.getText(), text.getParent(), when)
          .that(Pixels.ink(snapshot.picture(), Snapshot.areaOf(text), 3))
          .isAtLeast(4.5);
    }
  }

  private static Text text(String words, Color color) {
    Text text = new Text(words);
    text.setFill(color);
    return text;
  }

  private static <T extends Node> T style(T node, String style) {
    node.setStyle(style);
    return node;
  }
}
