package dev.hueproof.format;

import dev.hueproof.color.Rgba;
import dev.hueproof.format.Template.Placeholder;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.CssText;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import dev.hueproof.value.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Fills a format's templates with the values of one mode. {@link RoleTable#valuesIn} makes one.
 *
 * <p>A placeholder names a role, which is a token that a preset declares. A name with a dot is not
 * a role: {@code theme.name} and {@code mode.dark} are always there, and {@link #with} adds others.
 * A value is written as CSS unless the placeholder has one of these filters:
 *
 * <pre>
 * {{radius|px}}                    a length in whole pixels, with no unit
 * {{radius|px -1}}                 the same, changed by some pixels; zero stays zero
 * {{radius|arc}}                   twice that, since FlatLaf measures a corner by its diameter
 * {{control-height|padding}}       the pixels above a label that is centred in that height
 * {{control-height|padding -1}}    the same, changed by some pixels
 * {{page|digits}}                  a colour in hex, without the #
 * {{page|channels}}                its red, green and blue from 0 to 255, with commas
 * {{page|lightness}}               an OKLCH channel of a colour; also chroma and hue
 * {{type-label|native}}            a text style or a shadow in the toolkit's own syntax
 * {{mode.dark|choose night day}}   the first word if the value is true, or else the second
 * </pre>
 */
public final class RoleValues {
  /** Toolkits ignore a style's line height. This is the one that common interface fonts have. */
  private static final double LINE_HEIGHT = 1.2;

  private final ActiveTheme mode;
  private final RoleTable table;
  private final Map<String, Object> extras;
  private final Function<Object, String> nativeSyntax;

  RoleValues(ActiveTheme mode, RoleTable table, Map<String, Rgba> adjustedColors) {
    this(mode, table, new HashMap<>(adjustedColors), ValueType::css);
    extras.put("theme.name", mode.theme().name());
    extras.put("mode.dark", mode.mode().isDarkMode());
  }

  private RoleValues(
      ActiveTheme mode,
      RoleTable table,
      Map<String, Object> extras,
      Function<Object, String> nativeSyntax) {
    this.mode = mode;
    this.table = table;
    this.extras = extras;
    this.nativeSyntax = nativeSyntax;
  }

  /** Adds a text of the format's own. Its name must have a dot, so that it cannot hide a role. */
  public RoleValues with(String name, String text) {
    Map<String, Object> more = new HashMap<>(extras);
    more.put(name, text);
    return new RoleValues(mode, table, more, nativeSyntax);
  }

  /** Says how the filter {@code native} writes a text style and a shadow. */
  RoleValues withNative(Function<TextStyle, String> font, Function<Shadow, String> shadow) {
    return new RoleValues(
        mode,
        table,
        extras,
        value -> {
          if (value instanceof TextStyle style) {
            return font.apply(style);
          }
          return value instanceof Shadow layers ? shadow.apply(layers) : ValueType.css(value);
        });
  }

  /** The value of a role, or empty if the theme lacks it. Templates get every role from here. */
  public Optional<Object> find(String name) {
    Object extra = extras.get(name);
    return extra == null ? mode.find(table.roleOrFallback(name, mode)) : Optional.of(extra);
  }

  /**
   * Replaces each placeholder with its value.
   *
   * @throws FormatException naming every role in the template that is missing or has the wrong type
   */
  public String fill(Template template) {
    Set<String> roles = new HashSet<>();
    template.placeholders().forEach(placeholder -> roles.add(placeholder.name()));
    roles.removeAll(extras.keySet());
    RoleTypes.require(roles, table, mode);
    return template.fill(this::write);
  }

  /** The text for one placeholder, whose role the theme must have. */
  String write(Placeholder placeholder) {
    Object value = find(placeholder.name()).orElseThrow();
    String filter = placeholder.filter();
    if (filter.equals("native")) {
      return nativeSyntax.apply(value);
    }
    if (filter.equals("choose") && value instanceof Boolean first) {
      return placeholder.arguments().get(first ? 0 : 1);
    }
    if (!filter.isEmpty() && value instanceof Length length) {
      return Long.toString(wholePixels(pixels(length), filter, placeholder.arguments()));
    }
    if (!filter.isEmpty() && value instanceof Rgba color) {
      return part(color, filter);
    }
    return ValueType.css(value);
  }

  private long wholePixels(double pixels, String filter, List<String> arguments) {
    return switch (filter) {
      case "px" -> arguments.isEmpty() ? Math.round(pixels) : adjust(pixels, arguments);
      case "arc" -> Math.round(pixels * 2);
      case "padding" -> adjust(paddingAroundLabel(pixels), arguments);
      default -> throw new IllegalStateException("a length has no filter |" + filter);
    };
  }

  private double paddingAroundLabel(double height) {
    return find("type-label").orElse(null) instanceof TextStyle label
        ? Math.floor((height - LINE_HEIGHT * pixels(label.size())) / 2)
        : height;
  }

  /** Zero stays zero, so that the outer layers of a square corner are square too. */
  private static long adjust(double pixels, List<String> arguments) {
    int change = arguments.isEmpty() || pixels == 0 ? 0 : Integer.parseInt(arguments.get(0));
    return Math.max(0, Math.round(pixels) + change);
  }

  /** Each channel has enough digits for a browser to compute the same 8-bit colour. */
  private static String part(Rgba color, String filter) {
    return switch (filter) {
      case "digits" -> color.hex().substring(1);
      case "channels" -> color.red() + ", " + color.green() + ", " + color.blue();
      case "lightness" -> CssText.number(color.toOklch().lightness() * 100, 4) + "%";
      case "chroma" -> CssText.number(color.toOklch().chroma());
      case "hue" -> CssText.number(color.toOklch().hue(), 4);
      default -> throw new IllegalStateException("a colour has no filter |" + filter);
    };
  }

  /** A length in pixels. A percentage or a viewport unit has no fixed size, and counts as zero. */
  static double pixels(Length length) {
    return length.hasPx() ? length.px() : 0;
  }
}
