package com.example.javafx;

import dev.hueproof.fx.FxTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.io.File;
import java.io.IOException;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** A stock list with a mode switch and a brand picker. */
public final class StockApp extends Application {
  @Override
  public void start(Stage stage) throws IOException {
    ThemeSwitch themes = ThemeSwitch.of(DepotTokens.theme());
    Scene scene = scene(themes);
    FxTheme.install(scene, themes);
    stage.setTitle("Depot");
    stage.setScene(scene);
    stage.show();

    String screenshot = System.getProperty("screenshot", "");
    if (!screenshot.isEmpty()) {
      Screenshot.save(scene, new File(screenshot));
      Platform.exit();
    }
  }

  static Scene scene(ThemeSwitch themes) {
    Scene scene = new Scene(new StockView(themes), 900, 600);
    scene.getStylesheets().add(StockApp.class.getResource("stock.css").toExternalForm());
    return scene;
  }
}
