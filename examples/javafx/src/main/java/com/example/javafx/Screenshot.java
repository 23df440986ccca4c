package com.example.javafx;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Button;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.image.PixelReader;
import javafx.scene.transform.Scale;
import javax.imageio.ImageIO;

/** Saves the picture for the manual. */
final class Screenshot {
  private static final int WIDTH = 720;

  private Screenshot() {}

  static void save(Scene scene, File file) throws IOException {
    // A validation message and a selection make it a picture of the application in use.
    ((TextField) scene.lookup("#name")).setText("Lock washer M8");
    ((TextField) scene.lookup("#count")).setText("a dozen");
    ((Button) scene.lookup("#add")).fire();
    ((TableView<?>) scene.lookup("#parts")).getSelectionModel().select(2);
    scene.getRoot().requestFocus();

    SnapshotParameters parameters = new SnapshotParameters();
    double scale = WIDTH / scene.getWidth();
    parameters.setTransform(new Scale(scale, scale));
    int height = (int) (scene.getHeight() * scale);
    PixelReader pixels = scene.getRoot().snapshot(parameters, null).getPixelReader();
    BufferedImage image = new BufferedImage(WIDTH, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < WIDTH; x++) {
        image.setRGB(x, y, pixels.getArgb(x, y));
      }
    }
    ImageIO.write(image, "png", file);
  }
}
