package dev.hueproof.theme;

import dev.hueproof.syntax.ValueType;
import dev.hueproof.value.Border;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import dev.hueproof.value.TextStyle;

/**
 * Writes values with lengths in pixels, and with no double quote, so they fit a style attribute.
 */
final class InlineValues {
  /** The usual width of a mail, at which a fluid size is taken. */
  private static final double WIDTH = 600;

  private InlineValues() {}

  static String of(Object value) {
    return ValueType.css(inPixels(value)).replace('"', '\'');
  }

  private static Object inPixels(Object value) {
    if (value instanceof Length length) {
      return pixels(length);
    }
    if (value instanceof TextStyle style) {
      return new TextStyle(
          style.family(),
          pixels(style.size()),
          style.weight(),
          style.italic(),
          style.lineHeight(),
          style.letterSpacing());
    }
    if (value instanceof Border border) {
      return new Border(pixels(border.width()), border.line(), border.color());
    }
    return value instanceof Shadow shadow
        ? new Shadow(shadow.layers().stream().map(InlineValues::pixels).toList())
        : value;
  }

  private static Shadow.Layer pixels(Shadow.Layer layer) {
    return new Shadow.Layer(
        pixels(layer.x()),
        pixels(layer.y()),
        pixels(layer.blur()),
        pixels(layer.spread()),
        layer.color(),
        layer.inset());
  }

  /** Converts to pixels. A length that depends on the element's font or box keeps its unit. */
  private static Length pixels(Length length) {
    return switch (length.unit()) {
      case REM, VW -> Length.of(Math.round(length.pxAt(WIDTH) * 100) / 100.0, Length.Unit.PX);
      case PX, EM, CH, PERCENT, VH -> length;
    };
  }
}
