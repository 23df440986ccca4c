package dev.hueproof.processor.export.dtcg;

import dev.hueproof.color.Rgba;
import dev.hueproof.processor.export.common.JsonWriter;
import dev.hueproof.processor.export.common.ListedToken;
import dev.hueproof.processor.export.common.TokenCategory;
import dev.hueproof.processor.export.common.Typography;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.CssText;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.value.Border;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Length;
import dev.hueproof.value.TextStyle;
import java.time.Duration;
import java.util.Optional;

/**
 * Writes one mode in the part of DTCG that Figma imports as variables: sRGB colours, pixels,
 * seconds, numbers and single font names. A composite becomes a group of those.
 */
public final class FigmaFormat {
  private FigmaFormat() {}

  /** The text of the file for one mode. */
  public static String write(ActiveTheme mode) {
    JsonWriter json = new JsonWriter();
    for (ListedToken token : ListedToken.of(mode.theme())) {
      // Figma imports a variable only if the file of every mode has it.
      if (token.values().stream().allMatch(FigmaFormat::isImportable)) {
        Object value = token.in(mode.mode());
        variable(json, token.name(), isFractionalOpacity(token) ? percent(value) : value);
      }
    }
    return json.finish();
  }

  /**
   * Figma binds an opacity as 0 to 100. One that is above 1 in any mode is on that scale already.
   */
  private static boolean isFractionalOpacity(ListedToken token) {
    return TokenCategory.of(token).equals(Optional.of(TokenCategory.OPACITY))
        && token.values().stream().allMatch(value -> ((Number) value).doubleValue() <= 1);
  }

  private static double percent(Object fraction) {
    return ((Number) fraction).doubleValue() * 100;
  }

  private static boolean isImportable(Object value) {
    return switch (ValueType.of(value)) {
      case LENGTH -> ((Length) value).hasPx();
      case TEXT_STYLE -> isImportable(((TextStyle) value).size());
      case BORDER -> isImportable(((Border) value).width());
      case EASING, SHADOW, LINE, GRADIENT, TRANSITION -> false;
      default -> true;
    };
  }

  private static void variable(JsonWriter json, String name, Object value) {
    json.name(name).beginObject();
    if (value instanceof TextStyle style) {
      variable(json, "font-family", style.family());
      variable(json, "font-size", style.size());
      variable(json, "font-weight", style.weight());
      variable(json, "line-height", style.size().times(style.lineHeight()));
      variable(json, "letter-spacing", Length.of(Typography.spacingPx(style), Length.Unit.PX));
    } else if (value instanceof Border border) {
      variable(json, "width", border.width());
      variable(json, "color", border.color());
    } else {
      json.name("$type").string(type(value));
      json.name("$value");
      value(json, value);
    }
    json.endObject();
  }

  private static String type(Object value) {
    return ValueType.of(value) == ValueType.FONT_WEIGHT ? "number" : DtcgValueWriter.type(value);
  }

  private static void value(JsonWriter json, Object value) {
    if (value instanceof Rgba color) {
      DtcgValueWriter.color(json, color);
    } else if (value instanceof Length length) {
      quantity(json, length.px(), "px");
    } else if (value instanceof Duration duration) {
      quantity(json, ValueType.millis(duration) / 1000, "s");
    } else if (value instanceof FontStack stack) {
      json.string(family(stack));
    } else {
      json.literal(ValueType.css(value));
    }
  }

  /**
   * The names after a generic family are fallbacks for one system or another, so they are no use.
   */
  private static String family(FontStack stack) {
    String first = stack.families().get(0);
    return Typography.generic(first).map(FigmaFormat::standIn).orElse(first);
  }

  /** Figma has no generic families, but it serves Google Fonts on every system. */
  private static String standIn(Typography.Generic generic) {
    return switch (generic) {
      case SANS_SERIF -> "Inter";
      case SERIF -> "Noto Serif";
      case MONOSPACE -> "Roboto Mono";
      case CURSIVE -> "Caveat";
    };
  }

  private static void quantity(JsonWriter json, double value, String unit) {
    json.beginObject();
    json.name("value").literal(CssText.number(value, 4));
    json.name("unit").string(unit);
    json.endObject();
  }
}
