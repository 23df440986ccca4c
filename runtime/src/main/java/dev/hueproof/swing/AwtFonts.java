package dev.hueproof.swing;

import dev.hueproof.format.DesktopFonts;
import dev.hueproof.value.Length;
import dev.hueproof.value.TextStyle;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.TextAttribute;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the AWT font for a text style. */
final class AwtFonts {
  private static final Set<String> INSTALLED =
      Arrays.stream(
              GraphicsEnvironment.getLocalGraphicsEnvironment()
                  .getAvailableFontFamilyNames(Locale.ROOT))
          .map(name -> name.toLowerCase(Locale.ROOT))
          .collect(Collectors.toUnmodifiableSet());

  private AwtFonts() {}

  static Font of(TextStyle style) {
    String family =
        DesktopFonts.families(
                style.family(), name -> INSTALLED.contains(name.toLowerCase(Locale.ROOT)))
            .stream()
            .findFirst()
            .orElse(Font.DIALOG);
    int shape =
        (DesktopFonts.isBold(style) ? Font.BOLD : Font.PLAIN)
            | (style.italic() ? Font.ITALIC : Font.PLAIN);
    Font font = new Font(family, shape, 1).deriveFont((float) style.size().px());
    Length spacing = style.letterSpacing();
    double ems =
        spacing.unit() == Length.Unit.EM ? spacing.value() : spacing.px() / style.size().px();

    return ems != 0 ? font.deriveFont(Map.of(TextAttribute.TRACKING, ems)) : font;
  }
}
