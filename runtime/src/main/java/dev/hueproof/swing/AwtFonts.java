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
import javax.swing.JLabel;
import javax.swing.border.Border;
import javax.swing.border.CompoundBorder;
import javax.swing.border.EmptyBorder;
import org.jspecify.annotations.Nullable;

/** Finds the AWT font for a text style. */
final class AwtFonts {
  private static final Set<String> INSTALLED =
      Arrays.stream(
              GraphicsEnvironment.getLocalGraphicsEnvironment()
                  .getAvailableFontFamilyNames(Locale.ROOT))
          .map(name -> name.toLowerCase(Locale.ROOT))
          .collect(Collectors.toUnmodifiableSet());

  private AwtFonts() {}

  /**
   * The font without negative letter spacing, with which Swing would cut the last letter. See
   * {@link #apply}.
   */
  static Font of(TextStyle style) {
    return font(style, Math.max(0, tracking(style)));
  }

  /**
   * AWT takes negative spacing off after the last letter too, so that letter ends beyond the width
   * at which Swing clips. A border gives that width back, and a pixel for AWT's rounding.
   */
  static void apply(JLabel label, TextStyle style) {
    double ems = tracking(style);
    Border own =
        label.getBorder() instanceof Overhang old ? old.getOutsideBorder() : label.getBorder();
    label.setFont(font(style, ems));
    label.setBorder(
        ems < 0 ? new Overhang(own, (int) Math.ceil(-ems * style.size().px()) + 1) : own);
  }

  private static double tracking(TextStyle style) {
    Length spacing = style.letterSpacing();
    return switch (spacing.unit()) {
      case EM -> spacing.value();
      case PERCENT -> spacing.value() / 100;
      default -> spacing.hasPx() && style.size().px() > 0 ? spacing.px() / style.size().px() : 0;
    };
  }

  private static Font font(TextStyle style, double ems) {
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
    return ems != 0 ? font.deriveFont(Map.of(TextAttribute.TRACKING, ems)) : font;
  }

  /** A class of its own, so that a later style can recognise this border and replace it. */
  @SuppressWarnings("serial")
  private static final class Overhang extends CompoundBorder {
    Overhang(@Nullable Border own, int pixels) {
      super(own, new EmptyBorder(0, 0, 0, pixels));
    }
  }
}
