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
 * Writes one mode as a JavaFX stylesheet. JavaFX takes a single font family, so an installer says
 * which ones it has, and a file names the first of each stack.
 */
public final class JavaFxFormat {
  private JavaFxFormat() {}

  /** Restyles Modena. Throws {@link MissingRolesException} if the theme lacks a role. */
  public static String modena(ActiveTheme theme) {
    return modena(theme, any -> true);
  }

  /** Like {@link #modena(ActiveTheme)}, with the fonts of one machine. */
  public static String modena(ActiveTheme theme, Predicate<String> isInstalled) {
    return write("modena.css", theme, isInstalled);
  }

  /** Restyles AtlantaFX. Throws {@link MissingRolesException} if the theme lacks a role. */
  public static String atlanta(ActiveTheme theme) {
    return atlanta(theme, any -> true);
  }

  /** Like {@link #atlanta(ActiveTheme)}, with the fonts of one machine. */
  public static String atlanta(ActiveTheme theme, Predicate<String> isInstalled) {
    return write("atlantafx.css", theme, isInstalled);
  }

  /** The family that JavaFX should use for a stack. */
  public static String family(FontStack stack, Predicate<String> isInstalled) {
    return DesktopFonts.families(stack, isInstalled).stream().findFirst().orElse("System");
  }

  private static String write(String template, ActiveTheme theme, Predicate<String> isInstalled) {
    Function<TextStyle, String> font = style -> font(style, isInstalled);
    return new ToolkitTemplate(template, font, JavaFxFormat::effect).fill(theme)
        + axes(theme, font)
        + lookups(theme)
        + classes(theme, font);
  }

  /** An axis has font properties of its own, and inherits no family. */
  private static String axes(ActiveTheme theme, Function<TextStyle, String> font) {
    return theme.find("type-caption").orElse(null) instanceof TextStyle caption
        ? ".axis { " + font.apply(caption).replace("-fx-font-", "-fx-tick-label-font-") + " }\n"
        : "";
  }

  /** The prefix is the same for every theme, so one application stylesheet serves them all. */
  private static String lookups(ActiveTheme theme) {
    StringBuilder css = new StringBuilder("\n/* Every colour token, to look up. */\n.root {\n");
    for (DesignToken<?, ?> token : theme.theme().tokens()) {
      if (theme.get(token) instanceof Rgba color) {
        css.append("  -token-").append(token.name()).append(": ").append(color.hex()).append(";\n");
      }
    }
    return css.append("}\n").toString();
  }

  /** JavaFX looks up nothing but colours, so other values are style classes. */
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
        String radius = number(ToolkitTemplate.pixels(length));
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
            number(ToolkitTemplate.pixels(style.size())),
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
