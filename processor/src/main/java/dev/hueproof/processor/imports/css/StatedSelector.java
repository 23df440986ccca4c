package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.CssParser;
import dev.hueproof.processor.css.Selector;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.imports.common.ModeNames;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import dev.hueproof.text.Spelling;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A context such as {@code dark:selector=[data-theme=night]}.
 *
 * @param mode empty if it is for every mode
 */
record StatedSelector(String text, String mode, Page page) {
  private static final Pattern ROOT = Pattern.compile("(?i)[= {](?:html|:root)(?![\\w-])");
  private static final Pattern FORM =
      Pattern.compile("(?s)\\s*(?:([^:=]+?)\\s*:\\s*)?selector\\s*=(.*)");

  /**
   * Reads one of an import's contexts.
   *
   * @param modes the theme's
   * @throws BadFileException if it has another form, or names no mode or no root element
   */
  static StatedSelector parse(String text, String file, List<String> modes) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw error(
          file,
          text,
          "is not a context of a stylesheet. Write \"selector=.brand\", or \"dark:selector=.night\" for one mode.");
    }
    String mode = Names.kebab(Objects.toString(form.group(1), ""));
    if (!mode.isEmpty()
        && !modes.isEmpty()
        && modes.stream().noneMatch(each -> ModeNames.serves(mode, each))) {
      throw error(file, text, "names no mode of the theme." + Spelling.hint(mode, modes));
    }
    return page(form.group(2).strip())
        .map(page -> new StatedSelector(text, mode, page))
        .orElseThrow(
            () ->
                error(
                    file,
                    text,
                    "describes no root element. Use classes and attributes, as in html.dark[data-brand=sea]."));
  }

  /** Its page among stylesheets. Unless it names the root, it may mean {@code body}. */
  Page in(Sheets sheets) {
    return ROOT.matcher(text).find() ? page : sheets.visible(page);
  }

  static BadFileException error(String file, String text, String cause) {
    return new BadFileException(file + ": " + Quotes.quote(text) + " " + cause);
  }

  /** Reads a selector, a media query, or a media query with a selector in its braces. */
  private static Optional<Page> page(String css) {
    boolean hasQuery = css.startsWith("@");
    String[] parts = css.replaceAll("\\s+", " ").split("\\{", 2);
    String selector =
        !hasQuery ? parts[0] : parts.length == 1 ? ":root" : parts[1].replaceFirst("} ?$", "");
    try {
      CssParser.parse("", selector + "{}");
    } catch (BadFileException e) {
      return Optional.empty();
    }
    CssScopes.Scope scope = CssScopes.inside(CssScopes.Scope.TOP, selector.strip());
    if (hasQuery) {
      scope = CssScopes.inside(scope, parts[0].strip());
    }
    List<Selector> selectors = scope.selectors();
    PageMatcher matcher = new PageMatcher();
    return Preferences.satisfying(scope.conditions())
        .flatMap(
            preferences ->
                selectors.stream()
                    .flatMap(each -> matcher.pagesFor(each).stream())
                    .findFirst()
                    .map(page -> new Page(page.elements(), preferences)));
  }
}
