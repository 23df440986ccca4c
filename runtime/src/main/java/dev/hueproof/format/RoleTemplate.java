package dev.hueproof.format;

import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.CssText;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.value.Length;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A format's text with {@code {{role}}} wherever a token's value goes. */
public final class RoleTemplate {
  private static final Pattern ROLE = Pattern.compile("\\{\\{([a-z0-9-]+)(\\|[a-z]+)?}}");

  private final String text;

  private RoleTemplate(String text) {
    this.text = text;
  }

  /** Takes the text of a template. */
  public static RoleTemplate of(String text) {
    return new RoleTemplate(text);
  }

  /** Reads a template that lies beside this class. */
  static RoleTemplate resource(String name) {
    return of(ProvenTheme.read(Objects.requireNonNull(RoleTemplate.class.getResource(name), name)));
  }

  /**
   * Puts in each role's value, as CSS. {@code {{role|px}}} is a length as a whole number of pixels,
   * and {@code |lightness}, {@code |chroma} and {@code |hue} are a colour's OKLCH channels.
   *
   * @throws MissingRolesException naming every role that the theme lacks
   */
  public String fill(ActiveTheme theme) {
    Set<String> missing = new TreeSet<>();
    String filled =
        ROLE.matcher(text)
            .replaceAll(
                role -> {
                  Optional<Object> value = theme.find(role.group(1));
                  if (value.isEmpty()) {
                    missing.add(role.group(1));
                  }
                  return Matcher.quoteReplacement(
                      value.map(found -> write(found, role.group(2))).orElse(""));
                });
    if (!missing.isEmpty()) {
      throw new MissingRolesException(theme.theme().name(), missing);
    }
    return filled;
  }

  /** Toolkits know no rem, and FlatLaf measures a corner by its diameter. */
  private static String write(Object value, @Nullable String filter) {
    if (value instanceof Length length && filter != null) {
      double pixels = length.hasPx() ? length.px() : 0;
      return Long.toString(Math.round(filter.equals("|arc") ? pixels * 2 : pixels));
    }
    return value instanceof Rgba color && filter != null
        ? channel(color.toOklch(), filter)
        : ValueType.css(value);
  }

  /** With digits enough to round back to the same colour. */
  private static String channel(Oklch color, String filter) {
    return switch (filter) {
      case "|lightness" -> CssText.number(color.lightness() * 100, 4) + "%";
      case "|chroma" -> CssText.number(color.chroma());
      case "|hue" -> CssText.number(color.hue(), 4);
      default -> throw new IllegalStateException("a colour has no filter " + filter);
    };
  }
}
