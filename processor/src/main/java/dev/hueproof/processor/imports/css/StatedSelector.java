package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.CssParser;
import dev.hueproof.processor.css.Selector;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.imports.common.ContextChoice;
import dev.hueproof.text.Quotes;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A context such as {@code dark:selector=[data-theme=night]}.
 *
 * @param mode empty if it is for every mode
 */
record StatedSelector(String file, String text, String mode, Page page) {
  private static final Pattern ROOT = Pattern.compile("(?i)[= {](?:html|:root)(?![\\w-])");

  /**
   * Reads one of an import's contexts.
   *
   * @throws BadFileException if it has another form, or describes no root element
   */
  static StatedSelector parse(String text, String file) {
    ContextChoice choice = ContextChoice.parse(text);
    boolean isSelector = choice.modifier().equals("selector");
    Optional<Page> page = isSelector ? page(choice.context()) : Optional.empty();
    StatedSelector stated = new StatedSelector(file, text, choice.mode(), page.orElse(Page.PLAIN));
    if (page.isEmpty()) {
      throw new BadFileException(
          stated.message(
              isSelector
                  ? "describes no root element. Use classes and attributes, as in html.dark[data-brand=sea]."
                  : "is not a context of a stylesheet. Write \"selector=.brand\", or \"dark:selector=.night\" for one mode."));
    }
    return stated;
  }

  /** Its page among stylesheets. Unless it names the root, it may mean {@code body}. */
  Page in(Sheets sheets) {
    return ROOT.matcher(text).find() ? page : sheets.visible(page);
  }

  String message(String predicate) {
    return file + ": " + Quotes.quote(text) + " " + predicate;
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
