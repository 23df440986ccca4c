package dev.hueproof.processor.export.dtcg;

import dev.hueproof.color.Rgba;
import dev.hueproof.processor.export.common.JsonWriter;
import dev.hueproof.processor.export.common.Typography;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.CssText;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.token.DesignToken;
import dev.hueproof.value.Border;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Length;
import dev.hueproof.value.TextStyle;
import java.time.Duration;
import java.util.List;

/**
 * Writes one mode in the part of DTCG that Figma imports as variables: sRGB colours, pixels,
 * seconds, numbers and single font names. A composite becomes a group of those.
 */
public final class FigmaFormat {
  private FigmaFormat() {}

  /** The text of the file for one mode. */
  public static String write(ActiveTheme mode) {
    List<ActiveTheme> modes = ActiveTheme.each(mode.theme());
    JsonWriter json = new JsonWriter();
    for (DesignToken<?, ?> token : mode.theme().tokens()) {
      // Figma imports a variable only if the file of every mode has it.
      if (modes.stream().allMatch(each -> isImportable(each.get(token)))) {
        variable(json, token.name(), mode.get(token));
      }
    }
    return json.finish();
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
      json.string(Typography.firstNamed(stack));
    } else {
      json.literal(ValueType.css(value));
    }
  }

  private static void quantity(JsonWriter json, double value, String unit) {
    json.beginObject();
    json.name("value").literal(CssText.number(value, 4));
    json.name("unit").string(unit);
    json.endObject();
  }
}
