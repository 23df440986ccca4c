package dev.hueproof.processor.export.code;

import dev.hueproof.color.Rgba;
import dev.hueproof.processor.export.common.Identifiers;
import dev.hueproof.processor.export.common.ListedToken;
import dev.hueproof.processor.export.common.TokenCategory;
import dev.hueproof.processor.export.common.Typography;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.CssText;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import dev.hueproof.value.CubicBezier;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Length;
import dev.hueproof.value.TextStyle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Writes an Android resource folder. The light and the dark mode become day and night resources
 * with the same names. Android has no qualifier for other modes, so their resources have the mode
 * in their names.
 */
public final class AndroidFormat {
  private static final String PROLOG =
      "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<!-- " + ListedToken.GENERATED + " -->\n";

  /**
   * The empty name attribute of an element, which {@link #add} fills in. Users' text cannot contain
   * it, because quotes are escaped.
   */
  private static final String NAME = "name=\"\"";

  private final String theme;
  private final Identifiers names = new Identifiers("_", List.of());
  private final Map<String, StringBuilder> values = new TreeMap<>();
  private final Map<String, String> files = new TreeMap<>();

  private AndroidFormat(String theme) {
    this.theme = theme;
  }

  /** The files, all under {@code <theme>.android}. */
  public static Map<String, String> write(ProvenTheme<?> theme) {
    AndroidFormat out = new AndroidFormat(theme.name());
    ThemeMode day = theme.mode(false, false);
    ThemeMode night = theme.mode(true, false);
    Map<ListedToken, List<String>> elements = new LinkedHashMap<>();
    List<String> leftOut = new ArrayList<>();
    for (ListedToken token : ListedToken.of(theme)) {
      token
          .translate(value -> element(value, TokenCategory.scalesWithText(token) ? "sp" : "dp"))
          .ifPresentOrElse(all -> elements.put(token, all), () -> leftOut.add(token.name()));
    }
    elements.forEach(
        (token, byMode) -> {
          String name = out.names.claim(snake(theme.name() + "-" + token.name()));
          out.add("", name, byMode.get(day.ordinal()));
          if (!token.in(night).equals(token.in(day))) {
            out.add("-night", name, byMode.get(night.ordinal()));
          }
        });
    for (ThemeMode mode : theme.modes()) {
      if (!mode.equals(day) && !mode.equals(night)) {
        elements.forEach(
            (token, byMode) -> {
              String name = snake(String.join("-", theme.name(), mode.modeName(), token.name()));
              out.add("", out.names.claim(name), byMode.get(mode.ordinal()));
            });
      }
    }
    String note = ListedToken.leftOut(leftOut).replaceFirst("// (.*)", "<!-- $1 -->");
    out.values.forEach(
        (path, body) ->
            out.files.put(path, PROLOG + note + "<resources>\n" + body + "</resources>\n"));
    return out.files;
  }

  private void add(String qualifier, String name, String element) {
    String folder = theme + ".android/";
    if (element.startsWith("<pathInterpolator")) {
      files.put(folder + "interpolator" + qualifier + "/" + name + ".xml", PROLOG + element);
    } else {
      values
          .computeIfAbsent(
              folder + "values" + qualifier + "/" + snake(theme) + ".xml",
              any -> new StringBuilder())
          .append(element.replace(NAME, "name=\"" + name + "\"").indent(4));
    }
  }

  private static Optional<String> element(Object value, String unit) {
    return switch (ValueType.of(value)) {
      case COLOR ->
          tag("color", "#" + HexFormat.of().withUpperCase().toHexDigits(((Rgba) value).argb()));
      case LENGTH ->
          ((Length) value).hasPx()
              ? tag("dimen", number(((Length) value).px()) + unit)
              : Optional.empty();
      case NUMBER ->
          Optional.of(
              "<item "
                  + NAME
                  + " type=\"dimen\" format=\"float\">"
                  + ValueType.css(value)
                  + "</item>");
      case INTEGER, FONT_WEIGHT -> tag("integer", value.toString());
      case DURATION -> tag("integer", Long.toString(((Duration) value).toMillis()));
      case FONT_STACK -> tag("string", family((FontStack) value));
      case TEXT_STYLE ->
          Optional.of((TextStyle) value).filter(s -> s.size().hasPx()).map(AndroidFormat::style);
      case EASING -> Optional.of(interpolator((CubicBezier) value));
      case SHADOW, LINE, BORDER, GRADIENT, TRANSITION -> Optional.empty();
    };
  }

  private static Optional<String> tag(String tag, String text) {
    String more = tag.equals("string") ? " translatable=\"false\" formatted=\"false\"" : "";
    return Optional.of("<" + tag + " " + NAME + more + ">" + text + "</" + tag + ">");
  }

  private static String style(TextStyle style) {
    double size = style.size().px();
    return """
        <style %s parent="">
            <item name="android:fontFamily">%s</item>
            <item name="android:textSize">%ssp</item>
            <item name="android:textFontWeight">%s</item>
            <item name="android:textStyle">%s</item>
            <item name="android:lineHeight">%ssp</item>
            <item name="android:letterSpacing">%s</item>
        </style>"""
        .formatted(
            NAME,
            family(style.family()),
            number(size),
            style.weight(),
            style.italic() ? "italic" : "normal",
            number(size * style.lineHeight()),
            number(size == 0 ? 0 : Typography.spacingPx(style) / size));
  }

  private static String interpolator(CubicBezier curve) {
    return """
        <pathInterpolator xmlns:android="http://schemas.android.com/apk/res/android"
            android:controlX1="%s" android:controlY1="%s"
            android:controlX2="%s" android:controlY2="%s" />
        """
        .formatted(number(curve.x1()), number(curve.y1()), number(curve.x2()), number(curve.y2()));
  }

  /**
   * The first family, escaped so that both the XML parser and Android's resource compiler keep it.
   */
  private static String family(FontStack stack) {
    String first = stack.families().get(0);
    String name =
        Typography.generic(first)
            .map(generic -> generic.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .orElse(first);
    StringBuilder out = new StringBuilder();
    for (int c : name.codePoints().toArray()) {
      if (Character.isSupplementaryCodePoint(c)) {
        out.append("&#").append(c).append(';'); // aapt does not join escaped surrogates.
      } else if (c <= '~' && (Character.isLetterOrDigit(c) || c == ' ' || c == '-')) {
        out.append((char) c);
      } else {
        out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      }
    }
    return out.toString();
  }

  private static String number(double value) {
    return CssText.number(value, 4);
  }

  private static String snake(String kebab) {
    return Identifiers.notDigitFirst(Identifiers.ascii(kebab).replace('-', '_'), "n");
  }
}
