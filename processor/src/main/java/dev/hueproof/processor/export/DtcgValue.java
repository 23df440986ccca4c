package dev.hueproof.processor.export;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hueproof.color.Rgba;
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
import java.io.IOException;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes one value as its DTCG type. What that type cannot hold, such as a fluid size or a
 * gradient's angle, is written as near as it can be, and {@link #isLossy} tells that the CSS must
 * go with it.
 */
final class DtcgValue {
  private static final List<String> CHANNELS =
      IntStream.range(0, 256).mapToObj(i -> Json.number(i / 255.0, RoundingMode.HALF_UP)).toList();

  private static final Shadow.Layer NO_SHADOW =
      new Shadow.Layer(
          Length.ZERO, Length.ZERO, Length.ZERO, Length.ZERO, Rgba.BLACK.withAlpha(0), false);

  private final JsonGenerator json;
  private boolean lossy;

  DtcgValue(JsonGenerator json) {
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

  void write(Term term) throws IOException {
    Object value = term.value();
    if (term.alias() != null) {
      json.writeString("{" + term.alias() + "}");
      return;
    }
    switch (ValueType.of(value)) {
      case COLOR -> color(json, (Rgba) value);
      case LENGTH -> length((Length) value);
      case NUMBER, FONT_WEIGHT -> json.writeNumber(ValueType.css(value));
      case INTEGER -> {
        lossy = true;
        json.writeNumber((Integer) value);
      }
      case DURATION -> quantity(ValueType.millis((Duration) value), "ms");
      case EASING -> easing((CubicBezier) value);
      case FONT_STACK -> {
        String[] families = ((FontStack) value).families().toArray(String[]::new);
        json.writeArray(families, 0, families.length);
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
      case LINE -> json.writeString(value.toString());
      case TRANSITION -> object(term, List.of("duration", "timingFunction", "delay"), any -> {});
      case GRADIENT -> gradient(term);
    }
  }

  static void color(JsonGenerator json, Rgba color) throws IOException {
    json.writeStartObject();
    json.writeStringField("colorSpace", "srgb");
    json.writeArrayFieldStart("components");
    json.writeNumber(CHANNELS.get(color.red()));
    json.writeNumber(CHANNELS.get(color.green()));
    json.writeNumber(CHANNELS.get(color.blue()));
    json.writeEndArray();
    json.writeFieldName("alpha");
    json.writeNumber(CHANNELS.get(color.alpha()));
    // The format wants six digits here, with alpha apart.
    json.writeStringField("hex", color.withAlpha(1).hex());
    json.writeEndObject();
  }

  private void length(Length length) throws IOException {
    if (length.unit() == Length.Unit.PX || length.unit() == Length.Unit.REM) {
      lossy |= length.isFluid();
      quantity(length.value(), length.unit().toString());
    } else if (length.hasPx()) {
      lossy = true;
      quantity(length.px() / Length.of(1, Length.Unit.REM).px(), "rem");
    } else {
      lossy = true;
      json.writeNumber(CssText.number(length.value() / 100));
    }
  }

  private void quantity(double value, String unit) throws IOException {
    json.writeStartObject();
    json.writeFieldName("value");
    json.writeNumber(CssText.number(value));
    json.writeStringField("unit", unit);
    json.writeEndObject();
  }

  private void easing(CubicBezier curve) throws IOException {
    json.writeStartArray();
    for (double point : new double[] {curve.x1(), curve.y1(), curve.x2(), curve.y2()}) {
      json.writeNumber(CssText.number(point));
    }
    json.writeEndArray();
  }

  /** A layer that refers to another shadow is written out, since that one may have several. */
  private void shadow(Term shadow) throws IOException {
    List<Term> layers = new ArrayList<>();
    for (Term part : shadow.parts()) {
      layers.addAll(
          part.alias() == null
              ? List.of(part)
              : ((Shadow) part.value()).layers().stream().map(DtcgValue::layer).toList());
    }
    lossy |= layers.isEmpty();
    json.writeStartArray();
    for (Term layer : layers.isEmpty() ? List.of(layer(NO_SHADOW)) : layers) {
      boolean inset = ((Shadow) layer.value()).layers().get(0).inset();
      object(
          layer,
          List.of("color", "offsetX", "offsetY", "blur", "spread"),
          rest -> rest.writeBooleanField("inset", inset));
    }
    json.writeEndArray();
  }

  private static Term layer(Shadow.Layer layer) {
    return ValueParser.parse(ValueType.SHADOW, layer.toString(), Scope.NONE).parts().get(0);
  }

  private void gradient(Term term) throws IOException {
    lossy = true;
    List<Gradient.Stop> stops = ((Gradient) term.value()).stops();
    json.writeStartArray();
    for (int i = 0; i < stops.size(); i++) {
      json.writeStartObject();
      json.writeFieldName("color");
      write(term.parts().get(i));
      json.writeFieldName("position");
      json.writeNumber(CssText.number(stops.get(i).position()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void object(Term term, List<String> parts, Json.Members rest) throws IOException {
    json.writeStartObject();
    for (int i = 0; i < parts.size(); i++) {
      json.writeFieldName(parts.get(i));
      write(term.parts().get(i));
    }
    rest.write(json);
    json.writeEndObject();
  }
}
