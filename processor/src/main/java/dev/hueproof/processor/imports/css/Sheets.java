package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.css.Selector;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.css.Cascade.Winner;
import dev.hueproof.processor.imports.css.CssScopes.Scope;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Stylesheets that share one cascade, in order. */
final class Sheets {
  final List<Sheet> all;
  final List<StyleRule> rules;
  final PageMatcher matcher = new PageMatcher();
  final boolean usesLightDark;
  final boolean statesScheme;

  /** The properties that are set on {@code body}, where they hide those of {@code html}. */
  private final Set<String> ofBody = new HashSet<>();

  private final Map<Page, Cascade> cascades = new HashMap<>();
  private final Map<Preferences, Map<String, Boolean>> conditions = new HashMap<>();
  private final IdentityHashMap<ImportRequest, Boolean> forDocument = new IdentityHashMap<>();
  private boolean hasBody;

  Sheets(List<Sheet> all) {
    this.all = all;
    this.rules = all.stream().flatMap(sheet -> sheet.rules.stream()).toList();
    List<CssDeclaration> declarations =
        rules.stream().flatMap(rule -> rule.declarations.stream()).toList();
    this.usesLightDark =
        declarations.stream().anyMatch(each -> Variables.LIGHT_DARK.matcher(each.value()).find());
    this.statesScheme = declarations.stream().anyMatch(each -> !each.property().startsWith("--"));
    for (StyleRule rule : rules) {
      if (rule.scope.selector().toLowerCase(Locale.ROOT).contains("body")) {
        rule.selectors.forEach(selector -> noteBody(rule, selector));
      }
    }
  }

  private void noteBody(StyleRule rule, Selector selector) {
    for (Page page : matcher.pagesFor(selector)) {
      if (page.elements().size() == 2 && page.element(1).isEmpty()) {
        hasBody = true;
        if (page.element(0).isEmpty()) {
          rule.properties().forEach(ofBody::add);
        }
      }
    }
  }

  Cascade on(Page page) {
    return cascades.computeIfAbsent(
        page, any -> new Cascade(this, page, Math.max(page.elements().size(), hasBody ? 2 : 1)));
  }

  /** The rules that apply on a page and not on the plain one. */
  List<StyleRule> ownRules(Page page) {
    Set<StyleRule> plain = on(Page.PLAIN).matched;
    return on(page).matched.stream().filter(rule -> !plain.contains(rule)).toList();
  }

  /**
   * Moves a page's classes and attributes to {@code body}, if on {@code html} they would be hidden.
   */
  Page visible(Page page) {
    if (ofBody.isEmpty() || page.elements().size() > 1 || page.switches().isEmpty()) {
      return page;
    }
    List<StyleRule> own = ownRules(page);
    boolean isHidden = own.stream().flatMap(StyleRule::properties).anyMatch(ofBody::contains);
    return isHidden && on(page.onBody()).matched.containsAll(own) ? page.onBody() : page;
  }

  /** Whether a file has a rule for a document's root that is not for a shadow host too. */
  boolean isForDocument(ImportRequest request) {
    return forDocument.computeIfAbsent(
        request,
        any ->
            rules.stream()
                .filter(rule -> rule.request.equals(request) && rule.scope.theme().isEmpty())
                .filter(rule -> !rule.scope.selector().contains(":host"))
                .flatMap(rule -> rule.selectors.stream())
                .anyMatch(Selector::isRoot));
  }

  /** The values that one page's own rules give it, and that another page does not have. */
  List<Winner> lost(Page from, Page to) {
    Set<StyleRule> own = new HashSet<>(ownRules(from));
    Map<String, String> after = on(to).values();
    return on(from).winners().values().stream()
        .filter(winner -> own.contains(winner.rule()))
        .filter(winner -> winner.declaration().property().startsWith("--"))
        .filter(winner -> !winner.value().equals(after.get(winner.declaration().property())))
        .toList();
  }

  boolean holds(Scope scope, Preferences preferences) {
    if (scope.conditions().isEmpty()) {
      return true;
    }
    Map<String, Boolean> known = conditions.computeIfAbsent(preferences, any -> new HashMap<>());
    return scope.conditions().stream()
        .allMatch(each -> known.computeIfAbsent(each, any -> Conditions.holds(each, preferences)));
  }
}
