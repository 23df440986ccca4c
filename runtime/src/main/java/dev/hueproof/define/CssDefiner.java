package dev.hueproof.define;

import dev.hueproof.annotation.ModeSelector;
import dev.hueproof.annotation.Notation;
import dev.hueproof.model.definition.CssOptions;
import dev.hueproof.model.definition.CssOptions.Extra;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.syntax.Term;
import dev.hueproof.text.CssText;
import dev.hueproof.text.Quotes;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads {@code Css}, and checks the selectors and queries that go into a stylesheet as written. */
public final class CssDefiner {
  private static final Pattern SELECTOR =
      Pattern.compile("[\\p{L}\\d\\s_.#:,>+~*^$|=()\\[\\]\"'-]{1,1000}");
  private static final Pattern QUERY =
      Pattern.compile("(?!.*</)[a-zA-Z\\d .:,<>=/(){}_+-]{1,1000}");
  private static final Pattern IDENTIFIER = Pattern.compile("[a-zA-Z_][\\w-]{0,99}");

  private CssDefiner() {}

  static CssOptions options(AttributeReader css) {
    Set<Extra> extras = EnumSet.noneOf(Extra.class);
    Map.of(
            Attribute.REGISTER,
            Extra.REGISTER,
            Attribute.DISPLAY_P3,
            Extra.DISPLAY_P3,
            Attribute.FORCED_COLORS,
            Extra.FORCED_COLORS,
            Attribute.UTILITIES,
            Extra.UTILITIES,
            Attribute.MINIFY,
            Extra.MINIFY)
        .entrySet()
        .stream()
        .filter(flag -> css.flag(flag.getKey()))
        .forEach(flag -> extras.add(flag.getValue()));
    String root = css.text(Attribute.ROOT);
    Optional<String> badRoot = checkSelector(Attribute.ROOT, root);
    badRoot.ifPresent(reason -> css.report(Tag.ATTRIBUTE, reason));
    String attribute = css.text(Attribute.ATTRIBUTE);
    String layer = css.text(Attribute.LAYER);
    for (String name :
        layer.isEmpty() ? List.of(attribute) : List.of(attribute, layer.replace('.', '-'))) {
      if (!IDENTIFIER.matcher(name).matches()) {
        css.report(
            Tag.NAME,
            Quotes.quote(name) + " is not a name in CSS. Use letters, digits and hyphens.");
      }
    }
    CssOptions options =
        new CssOptions(
            css.choice(Attribute.COLORS, Notation.values()),
            css.choice(Attribute.MODES, ModeSelector.values()),
            attribute,
            badRoot.isPresent() ? List.of(":root") : CssText.split(root, ','),
            layer,
            css.text(Attribute.OVERRIDES).isEmpty() ? "" : css.name(Attribute.OVERRIDES),
            extras);
    boolean needsWholeColors =
        options.modes() == ModeSelector.LIGHT_DARK
            || options.has(Extra.DISPLAY_P3)
            || options.has(Extra.FORCED_COLORS);
    if (needsWholeColors && !options.colorFunction().isEmpty()) {
      css.report(
          Tag.ATTRIBUTE,
          "bare channels cannot hold what LIGHT_DARK, displayP3 and forcedColors write. Use HEX or OKLCH.");
    }
    return options;
  }

  /** Returns an error message unless the text is a list of selectors that is safe to write. */
  public static Optional<String> checkSelector(Attribute attribute, String selector) {
    return isWhole(SELECTOR, selector) && !selector.matches("(?s).*[\\r\\n\\f].*")
        ? Optional.empty()
        : Optional.of(
            attribute.javaName()
                + " is "
                + Quotes.quote(selector)
                + "; it must be a CSS selector with closed brackets and none of { } ; < / \\ @ !.");
  }

  static String query(AttributeReader media) {
    String query = media.text(Attribute.QUERY);
    if (isWhole(QUERY, query)
        && !Term.REFERENCE.matcher(query).replaceAll("").matches(".*[{}].*")) {
      return query;
    }
    media.report(
        Tag.ATTRIBUTE,
        "query is "
            + Quotes.quote(query)
            + "; it must be a media query, such as \"(width >= 48rem)\".");
    return "all";
  }

  private static boolean isWhole(Pattern allowed, String text) {
    try {
      return allowed.matcher(text).matches() && !CssText.split(text, ',').contains("");
    } catch (IllegalArgumentException unbalanced) {
      return false;
    }
  }
}
