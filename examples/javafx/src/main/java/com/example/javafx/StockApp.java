package com.example.javafx;

import dev.hueproof.fx.FxTheme;
import dev.hueproof.theme.ThemeSwitch;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** A stock list with a mode switch and a brand picker. */
public final class StockApp extends Application {
  @Override
  public void start(Stage stage) {
    ThemeSwitch themes = ThemeSwitch.of(DepotTokens.theme());
    FxTheme.install(themes);
    stage.setTitle("Depot");
    stage.setScene(scene(themes));
    stage.show();
  }

  static Scene scene(ThemeSwitch themes) {
    Scene scene = new Scene(new StockView(themes), 960, 640);
    scene.getStylesheets().add(StockApp.class.getResource("stock.css").toExternalForm());
    return scene;
  }
}
