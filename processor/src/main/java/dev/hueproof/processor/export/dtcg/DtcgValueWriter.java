package dev.hueproof.processor.export.dtcg;

import dev.hueproof.color.Rgba;
import dev.hueproof.processor.export.common.JsonWriter;
import dev.hueproof.syntax.Scope;
import dev.hueproof.syntax.Term;
import dev.hueproof.syntax.ValueParser;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.CssText;
import dev.hueproof.value.CubicBezier;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Gradient;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import dev.hueproof.value.TextStyle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes one value as its DTCG type. DTCG cannot express some values, such as a fluid size or a
 * gradient's angle. Those are approximated, and {@link #isLossy} then tells the caller to add the
 * exact CSS as an extension.
 */
final class DtcgValueWriter {
  private static final String[] CHANNELS = new String[256];

  static {
    for (int i = 0; i < CHANNELS.length; i++) {
      CHANNELS[i] = JsonWriter.rounded(i / 255.0);
    }
  }

  private final JsonWriter json;
  private boolean lossy;

  DtcgValueWriter(JsonWriter json) {
    this.json = json;
  }

  static String type(Object value) {
    return switch (ValueType.of(value)) {
      case COLOR -> "color";
      case LENGTH -> ((Length) value).hasPx() ? "dimension" : "number";
      case NUMBER, INTEGER -> "number";
      case DURATION -> "duration";
      case EASING -> "cubicBezier";
      case FONT_STACK -> "fontFamily";
      case FONT_WEIGHT -> "fontWeight";
      case TEXT_STYLE -> "typography";
      case SHADOW -> "shadow";
      case BORDER -> "border";
      case LINE -> "strokeStyle";
      case TRANSITION -> "transition";
      case GRADIENT -> "gradient";
    };
  }

  boolean isLossy() {
    return lossy;
  }

  void write(Term term) {
    Object value = term.value();
    if (term.alias() != null) {
      json.string("{" + term.alias() + "}");
      return;
    }
    switch (ValueType.of(value)) {
      case COLOR -> color(json, (Rgba) value);
      case LENGTH -> length((Length) value);
      case NUMBER, FONT_WEIGHT -> json.literal(ValueType.css(value));
      case INTEGER -> {
        lossy = true;
        json.literal(value.toString());
      }
      case DURATION -> quantity(ValueType.millis((Duration) value), "ms");
      case EASING -> easing((CubicBezier) value);
      case FONT_STACK -> {
        json.beginArray();
        ((FontStack) value).families().forEach(json::string);
        json.endArray();
      }
      case TEXT_STYLE -> {
        lossy |= ((TextStyle) value).italic();
        object(
            term,
            List.of("fontFamily", "fontSize", "fontWeight", "lineHeight", "letterSpacing"),
            any -> {});
      }
      case SHADOW -> shadow(term);
      case BORDER -> object(term, List.of("color", "width", "style"), any -> {});
      case LINE -> json.string(value.toString());
      case TRANSITION -> object(term, List.of("duration", "timingFunction", "delay"), any -> {});
      case GRADIENT -> gradient(term);
    }
  }

  static void color(JsonWriter json, Rgba color) {
    json.beginObject();
    json.name("colorSpace").plainString("srgb");
    json.name("components").beginArray();
    json.literal(CHANNELS[color.red()])
        .literal(CHANNELS[color.green()])
        .literal(CHANNELS[color.blue()]);
    json.endArray().name("alpha").literal(CHANNELS[color.alpha()]);
    // DTCG allows only six digits here, because alpha has its own member.
    json.name("hex").plainString(color.hex().substring(0, "#rrggbb".length()));
    json.endObject();
  }

  private void length(Length length) {
    if (length.unit() == Length.Unit.PX || length.unit() == Length.Unit.REM) {
      lossy |= length.isFluid();
      quantity(length.value(), length.unit().toString());
    } else if (length.hasPx()) {
      lossy = true;
      quantity(length.px() / Length.of(1, Length.Unit.REM).px(), "rem");
    } else {
      lossy = true;
      json.literal(CssText.number(length.value() / 100));
    }
  }

  private void quantity(double value, String unit) {
    json.beginObject();
    json.name("value").literal(CssText.number(value));
    json.name("unit").string(unit);
    json.endObject();
  }

  private void easing(CubicBezier curve) {
    json.beginArray();
    for (double point : new double[] {curve.x1(), curve.y1(), curve.x2(), curve.y2()}) {
      json.literal(CssText.number(point));
    }
    json.endArray();
  }

  /**
   * A reference to another shadow is replaced by its layers, since an alias can be only one layer.
   */
  private void shadow(Term shadow) {
    List<Term> layers = new ArrayList<>();
    for (Term part : shadow.parts()) {
      layers.addAll(
          part.alias() == null
              ? List.of(part)
              : ((Shadow) part.value()).layers().stream().map(DtcgValueWriter::layer).toList());
    }
    lossy |= layers.isEmpty();
    json.beginArray();
    for (Term layer : layers.isEmpty() ? List.of(invisibleLayer()) : layers) {
      boolean inset = ((Shadow) layer.value()).layers().get(0).inset();
      object(
          layer,
          List.of("color", "offsetX", "offsetY", "blur", "spread"),
          rest -> rest.name("inset").literal(Boolean.toString(inset)));
    }
    json.endArray();
  }

  private static Term invisibleLayer() {
    Length zero = Length.ZERO;
    return layer(new Shadow.Layer(zero, zero, zero, zero, Rgba.BLACK.withAlpha(0), false));
  }

  private static Term layer(Shadow.Layer layer) {
    return ValueParser.parse(ValueType.SHADOW, layer.toString(), Scope.NONE).parts().get(0);
  }

  private void gradient(Term term) {
    lossy = true;
    List<Gradient.Stop> stops = ((Gradient) term.value()).stops();
    json.beginArray();
    for (int i = 0; i < stops.size(); i++) {
      json.beginObject();
      json.name("color");
      write(term.parts().get(i));
      json.name("position").literal(CssText.number(stops.get(i).position()));
      json.endObject();
    }
    json.endArray();
  }

  private void object(Term term, List<String> parts, Consumer<JsonWriter> rest) {
    json.beginObject();
    for (int i = 0; i < parts.size(); i++) {
      json.name(parts.get(i));
      write(term.parts().get(i));
    }
    rest.accept(json);
    json.endObject();
  }
}
