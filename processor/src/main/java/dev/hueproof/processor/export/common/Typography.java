package dev.hueproof.processor.export.common;

import dev.hueproof.syntax.ValueType;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Length;
import dev.hueproof.value.TextStyle;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Fonts and text styles, for targets that have neither font stacks nor the font shorthand. */
public final class Typography {
  /** The families that every platform has. */
  public enum Generic {
    SANS_SERIF,
    SERIF,
    MONOSPACE,
    CURSIVE
  }

  private Typography() {}

  /**
   * The letter spacing in pixels. The style's size must convert to pixels, since an em is that
   * size.
   */
  public static double spacingPx(TextStyle style) {
    Length spacing = style.letterSpacing();
    return switch (spacing.unit()) {
      case EM -> spacing.value() * style.size().px();
      case PERCENT -> spacing.value() * style.size().px() / 100;
      default -> spacing.hasPx() ? spacing.px() : 0;
    };
  }

  /** The first generic family in the stack, or sans-serif if it has none. */
  public static Generic fallback(FontStack stack) {
    return stack.families().stream()
        .flatMap(family -> generic(family).stream())
        .findFirst()
        .orElse(Generic.SANS_SERIF);
  }

  /** The nearest generic family, if the name leaves the choice of font to the system. */
  public static Optional<Generic> generic(String family) {
    return switch (family.toLowerCase(Locale.ROOT)) {
      case "sans-serif",
          "system-ui",
          "ui-sans-serif",
          "ui-rounded",
          "-apple-system",
          "blinkmacsystemfont",
          "emoji" ->
          Optional.of(Generic.SANS_SERIF);
      case "serif", "ui-serif", "math" -> Optional.of(Generic.SERIF);
      case "monospace", "ui-monospace" -> Optional.of(Generic.MONOSPACE);
      case "cursive", "fantasy" -> Optional.of(Generic.CURSIVE);
      default -> Optional.empty();
    };
  }

  /** The style as longhand CSS properties. */
  public static Map<String, String> properties(TextStyle style) {
    Map<String, String> properties = new LinkedHashMap<>();
    properties.put("font-family", style.family().toString());
    properties.put("font-size", style.size().toString());
    properties.put("font-style", style.italic() ? "italic" : "normal");
    properties.put("font-weight", style.weight().toString());
    properties.put("line-height", ValueType.css(style.lineHeight()));
    properties.put("letter-spacing", style.letterSpacing().toString());
    return properties;
  }
}
