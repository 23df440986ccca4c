package dev.hueproof.swing;

import dev.hueproof.value.Length;
import dev.hueproof.value.TextStyle;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.TextAttribute;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

  /** AWT has no more than plain and bold for most families, and CSS takes the bold from 600. */
  private static final int LEAST_BOLD = 600;

  private AwtFonts() {}

  static Font of(TextStyle style) {
    String family =
        style.family().families().stream()
            .flatMap(name -> known(name).stream())
            .findFirst()
            .orElse(Font.DIALOG);
    int shape =
        (style.weight().value() >= LEAST_BOLD ? Font.BOLD : Font.PLAIN)
            | (style.italic() ? Font.ITALIC : Font.PLAIN);
    Font font = new Font(family, shape, 1).deriveFont((float) style.size().px());
    Length spacing = style.letterSpacing();
    double ems =
        spacing.unit() == Length.Unit.EM ? spacing.value() : spacing.px() / style.size().px();

    return ems != 0 ? font.deriveFont(Map.of(TextAttribute.TRACKING, ems)) : font;
  }

  private static Optional<String> known(String family) {
    String name = family.toLowerCase(Locale.ROOT);
    return switch (name.replaceFirst("^ui-", "")) {
      case "serif" -> Optional.of(Font.SERIF);
      case "sans-serif" -> Optional.of(Font.SANS_SERIF);
      case "monospace" -> Optional.of(Font.MONOSPACED);
      default -> Optional.of(family).filter(any -> INSTALLED.contains(name));
    };
  }
}
