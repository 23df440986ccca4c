package com.example.javafx;

import dev.hueproof.fx.FxTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Saves the picture for the manual. It is no test, and runs only when .ci/screenshots names it. */
@ExtendWith(Fx.class)
class Screenshot {
  @Test
  void save() throws IOException {
    Image shot = Fx.get(() -> inUse().snapshot(null));
    BufferedImage image =
        new BufferedImage(
            (int) shot.getWidth(), (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        image.setRGB(x, y, shot.getPixelReader().getArgb(x, y));
      }
    }
    ImageIO.write(image, "png", new File(System.getProperty("shots"), "javafx.png"));
  }

  private static Scene inUse() {
    ThemeSwitch themes = ThemeSwitch.of(DepotTokens.theme());
    Scene scene = StockApp.scene(themes);
    FxTheme.install(scene, themes);
    Fx.show(scene);
    ((CheckBox) scene.lookup("#dark")).fire();
    ((TextField) scene.lookup("#name")).setText("Lock washer M8");
    ((TextField) scene.lookup("#count")).setText("a dozen");
    ((Button) scene.lookup("#add")).fire();
    ((TableView<?>) scene.lookup("#parts")).getSelectionModel().select(2);
    scene.getRoot().requestFocus();
    return scene;
  }
}
