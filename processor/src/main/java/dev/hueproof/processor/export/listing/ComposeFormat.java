package dev.hueproof.processor.export.listing;

import dev.hueproof.color.Rgba;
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
import java.util.Optional;

/** Writes Kotlin for Jetpack Compose and Compose Multiplatform. */
public final class ComposeFormat extends ModeEnumSource {
  /** Kotlin's hard keywords, and what the enum has already. */
  private static final String RESERVED =
      """
      as break class continue do else false for fun if in interface is null object package return
      super this throw true try typealias typeof val var when while
      name ordinal entries declaringClass TITLE PI
      """;

  private static final String FILE =
      """
      // %1$s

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

      val Local%2$s = staticCompositionLocalOf { %2$s.%3$s }

      enum class %2$s {
          %4$s;
      %5$s
          companion object {
              const val TITLE = %6$s

              /** The mode that best fits the user's settings. */
              fun of(dark: Boolean, highContrast: Boolean = false): %2$s =
                  if (highContrast) (if (dark) %10$s else %9$s) else (if (dark) %8$s else %7$s)
      %11$s    }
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
    ComposeFormat source = new ComposeFormat(theme);
    List<String> preferred = source.preferred();
    boolean gradients = Listing.of(theme).stream().anyMatch(t -> t.type() == ValueType.GRADIENT);
    return FILE.formatted(
        Listing.GENERATED,
        source.typeName,
        source.cases.get(0),
        String.join(",\n    ", source.cases),
        source.properties(),
        quote(theme.title()),
        preferred.get(0),
        preferred.get(1),
        preferred.get(2),
        preferred.get(3),
        gradients ? GRADIENT : "");
  }

  @Override
  String constant(String name, Typed value) {
    // Only between backticks does Kotlin take combining marks and letters beyond 16 bits.
    boolean plain = name.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c));
    return "val %s: %s get() = %s"
        .formatted(plain ? name : "`" + name + "`", value.type(), value.code());
  }

  @Override
  String varying(String name, List<Typed> values) {
    StringBuilder when = new StringBuilder("when (this) {\n");
    for (int i = 0; i < values.size(); i++) {
      when.append("    " + cases.get(i) + " -> " + values.get(i).code() + "\n");
    }
    return constant(name, new Typed(values.get(0).type(), when + "}"));
  }

  @Override
  Optional<Typed> expression(Object value, Listing token) {
    return switch (token.type()) {
      case COLOR -> Typed.of("Color", color((Rgba) value));
      case LENGTH -> length((Length) value, Category.scalesWithText(token));
      case NUMBER -> Typed.of("Float", ValueType.css(value) + "f");
      case INTEGER -> Typed.of("Int", value.toString());
      case DURATION -> Typed.of("Int", Long.toString(((Duration) value).toMillis()));
      case EASING -> Typed.of("Easing", easing((CubicBezier) value));
      case FONT_STACK ->
          Typed.of(
              "List<String>",
              "listOf(" + join(((FontStack) value).families(), ComposeFormat::quote) + ")");
      case FONT_WEIGHT -> Typed.of("FontWeight", "FontWeight(" + value + ")");
      case TEXT_STYLE -> textStyle((TextStyle) value);
      case SHADOW, LINE, TRANSITION -> Optional.empty();
      case BORDER -> border((Border) value);
      case GRADIENT -> Typed.of("Brush", gradient((Gradient) value));
    };
  }

  private static String color(Rgba color) {
    return "Color(0x" + HexFormat.of().withUpperCase().toHexDigits(color.argb()) + ")";
  }

  private static Optional<Typed> length(Length length, boolean scalesWithText) {
    if (!length.hasPx()) {
      return Optional.empty();
    }
    if (!scalesWithText) {
      return Typed.of("Dp", measure(length.px(), "dp"));
    }
    boolean relative = length.unit() == Length.Unit.EM;
    return Typed.of(
        "TextUnit", relative ? measure(length.value(), "em") : measure(length.px(), "sp"));
  }

  private static String measure(double value, String unit) {
    return (value < 0 ? "(" + number(value) + ")" : number(value)) + "." + unit;
  }

  private static String easing(CubicBezier curve) {
    List<Double> points = List.of(curve.x1(), curve.y1(), curve.x2(), curve.y2());
    return "CubicBezierEasing(" + join(points, point -> number(point) + "f") + ")";
  }

  /** A named font is a resource that only the application can load, so this has the fallback. */
  private static Optional<Typed> textStyle(TextStyle style) {
    if (!style.size().hasPx()) {
      return Optional.empty();
    }
    return Typed.of(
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

  private static Optional<Typed> border(Border border) {
    return length(border.width(), false)
        .flatMap(
            w ->
                Typed.of(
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
