package dev.hueproof.format;

import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import dev.hueproof.value.TextStyle;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A {@link RoleTemplate} for a desktop toolkit, which also has values that are computed.
 *
 * <p>{@code {{radius:+3}}} is a length in whole pixels, grown or shrunk, and zero stays zero.
 * {@code {{control-height:pad-1}}} is the padding above a label in a box of that height, less one.
 * With {@code :native}, a text style or a shadow is written as the toolkit wants it.
 */
record ToolkitTemplate(
    String resource, Function<TextStyle, String> font, Function<Shadow, String> shadow) {
  private static final Pattern COMPUTED =
      Pattern.compile("\\{\\{([a-z0-9-]+):(native|pad)?([+-]\\d)?}}");

  /** The height of a line in common interface fonts, as toolkits ignore a style's own. */
  private static final double LINE = 1.2;

  String fill(ActiveTheme theme) {
    String text =
        ProvenTheme.read(
            Objects.requireNonNull(ToolkitTemplate.class.getResource(resource), resource));
    String computed =
        COMPUTED.matcher(text).replaceAll(role -> Matcher.quoteReplacement(compute(role, theme)));
    return RoleTemplate.of(computed).fill(theme);
  }

  private String compute(MatchResult role, ActiveTheme theme) {
    Object value = theme.find(role.group(1)).orElse(null);
    if (value instanceof TextStyle style) {
      return font.apply(style);
    }
    if (value instanceof Shadow layers) {
      return shadow.apply(layers);
    }
    if (!(value instanceof Length length)) {
      // Left for RoleTemplate, which lists all the missing roles together.
      return "{{" + role.group(1) + "}}";
    }
    double pixels = pixels(length);
    if ("pad".equals(role.group(2))
        && theme.find("type-label").orElse(null) instanceof TextStyle label) {
      pixels = Math.floor((pixels - LINE * pixels(label.size())) / 2);
    }
    int change = role.group(3) == null || pixels == 0 ? 0 : Integer.parseInt(role.group(3));
    return Long.toString(Math.max(0, Math.round(pixels) + change));
  }

  /** A share of a box or of the viewport counts as nothing. */
  static double pixels(Length length) {
    return length.hasPx() ? length.px() : 0;
  }
}
