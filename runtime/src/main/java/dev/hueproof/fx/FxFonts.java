package dev.hueproof.fx;

import dev.hueproof.format.DesktopFonts;
import dev.hueproof.format.JavaFxFormat;
import dev.hueproof.value.TextStyle;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;

/** Finds the JavaFX font for a text style. */
final class FxFonts {
  private FxFonts() {}

  /** Asked each time, since an application may load a font of its own at any moment. */
  static boolean isInstalled(String family) {
    return !Font.getFontNames(family).isEmpty();
  }

  static Font of(TextStyle style) {
    return Font.font(
        JavaFxFormat.family(style.family(), FxFonts::isInstalled),
        DesktopFonts.isBold(style) ? FontWeight.BOLD : FontWeight.NORMAL,
        style.italic() ? FontPosture.ITALIC : FontPosture.REGULAR,
        style.size().px());
  }
}
