package app;

/** Names no class of the theme. */
class LookedUp extends javafx.scene.control.Label {
  LookedUp() {
    setStyle("-fx-background-color: -token-primary; -fx-text-fill: -token-text-muted"); // error
  }
}
