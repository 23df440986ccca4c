package app;

import dev.hueproof.fx.FxAudit;
import dev.hueproof.fx.FxTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.PixelReader;
import javafx.scene.layout.HBox;

/** Installs the shop's theme in a JavaFX scene. */
final class FxWindow {
  private final Button button = new Button("Save");
  private final Scene scene = new Scene(new HBox(button, new Label("Total")), 300, 120);

  private FxWindow(ThemeSwitch themes) {
    button.setDefaultButton(true);
    FxTheme.install(scene, themes);
  }

  public static void main(String[] args) {
    ThemeSwitch themes = ThemeSwitch.of(ShopTokens.theme());
    Platform.startup(() -> {});
    try {
      FxWindow shown =
          CompletableFuture.supplyAsync(() -> new FxWindow(themes), Platform::runLater).join();
      Looks.printEach(
          themes, () -> CompletableFuture.supplyAsync(shown::paint, Platform::runLater).join());
    } finally {
      Platform.exit();
    }
  }

  private Looks.Painted paint() {
    PixelReader pixels = scene.snapshot(null).getPixelReader();
    return new Looks.Painted(
        pixels.getArgb(290, 110),
        pixels.getArgb(6, (int) button.getHeight() / 2),
        FxAudit.audit(scene.getRoot()));
  }
}
