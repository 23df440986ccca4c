package app;

import static app.AcmeTokens.*;
import static dev.hueproof.fx.FxTheme.*;

import dev.hueproof.theme.ThemeSwitch;
import javafx.scene.control.*;
import javafx.scene.layout.*;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;

class Fx {
  private static final String FILL = "-fx-background-color: -token-primary;";
  ThemeSwitch themes;

  void styles(Button button, Label label, Label readable, AcmeMode mode) {
    button.setStyle(FILL + "-fx-text-fill: -token-text-muted"); // error
    label.setStyle("-fx-text-fill: #222; -fx-background-color: %s".formatted(PAGE.css(mode))); // error
    readable.setStyle(FILL + "-fx-text-fill: -token-on-primary");
  }

  void setters(Label label, AcmeMode mode) {
    label.setBackground(new Background(new BackgroundFill(color(mode.page()), null, null)));
    label.setTextFill(Color.web("#222")); // error
  }

  void bindings(Label label) {
    label.backgroundProperty().bind(observe(themes, PRIMARY, c -> Background.fill(color(c))));
    label.textFillProperty().bind(observe(themes, TEXT_MUTED)); // error
  }

  void children() {
    Label label = new Label("Hi");
    label.setStyle("-fx-text-fill: -token-text-muted"); // error
    Text text = new Text("Hi");
    text.fillProperty().bind(observe(themes, TEXT_MUTED)); // error
    Button button = new Button("Has a fill of its own");
    button.setStyle("-fx-text-fill: -token-text-muted");
    HBox row = new HBox(4, label);
    VBox box = new VBox();
    box.getChildren().addAll(row, text, button);
    box.setStyle(FILL);
  }

  void styleOutranksALaterSetter(Label label, AcmeMode mode) {
    label.setStyle(FILL + "-fx-text-fill: -token-on-primary");
    label.setTextFill(color(mode.textMuted()));
  }

  void styleIsReplaced(Label label) {
    label.setStyle(FILL);
    label.setStyle("-fx-text-fill: -token-text-muted");
  }

  void styleIsNotKnown(Label label, String more) {
    label.setStyle(FILL + "-fx-text-fill: -token-text-muted;" + more);
  }

  void stylesheetMayOverride(Label label, AcmeMode mode) {
    label.setStyle(FILL);
    label.setTextFill(color(mode.textMuted()));
    label.getStyleClass().add("badge");
  }

  void shapeBehind() {
    Label label = new Label("Hi");
    label.setStyle("-fx-text-fill: -token-text-muted");
    StackPane stack = new StackPane(new Rectangle(99, 99), label);
    stack.setStyle(FILL);
  }

  void disabledParent() {
    Label label = new Label("Hi");
    label.setStyle(FILL + "-fx-text-fill: -token-text-muted");
    VBox box = new VBox(label);
    box.setDisable(true);
  }

  void sizes() {
    Label large = new Label("Hi");
    large.setStyle("-fx-font-size: 24px; -fx-text-fill: #888; -fx-background-color: " + PAGE.css(AcmeMode.LIGHT));
    Label small = new Label("Hi");
    small.setStyle("-fx-text-fill: #888; -fx-background-color: " + PAGE.css(AcmeMode.LIGHT)); // error
  }
}

class Installs {
  void themeOverridesTheSetter(ThemeSwitch themes, Label label, AcmeMode mode) {
    install(themes);
    label.setStyle("-fx-background-color: -token-primary");
    label.setTextFill(color(mode.textMuted()));
  }
}
