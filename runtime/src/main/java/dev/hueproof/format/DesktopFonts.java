package dev.hueproof.format;

import dev.hueproof.value.FontStack;
import dev.hueproof.value.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Picks the font for a text style in AWT and JavaFX, which have the same logical fonts. */
public final class DesktopFonts {
  /** These toolkits mostly offer only plain and bold. With those two, CSS picks bold from 600. */
  private static final int LEAST_BOLD = 600;

  private static final Map<String, String> LOGICAL =
      Map.of(
          "serif", "Serif",
          "ui-serif", "Serif",
          "sans-serif", "SansSerif",
          "ui-sans-serif", "SansSerif",
          "monospace", "Monospaced",
          "ui-monospace", "Monospaced");
  private static final Set<String> SYSTEM = Set.of("system-ui", "-apple-system");
  private static final Set<String> BROWSERS_ONLY =
      Set.of("ui-rounded", "cursive", "fantasy", "math", "emoji");

  /**
   * Families with other characters are skipped, because neither toolkit's stylesheets have escapes.
   */
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N} _.+&-]+");

  private DesktopFonts() {}

  /** The families to try in order, before the system's own. */
  public static List<String> families(FontStack stack, Predicate<String> isInstalled) {
    List<String> families = new ArrayList<>();
    for (String family : stack.families()) {
      String name = family.toLowerCase(Locale.ROOT);
      String logical = LOGICAL.get(name);
      if (SYSTEM.contains(name)) {
        break;
      } else if (logical != null) {
        families.add(logical);
        break;
      } else if (!BROWSERS_ONLY.contains(name)
          && PLAIN.matcher(family).matches()
          && isInstalled.test(family)) {
        families.add(family);
      }
    }
    return families;
  }

  /** Whether the style takes its family's bold face. */
  public static boolean isBold(TextStyle style) {
    return style.weight().value() >= LEAST_BOLD;
  }
}
