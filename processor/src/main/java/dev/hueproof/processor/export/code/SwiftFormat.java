package dev.hueproof.processor.export.code;

import dev.hueproof.color.Rgba;
import dev.hueproof.format.Template;
import dev.hueproof.processor.export.common.Identifiers;
import dev.hueproof.processor.export.common.ListedToken;
import dev.hueproof.processor.export.common.Typography;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.value.CubicBezier;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.FontWeight;
import dev.hueproof.value.Gradient;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import dev.hueproof.value.TextStyle;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes Swift for SwiftUI. */
public final class SwiftFormat extends ModeEnumFormat {
  /** Swift's keywords, and the names that the enum already uses. */
  private static final String RESERVED =
      """
      as associatedtype await borrowing break case catch class consuming continue default defer
      deinit do else enum extension fallthrough false fileprivate for func guard if import in init
      inout internal is let nil nonisolated open operator precedencegroup private protocol public
      repeat rethrows return self static struct subscript super switch throw throws true try
      typealias var where while
      allCases hash hashValue rgba themeTitle
      """;

  private static final List<String> WEIGHTS =
      List.of(
          "ultraLight", "thin", "light", "regular", "medium", "semibold", "bold", "heavy", "black");

  /**
   * The types that are newer than the rest of the file. Only their properties are marked, so an app
   * for an older system can still use the others.
   */
  private static final Map<String, String> AVAILABILITY =
      Map.of(
          "[ShadowStyle]", "@available(iOS 16.0, macOS 13.0, tvOS 16.0, watchOS 9.0, *)\n",
          "UnitCurve", "@available(iOS 17.0, macOS 14.0, tvOS 17.0, watchOS 10.0, *)\n");

  private static final String FILE =
      """
      // {{header}}

      import SwiftUI

      public enum {{type}}: CaseIterable, Sendable {
          case {{cases}}

          public static let themeTitle = {{title}}

          /// The mode that best fits the user's settings.
          public init(_ scheme: ColorScheme, contrast: ColorSchemeContrast = .standard) {
              switch (scheme == .dark, contrast == .increased) {
              case (false, false): self = .{{light}}
              case (true, false): self = .{{dark}}
              case (false, true): self = .{{light-high-contrast}}
              case (true, true): self = .{{dark-high-contrast}}
              }
          }
      {{properties}}}

      private func rgba(_ bits: UInt32) -> Color {
          func channel(_ shift: UInt32) -> Double { Double((bits >> shift) & 0xFF) / 255 }
          return Color(.sRGB, red: channel(24), green: channel(16), blue: channel(8), opacity: channel(0))
      }
      """;

  private SwiftFormat(ProvenTheme<?> theme) {
    super(theme, RESERVED, Identifiers::camel);
  }

  /** The text of {@code acme.swift}. */
  public static String write(ProvenTheme<?> theme) {
    SwiftFormat format = new SwiftFormat(theme);
    Map<String, String> values = format.templateValues();
    values.put("cases", String.join(", ", format.cases));
    values.put("title", quote(theme.title()));
    return Template.of(FILE).fill(values);
  }

  @Override
  String constant(String name, Expression value) {
    return "%s { %s }".formatted(declaration(name, value.type()), value.code());
  }

