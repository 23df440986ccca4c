package com.example.swing;

import dev.hueproof.swing.FlatLafTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.io.File;
import javax.imageio.ImageIO;
import javax.swing.JFrame;
import org.junit.jupiter.api.Test;

/** Saves the picture for the manual. It is no test, and runs only when .ci/screenshots names it. */
class Screenshot {
  @Test
  void save() throws Exception {
    ThemeSwitch themes = FlatLafTheme.install(ThemeSwitch.of(DepotTokens.theme()));
    JFrame window = Screen.onEventThread(() -> Stockroom.window(themes));
    Screen.run(
        () -> {
          window.setVisible(true);
          window.getRootPane().getDefaultButton().doClick(0);
        });
    ImageIO.write(
        Screen.capture(window), "png", new File(System.getProperty("shots"), "swing.png"));
    Screen.run(window::dispose);
  }
}
