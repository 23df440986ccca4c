package dev.hueproof.fx;

import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ActiveTheme;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import javafx.scene.Scene;
import javafx.scene.paint.Color;

/**
 * What one mode of a theme puts on a scene.
 *
 * @param sheet the stylesheet, as a data URL
 */
record SceneStyle(String sheet, Rgba page, Rgba text) {
  /** The comment has 15 bytes, so its Base64 is the same whatever follows, and marks our sheets. */
  private static final String MARK =
      "data:text/css;charset=utf-8;base64," + base64("/* Hueproof */\n");

  static SceneStyle of(String css, ActiveTheme theme) {
    return new SceneStyle(MARK + base64(css), theme.color("page"), theme.color("text"));
  }

  void applyTo(Scene scene) {
    Object previous = scene.getProperties().put(SceneStyle.class, this);
    boolean isNewSheet = putSheet(scene.getStylesheets());
    if (!isNewSheet && equals(previous)) {
      return;
    }
    // The fill shows behind a Group, and wherever no control has made JavaFX load Modena.
    Color unset = previous instanceof SceneStyle old ? FxTheme.color(old.page) : Color.WHITE;
    if (unset.equals(scene.getFill()) && !scene.fillProperty().isBound()) {
      scene.setFill(FxTheme.color(page));
    }
    TextKeeper.of(scene).restyled(page, text);
  }

  /** Returns whether the list changed. */
  private boolean putSheet(List<String> sheets) {
    for (int i = 0; i < sheets.size(); i++) {
      if (sheets.get(i).startsWith(MARK)) {
        if (sheets.get(i).equals(sheet)) {
          return false;
        }
        sheets.set(i, sheet);
        return true;
      }
    }
    sheets.add(0, sheet);
    return true;
  }

  private static String base64(String css) {
    return Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8));
  }
}