  @Override
  String varying(String name, List<Expression> values) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < values.size(); i++) {
      out.append("    case ." + cases.get(i) + ": return " + values.get(i).code() + "\n");
    }
    return "%s {\n    switch self {\n%s    }\n}"
        .formatted(declaration(name, values.get(0).type()), out);
  }

  private static String declaration(String name, String type) {
    return AVAILABILITY.getOrDefault(type, "") + "public var " + name + ": " + type;
  }

  @Override
  Optional<Expression> expression(Object value, ListedToken token) {
    return switch (token.type()) {
      case COLOR -> Expression.of("Color", color((Rgba) value));
      case LENGTH ->
          ((Length) value).hasPx()
              ? Expression.of("CGFloat", number(((Length) value).px()))
              : Optional.empty();
      case NUMBER -> Expression.of("Double", ValueType.css(value));
      case INTEGER -> Expression.of("Int", value.toString());
      case DURATION ->
          Expression.of("TimeInterval", number(ValueType.millis((Duration) value) / 1000));
      case EASING -> Expression.of("UnitCurve", curve((CubicBezier) value));
      case FONT_STACK ->
          Expression.of(
              "[String]", "[" + join(((FontStack) value).families(), SwiftFormat::quote) + "]");
      case FONT_WEIGHT -> Expression.of("Font.Weight", weight((FontWeight) value));
      case TEXT_STYLE -> font((TextStyle) value);
      case SHADOW -> shadows((Shadow) value);
      case LINE, BORDER, TRANSITION -> Optional.empty();
      case GRADIENT -> Expression.of("LinearGradient", gradient((Gradient) value));
    };
  }

  private static String color(Rgba color) {
    int bits = Integer.rotateLeft(color.argb(), Byte.SIZE);
    return "rgba(0x" + HexFormat.of().withUpperCase().toHexDigits(bits) + ")";
  }

  private static String curve(CubicBezier curve) {
    return ".bezier(startControlPoint: %s, endControlPoint: %s)"
        .formatted(point(curve.x1(), curve.y1()), point(curve.x2(), curve.y2()));
  }

  private static String point(double x, double y) {
    return "UnitPoint(x: " + number(x) + ", y: " + number(y) + ")";
  }

  private static String weight(FontWeight weight) {
    int hundreds = Math.max(1, Math.min(WEIGHTS.size(), (weight.value() + 50) / 100));
    return "." + WEIGHTS.get(hundreds - 1);
  }

  private static Optional<Expression> font(TextStyle style) {
    if (!style.size().hasPx()) {
      return Optional.empty();
    }
    String first = style.family().families().get(0);
    String size = "size: " + number(style.size().px());
    String font =
        Typography.generic(first)
            .map(generic -> "Font.system(" + size + ", design: " + design(generic) + ")")
            .orElse("Font.custom(" + quote(first) + ", " + size + ")");
    return Expression.of(
        "Font",
        font + ".weight(" + weight(style.weight()) + ")" + (style.italic() ? ".italic()" : ""));
  }

  private static String design(Typography.Generic generic) {
    return switch (generic) {
      case SERIF -> ".serif";
      case MONOSPACE -> ".monospaced";
      case SANS_SERIF, CURSIVE -> ".default";
    };
  }

  /** SwiftUI's radius is half of CSS's blur, and it has no spread. */
  private static Optional<Expression> shadows(Shadow shadow) {
    if (!shadow.layers().stream()
        .flatMap(l -> Stream.of(l.x(), l.y(), l.blur()))
        .allMatch(Length::hasPx)) {
      return Optional.empty();
    }
    String layers =
        join(
            shadow.layers(),
            layer ->
                ".%s(color: %s, radius: %s, x: %s, y: %s)"
                    .formatted(
                        layer.inset() ? "inner" : "drop",
                        color(layer.color()),
                        number(layer.blur().px() / 2),
                        number(layer.x().px()),
                        number(layer.y().px())));
    return Expression.of("[ShadowStyle]", "[" + layers + "]");
  }

  /** Converts the angle to the start and end points that CSS would use in a square. */
  private static String gradient(Gradient gradient) {
    double x = StrictMath.sin(Math.toRadians(gradient.angle()));
    double y = -StrictMath.cos(Math.toRadians(gradient.angle()));
    double half = (Math.abs(x) + Math.abs(y)) / 2;
    return "LinearGradient(stops: [%s], startPoint: %s, endPoint: %s)"
        .formatted(
            join(
                gradient.stops(),
                stop ->
                    ".init(color: "
                        + color(stop.color())
                        + ", location: "
                        + number(stop.position())
                        + ")"),
            point(0.5 - x * half, 0.5 - y * half),
            point(0.5 + x * half, 0.5 + y * half));
  }

  private static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c < ' ' || c > '~') {
        out.append("\\u{").append(Integer.toHexString(c)).append('}');
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
      }
    }
    return out.append('"').toString();
  }
}
