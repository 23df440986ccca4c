package dev.hueproof.processor.export.code;

import dev.hueproof.color.Rgba;
import dev.hueproof.format.Template;
import dev.hueproof.processor.export.common.Identifiers;
import dev.hueproof.processor.export.common.ListedToken;
import dev.hueproof.processor.export.common.TokenCategory;
import dev.hueproof.processor.export.common.Typography;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.Ascii;
import dev.hueproof.text.Names;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.value.Border;
import dev.hueproof.value.CubicBezier;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Gradient;
import dev.hueproof.value.Length;
import dev.hueproof.value.TextStyle;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes Kotlin for Jetpack Compose and Compose Multiplatform. */
public final class ComposeFormat extends ModeEnumFormat {
  /** Kotlin's hard keywords, and the names that the enum already uses. */
  private static final String RESERVED =
      """
      as break class continue do else false for fun if in interface is null object package return
      super this throw true try typealias typeof val var when while
      name ordinal entries declaringClass TITLE PI
      """;

  private static final String FILE =
      """
      // {{header}}

      package hueproof

      import androidx.compose.animation.core.*
      import androidx.compose.foundation.BorderStroke
      import androidx.compose.runtime.staticCompositionLocalOf
      import androidx.compose.ui.geometry.*
      import androidx.compose.ui.graphics.*
      import androidx.compose.ui.text.TextStyle
      import androidx.compose.ui.text.font.*
      import androidx.compose.ui.unit.*
      import kotlin.math.*

      val Local{{type}} = staticCompositionLocalOf { {{type}}.{{default}} }

      enum class {{type}} {
          {{cases}};
      {{properties}}
          companion object {
              const val TITLE = {{title}}

              /** The mode that best fits the user's settings. */
              fun of(dark: Boolean, highContrast: Boolean = false): {{type}} =
                  if (highContrast) (if (dark) {{dark-high-contrast}} else {{light-high-contrast}}) \
      else (if (dark) {{dark}} else {{light}})
      {{helpers}}    }
      }
      """;

  /** Compose takes two points where CSS takes an angle, and the points depend on the size. */
  private static final String GRADIENT =
      """

              private fun gradient(degrees: Double, colors: List<Color>, stops: List<Float>): Brush =
                  object : ShaderBrush() {
                      override fun createShader(size: Size): Shader {
                          val x = sin(degrees * PI / 180).toFloat()
                          val y = -cos(degrees * PI / 180).toFloat()
                          val half = Offset(x, y) * ((abs(size.width * x) + abs(size.height * y)) / 2)
                          return LinearGradientShader(size.center - half, size.center + half, colors, stops)
                      }
                  }
      """;

  private ComposeFormat(ProvenTheme<?> theme) {
    super(theme, RESERVED, mode -> Names.constant(Identifiers.ascii(mode)));
  }

  /** One file, in the package {@code hueproof}. */
  public static String write(ProvenTheme<?> theme) {
    ComposeFormat format = new ComposeFormat(theme);
    boolean gradients =
        ListedToken.of(theme).stream().anyMatch(t -> t.type() == ValueType.GRADIENT);
    Map<String, String> values = format.templateValues();
    values.put("default", format.cases.get(0));
    values.put("cases", String.join(",\n    ", format.cases));
    values.put("title", quote(theme.title()));
    values.put("helpers", gradients ? GRADIENT : "");
    return Template.of(FILE).fill(values);
  }

  @Override
  String constant(String name, Expression value) {
    // Kotlin needs backticks around a name with combining marks or letters beyond 16 bits.
    boolean plain = name.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c));
    return "val %s: %s get() = %s"
        .formatted(plain ? name : "`" + name + "`", value.type(), value.code());
  }

  @Override
  String varying(String name, List<Expression> values) {
    StringBuilder when = new StringBuilder("when (this) {\n");
    for (int i = 0; i < values.size(); i++) {
      when.append("    " + cases.get(i) + " -> " + values.get(i).code() + "\n");
    }
    return constant(name, new Expression(values.get(0).type(), when + "}"));
  }

  @Override
  Optional<Expression> expression(Object value, ListedToken token) {
    return switch (token.type()) {
      case COLOR -> Expression.of("Color", color((Rgba) value));
      case LENGTH -> length((Length) value, TokenCategory.scalesWithText(token));
      case NUMBER -> Expression.of("Float", ValueType.css(value) + "f");
      case INTEGER -> Expression.of("Int", value.toString());
      case DURATION -> Expression.of("Int", Long.toString(((Duration) value).toMillis()));
      case EASING -> Expression.of("Easing", easing((CubicBezier) value));
      case FONT_STACK ->
          Expression.of(
              "List<String>",
              "listOf(" + join(((FontStack) value).families(), ComposeFormat::quote) + ")");
      case FONT_WEIGHT -> Expression.of("FontWeight", "FontWeight(" + value + ")");
      case TEXT_STYLE -> textStyle((TextStyle) value);
      case SHADOW, LINE, TRANSITION -> Optional.empty();
      case BORDER -> border((Border) value);
      case GRADIENT -> Expression.of("Brush", gradient((Gradient) value));
    };
  }

  private static String color(Rgba color) {
    return "Color(0x" + HexFormat.of().withUpperCase().toHexDigits(color.argb()) + ")";
  }

  private static Optional<Expression> length(Length length, boolean scalesWithText) {
    if (!length.hasPx()) {
      return Optional.empty();
    }
    if (!scalesWithText) {
      return Expression.of("Dp", measure(length.px(), "dp"));
    }
    boolean relative = length.unit() == Length.Unit.EM;
    return Expression.of(
        "TextUnit", relative ? measure(length.value(), "em") : measure(length.px(), "sp"));
  }

  private static String measure(double value, String unit) {
    return (value < 0 ? "(" + number(value) + ")" : number(value)) + "." + unit;
  }

  private static String easing(CubicBezier curve) {
    List<Double> points = List.of(curve.x1(), curve.y1(), curve.x2(), curve.y2());
    return "CubicBezierEasing(" + join(points, point -> number(point) + "f") + ")";
  }

  /** Uses the stack's generic family, because only the application can load a named font. */
  private static Optional<Expression> textStyle(TextStyle style) {
    if (!style.size().hasPx()) {
      return Optional.empty();
    }
    return Expression.of(
        "TextStyle",
        """
        TextStyle(
            fontFamily = FontFamily.%s,
            fontSize = %s,
            fontWeight = FontWeight(%s),
            fontStyle = FontStyle.%s,
            lineHeight = %s,
            letterSpacing = %s,
        )"""
            .formatted(
                Names.type(Names.kebab(Typography.fallback(style.family()).name())),
                measure(style.size().px(), "sp"),
                style.weight(),
                style.italic() ? "Italic" : "Normal",
                measure(style.size().px() * style.lineHeight(), "sp"),
                measure(Typography.spacingPx(style), "sp")));
  }

  private static Optional<Expression> border(Border border) {
    return length(border.width(), false)
        .flatMap(
            w ->
                Expression.of(
                    "BorderStroke",
                    "BorderStroke(" + w.code() + ", " + color(border.color()) + ")"));
  }

  private static String gradient(Gradient gradient) {
    return "gradient(%s.toDouble(), listOf(%s), listOf(%s))"
        .formatted(
            "(" + number(gradient.angle()) + ")",
            join(gradient.stops(), stop -> color(stop.color())),
            join(gradient.stops(), stop -> number(stop.position()) + "f"));
  }

  private static String quote(String text) {
    return '"' + Ascii.escapeJava(text.replaceAll("[\\\\\"$]", "\\\\$0"), ' ') + '"';
  }
}
