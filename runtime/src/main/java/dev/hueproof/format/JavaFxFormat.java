package dev.hueproof.format;

import dev.hueproof.color.Rgba;
import dev.hueproof.text.CssText;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.token.DesignToken;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import dev.hueproof.value.TextStyle;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Writes one mode as a JavaFX stylesheet. JavaFX takes one font family, not a stack. A running
 * application gets the first family that is installed, and an exported file gets the first family.
 */
public final class JavaFxFormat {
  private JavaFxFormat() {}

  /** Restyles Modena. Throws {@link FormatException} if the theme lacks a role. */
  public static String modena(ActiveTheme theme) {
    return modena(theme, any -> true);
  }

  /** Like {@link #modena(ActiveTheme)}, with the fonts of one machine. */
  public static String modena(ActiveTheme theme, Predicate<String> isInstalled) {
    return write("modena", theme, isInstalled);
  }

  /** Restyles AtlantaFX. Throws {@link FormatException} if the theme lacks a role. */
  public static String atlanta(ActiveTheme theme) {
    return atlanta(theme, any -> true);
  }

  /** Like {@link #atlanta(ActiveTheme)}, with the fonts of one machine. */
  public static String atlanta(ActiveTheme theme, Predicate<String> isInstalled) {
    return write("atlantafx", theme, isInstalled);
  }

  /** The family that JavaFX should use for a stack. */
  public static String family(FontStack stack, Predicate<String> isInstalled) {
    return DesktopFonts.families(stack, isInstalled).stream().findFirst().orElse("System");
  }

  private static String write(String name, ActiveTheme theme, Predicate<String> isInstalled) {
    Function<TextStyle, String> font = style -> font(style, isInstalled);
    RoleTable table = RoleTable.read(JavaFxFormat.class, name);

    RoleValues values = table.checkedValuesIn(theme).withNative(font, JavaFxFormat::effect);
    return FxLadders.addTo(values, table).fill(table.template())
        + axes(theme, font)
        + lookups(theme)
        + classes(theme, font);
  }

  /** Sets the font of charts' axes, which do not inherit one. */
  private static String axes(ActiveTheme theme, Function<TextStyle, String> font) {
    return theme.find("type-caption").orElse(null) instanceof TextStyle caption
        ? ".axis { " + font.apply(caption).replace("-fx-font-", "-fx-tick-label-font-") + " }\n"
        : "";
  }

  /**
   * Declares each colour as {@code -token-name}. The theme's own prefix is left out, so that an
   * application's stylesheet works with any theme.
   */
  private static String lookups(ActiveTheme theme) {
    StringBuilder css = new StringBuilder("\n/* Every colour token, to look up. */\n.root {\n");
    for (DesignToken<?, ?> token : theme.theme().tokens()) {
      if (theme.get(token) instanceof Rgba color) {
        css.append("  -token-").append(token.name()).append(": ").append(color.hex()).append(";\n");
      }
    }
    return css.append("}\n").toString();
  }

  /** JavaFX has variables only for colours, so each other value becomes a style class. */
  private static String classes(ActiveTheme theme, Function<TextStyle, String> font) {
    StringBuilder css = new StringBuilder("\n/* Text styles, shadows and radii. */\n");
    for (DesignToken<?, ?> token : theme.theme().tokens()) {
      Object value = theme.get(token);
      String rule = ".token-" + token.name() + " { ";
      if (value instanceof TextStyle style) {
        css.append(rule).append(font.apply(style)).append(" }\n");
      } else if (value instanceof Shadow shadow) {
        css.append(rule).append(effect(shadow)).append(" }\n");
      } else if (value instanceof Length length && token.name().startsWith("radius")) {
        String radius = number(RoleValues.pixels(length));
        css.append(rule)
            .append("-fx-background-radius: %1$s; -fx-border-radius: %1$s; }\n".formatted(radius));
      }
    }
    return css.toString();
  }

  private static String font(TextStyle style, Predicate<String> isInstalled) {
    return "-fx-font-family: \"%s\"; -fx-font-size: %spx; -fx-font-weight: %s; -fx-font-style: %s;"
        .formatted(
            family(style.family(), isInstalled),
            number(RoleValues.pixels(style.size())),
            DesktopFonts.isBold(style) ? "bold" : "normal",
            style.italic() ? "italic" : "normal");
  }

  private static String effect(Shadow shadow) {
    return "-fx-effect: " + SingleShadow.of(shadow).map(JavaFxFormat::effect).orElse("null") + ";";
  }

  private static String effect(SingleShadow layer) {
    return DoubleStream.of(layer.fxRadius(), layer.fxSpread(), layer.x(), layer.y())
        .mapToObj(JavaFxFormat::number)
        .collect(
            Collectors.joining(
                ", ",
                (layer.inset() ? "inner" : "drop")
                    + "shadow(gaussian, "
                    + layer.color().hex()
                    + ", ",
                ")"));
  }

  private static String number(double value) {
    return CssText.number(value, 2);
  }
}
