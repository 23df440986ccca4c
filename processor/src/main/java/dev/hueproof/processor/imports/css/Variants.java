package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.Selector;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells the selectors that choose a mode from those of components and utilities. */
final class Variants {
  private static final Pattern MODE_WORD =
      Pattern.compile("(?:^|-)(?:theme|mode|scheme|contrast|brand|skin|appearance)(?:-|$)");
  private static final Pattern MODE_NAME =
      Pattern.compile("(?:is-)?(?:light|dark|(?:light-|dark-)?high-contrast)(?:-mode|-theme)?");
  private static final Pattern ROOT =
      Pattern.compile("(?i)(?<![\\w.#=\"'-])(?::root|:host|html|body)(?![\\w-])");

  private final Sheets sheets;
  private final Predicate<String> isMode;
  private final Predicate<String> wanted;
  private final Map<Page, List<StyleRule>> rulesByPage = new LinkedHashMap<>();

  /** The classes and attributes that a selector puts on the root in so many words. */
  private final Set<Switch> onRoot = new HashSet<>();

  private final Map<List<String>, Optional<Preferences>> preferencesByConditions = new HashMap<>();
  private final Set<String> laidOut = new HashSet<>();
  private final Set<String> ofRoot;
  private int largest;

  private Variants(Sheets sheets, Predicate<String> isMode, Predicate<String> wanted) {
    this.sheets = sheets;
    this.isMode = isMode;
    this.wanted = wanted;
    this.ofRoot = sheets.on(Page.PLAIN).winners().keySet();
    sheets.all.forEach(sheet -> laidOut.addAll(sheet.laidOut));
  }

  /**
   * Finds the variants, in the order of the source.
   *
   * @param isMode whether a name is that of a mode of the theme
   * @param wanted the tokens that make a mode of a class that sets them, though the root does not
   */
  static List<Variant> of(Sheets sheets, Predicate<String> isMode, Predicate<String> wanted) {
    return new Variants(sheets, isMode, wanted).find();
  }

  private List<Variant> find() {
    sheets.rules.forEach(this::collect);
    List<Variant> all = new ArrayList<>();
    rulesByPage.forEach((page, rules) -> all.add(Variant.of(page, rules)));
    all.removeIf(variant -> variant.name().isEmpty() || variant.words().isEmpty());
    for (Variant variant : all) {
      if (variant.page().switches().stream().noneMatch(this::isComponent)) {
        largest = Math.max(largest, variant.properties().size());
      }
    }
    Set<Switch> known = new HashSet<>(onRoot);
    for (Variant variant : all) {
      List<Switch> switches = variant.page().switches();
      if (switches.size() == 1 && isThemeByContent(switches.get(0), variant)) {
        known.add(switches.get(0));
      }
    }
    return all.stream()
        .filter(variant -> choosesMode(variant, known))
        .map(
            each ->
                new Variant(sheets.visible(each.page()), each.name(), each.words(), each.rules()))
        .toList();
  }

  private void collect(StyleRule rule) {
    Optional<Preferences> preferences =
        rule.scope.conditions().isEmpty()
            ? Optional.of(Preferences.NONE)
            : preferencesByConditions.computeIfAbsent(
                rule.scope.conditions(), Preferences::satisfying);
    if (preferences.isEmpty()) {
      return;
    }
    for (Selector selector : rule.selectors) {
      for (Page page : sheets.matcher.pagesFor(selector)) {
        List<StyleRule> rules =
            rulesByPage.computeIfAbsent(
                new Page(page.elements(), preferences.get()), any -> new ArrayList<>());
        if (!rules.contains(rule)) {
          rules.add(rule);
        }
        if (namesRoot(selector, page)) {
          onRoot.addAll(page.switches());
        }
        if (page.switches().stream().allMatch(this::isModeByName)) {
          sheets.matcher.pagesExcludedBy(selector).stream()
              .filter(excluded -> excluded.switches().stream().allMatch(this::isModeByName))
              .forEach(excluded -> rulesByPage.putIfAbsent(excluded, new ArrayList<>()));
        }
      }
    }
  }

  /** Whether the selector's subject is written as a root, as in {@code html.sea}. */
  private static boolean namesRoot(Selector selector, Page page) {
    return (page.elements().size() == 1 || selector.subject().parts().contains("body"))
        && selector.subject().parts().stream().anyMatch(part -> ROOT.matcher(part).find());
  }

  /** Every class must be a mode's. Beside a mode's attribute, other attributes may stand. */
  private boolean choosesMode(Variant variant, Set<Switch> known) {
    Predicate<Switch> isKnown = each -> known.contains(each) || isModeByName(each);
    boolean setsTheme = setsTheme(variant);
    for (Set<Switch> element : variant.page().elements()) {
      boolean holds =
          element.isEmpty()
              || (element.stream().anyMatch(isKnown)
                  && element.stream()
                      .allMatch(
                          each ->
                              isKnown.test(each)
                                  || (!isComponent(each) && (setsTheme || !each.isClass()))));
      if (!holds) {
        return false;
      }
    }
    // A selector such as ".dark *" says no more than ".dark" does, and "div" is no root.
    List<Set<Switch>> elements = variant.page().elements();
    return elements.size() <= 2 || !elements.get(elements.size() - 1).isEmpty();
  }

  private boolean isModeByName(Switch choice) {
    if (!choice.isClass() && MODE_WORD.matcher(choice.attribute()).find()) {
      return true;
    }
    String name = Names.kebab(choice.value().isEmpty() ? Variant.meaning(choice) : choice.value());
    boolean saysTheme = name.matches("(.*-)?(theme|mode|scheme)(-.*)?");
    String meaning = saysTheme || !choice.isClass() ? Variant.meaning(choice) : name;
    return MODE_NAME.matcher(meaning).matches()
        || isMode.test(meaning)
        || (saysTheme && !isComponent(choice));
  }

  /** A class such as {@code .sea} is a mode if it sets the theme's tokens and is no component's. */
  private boolean isThemeByContent(Switch choice, Variant variant) {
    if (isComponent(choice) || choice.operator().isEmpty() || choice.attribute().equals("id")) {
      return false;
    }
    // By BEM's convention such a class is a part or a form of a component, unless it sets a whole
    // theme.
    if (choice.isClass() && choice.value().matches(".*(--|__).*")) {
      int size = variant.properties().size();
      return 2 * size > Math.max(largest, ofRoot.size());
    }
    // A component names its own properties after itself, as .accordion does --bs-accordion-color.
    String word = Names.kebab(choice.value()).split("-", -1)[0];
    return variant.properties().stream()
        .anyMatch(
            property ->
                ofRoot.contains(property)
                    || ((ofRoot.isEmpty() || wanted.test(Names.kebab(property)))
                        && !(choice.isClass()
                            && Variant.words(Names.kebab(property)).contains(word))));
  }

  private boolean setsTheme(Variant variant) {
    return variant.rules().stream()
        .flatMap(StyleRule::properties)
        .anyMatch(property -> ofRoot.contains(property) || wanted.test(Names.kebab(property)));
  }

  /** Whether a class is laid out, or extends the name of one that is, as {@code btn-dark} does. */
  private boolean isComponent(Switch choice) {
    if (!choice.isClass()) {
      return choice.attribute().matches("aria-.*|role|type|disabled|open");
    }
    String name = choice.value();
    for (int end = name.length(); end > 0; end = name.lastIndexOf('-', end - 1)) {
      if (laidOut.contains(name.substring(0, end))) {
        return true;
      }
    }
    return false;
  }
}
