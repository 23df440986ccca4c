package dev.hueproof.define;

import dev.hueproof.annotation.ModeSelector;
import dev.hueproof.annotation.Notation;
import dev.hueproof.model.definition.CssOptions;
import dev.hueproof.model.definition.CssOptions.Extra;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.syntax.Term;
import dev.hueproof.text.CssText;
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
            "register",
            Extra.REGISTER,
            "displayP3",
            Extra.DISPLAY_P3,
            "forcedColors",
            Extra.FORCED_COLORS,
            "utilities",
            Extra.UTILITIES,
            "minify",
            Extra.MINIFY)
        .entrySet()
        .stream()
        .filter(flag -> css.flag(flag.getKey()))
        .forEach(flag -> extras.add(flag.getValue()));
    String root = css.states("root") ? css.text("root") : ":root";
    Optional<String> badRoot = checkSelector("root", root);
    badRoot.ifPresent(reason -> css.report(Tag.ATTRIBUTE, reason));
    String attribute = css.states("attribute") ? css.text("attribute") : "data-mode";
    String layer = css.text("layer");
    for (String name :
        layer.isEmpty() ? List.of(attribute) : List.of(attribute, layer.replace('.', '-'))) {
      if (!IDENTIFIER.matcher(name).matches()) {
        css.report(
            Tag.NAME, "\"" + name + "\" is not a name in CSS. Use letters, digits and hyphens.");
      }
    }
    CssOptions options =
        new CssOptions(
            css.choice("colors", Notation.HEX),
            css.choice("modes", ModeSelector.ATTRIBUTE),
            attribute,
            badRoot.isPresent() ? List.of(":root") : CssText.split(root, ','),
            layer,
            css.text("overrides").isEmpty() ? "" : css.name("overrides"),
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

  /** Why the text of an attribute cannot be written as a list of selectors. */
  public static Optional<String> checkSelector(String attribute, String selector) {
    return isWhole(SELECTOR, selector) && !selector.matches("(?s).*[\\r\\n\\f].*")
        ? Optional.empty()
        : Optional.of(
            attribute
                + " is \""
                + selector
                + "\"; it must be a CSS selector with closed brackets and none of { } ; < / \\ @ !.");
  }

  static String query(AttributeReader media) {
    String query = media.text("query");
    if (isWhole(QUERY, query)
        && !Term.REFERENCE.matcher(query).replaceAll("").matches(".*[{}].*")) {
      return query;
    }
    media.report(
        Tag.ATTRIBUTE,
        "query is \"" + query + "\"; it must be a media query, such as \"(width >= 48rem)\".");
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
