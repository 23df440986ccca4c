package dev.hueproof.processor.uses.files;

import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.css.CssMask;
import dev.hueproof.processor.css.CssParser;
import dev.hueproof.processor.css.Selector;
import dev.hueproof.processor.files.BadFileException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A stylesheet, read for checking.
 *
 * @param settings every declaration, as written
 */
record Stylesheet(List<Rule> rules, List<Setting> settings) {
  private static final int MOST_SELECTORS = 4096;

  /**
   * Reads a stylesheet.
   *
   * @throws BadFileException if it is not CSS
   */
  static Stylesheet read(String file, String css, ModeScopes scopes) {
    // The parser drops at-rules that have no block, but Tailwind's @apply sets properties.
    String text = css.replace("@apply ", "all:   ");
    List<CssDeclaration> declarations = CssParser.parse(file, text);
    List<Setting> settings =
        declarations.stream().map(each -> setting(each, text, file, each.line())).toList();
    List<Rule> rules = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= settings.size(); end++) {
      List<String> context = declarations.get(start).context();
      if (end == settings.size() || !declarations.get(end).context().equals(context)) {
        addRules(context, settings.subList(start, end), scopes, rules);
        start = end;
      }
    }
    return new Stylesheet(rules, settings);
  }

  /** The declarations of a {@code style} attribute. If it is not CSS, it may set anything. */
  static List<Setting> inline(String file, int line, String style) {
    String text = "a{" + style + "}";
    try {
      List<CssDeclaration> declarations = CssParser.parse(file, text);
      if (!style.contains("{")) {
        return declarations.stream()
            .map(each -> setting(each, text, file, line + each.line() - 1))
            .toList();
      }
    } catch (BadFileException e) {
      // A template fills it in, or a browser keeps a part of it.
    }
    return List.of(new Setting("all", Setting.UNKNOWN, false, file, line));
  }

  private static Setting setting(CssDeclaration declaration, String text, String file, int line) {
    String written = text.substring(declaration.start(), declaration.end());
    String property = declaration.property();
    // Thymeleaf replaces the value that follows an expression in a comment.
    boolean isTemplate = written.contains("[[") || written.contains("[(");
    return new Setting(
        property.startsWith("--") ? property : property.toLowerCase(Locale.ROOT),
        isTemplate ? Setting.UNKNOWN : declaration.value(),
        declaration.important(),
        file,
        line);
  }

  private static void addRules(
      List<String> context, List<Setting> block, ModeScopes scopes, List<Rule> rules) {
    List<Setting> longhands = new ArrayList<>();
    Set<String> defined = new HashSet<>();
    boolean isJavaFx = false;
    for (Setting setting : block) {
      longhands.addAll(setting.longhands());
      isJavaFx |= setting.property().startsWith("-fx-");
      if (setting.isDefinition()) {
        defined.add(setting.property());
      }
    }
    String file = block.get(0).file();
    Rule.Scope scope = scopes.everywhere();
    List<String> selectors = List.of();
    int depth = 0;
    for (String prelude : context) {
      if (prelude.startsWith("@")) {
        scope = scopes.inside(scope, prelude);
      } else {
        selectors = nest(selectors, prelude, block.get(0));
        depth++;
      }
    }
    for (String selector : selectors) {
      ModeScopes.Scoped scoped = scopes.scope(Selector.parse(selector), scope.modes());
      Rule.Scope own = new Rule.Scope(scoped.modes(), scope.queries(), scope.layer());
      rules.add(
          new Rule(
              scoped.selector(), own, longhands, defined, file, rules.size(), depth > 1, isJavaFx));
    }
  }

  private static List<String> nest(List<String> parents, String prelude, Setting place) {
    List<String> selectors = new ArrayList<>();
    for (String written : CssMask.splitAtCommas(prelude)) {
      String child = written.strip();
      if (parents.isEmpty()) {
        selectors.add(child);
      }
      for (String parent : parents) {
        String selector = child.contains("&") ? child.replace("&", parent) : parent + " " + child;
        selectors.add(selector);
        if (selectors.size() > MOST_SELECTORS || selector.length() > MOST_SELECTORS) {
          throw new BadFileException(
              place.file()
                  + ":"
                  + place.line()
                  + ": this nested rule expands to too many selectors.");
        }
      }
    }
    return selectors;
  }
}
