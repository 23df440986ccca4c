package dev.hueproof.processor.uses.files;

import dev.hueproof.annotation.Usage;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.processor.css.Selector;
import dev.hueproof.processor.css.Selector.Compound;
import dev.hueproof.processor.uses.files.TextSizes.Shown;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges the colour of each rule on the background that the rules give the same element. */
final class RuleCheck {
  private static final Pattern DISABLED =
      Pattern.compile("(?i)(?!:not\\().*(?:disabled(?!=false)|\\[inert).*");
  private static final Pattern TEXTLESS =
      Pattern.compile(
          "hr|img|progress|meter|canvas|video|\\[type=(?:checkbox|radio|range|color)\\]"
              + "|::(?!before|after|selection|placeholder|first-l|file-selector-button).*");
  private static final Pattern GRAPHIC =
      Pattern.compile("svg|\\.(?:.*[_-])?(?:icon|spinner|close)");

  /** JavaFX's containers, on which a text fill reaches no text. */
  private static final Pattern FX_CONTAINER =
      Pattern.compile(
          "\\.root|[hv]box|[a-z]*pane|\\.(?:(?:scroll|split|tab|dialog)-pane|(?:list|table|tree)-view|(?:tool|menu|scroll)-bar|tab|menu|menu-item|context-menu|menu-button|combo-box|choice-box|table-row-cell|column-header)");

  private static final Pattern PLAIN_TEXT =
      Pattern.compile("p|a|h[1-6]|span|small|strong|em|b|li|dt|dd|label|time|\\.label");

  /** What is likely to get colours from a browser or a library. */
  private static final Pattern PAINTS_ITSELF =
      Pattern.compile(
          "button|input|select|textarea|option|mark|dialog|code|kbd|pre|\\..*(?:btn|button|badge|chip|pill|active|selected|alert|field|control|cell).*");

  private static final Pattern WORDS =
      Pattern.compile("attr\\(|counter|[\"'][^\\\\]*[\\p{L}\\p{N}]");

  private record Target(List<Compound> selector, Rule.Scope scope, String file) {}

  private final SolvedTheme theme;
  private final Map<Rule.Content, Rule> distinct = new LinkedHashMap<>();
  private final RuleIndex index;
  private final List<TextSizes> pages;
  private final Values values;
  private final FileFindings findings;

  /** The names of elements that give a background to something inside them. */
  private final Set<String> withFilledParts = new HashSet<>();

  /** The names of elements that some rule gives a background. */
  private final Set<String> filled = new HashSet<>();

  /** The names of elements that some rule gives a text colour. */
  private final Set<String> colored = new HashSet<>();

  /** The names of elements on which some rule replaces a token. */
  private final Set<String> rethemed = new HashSet<>();

  /**
   * Takes every rule that may be loaded with those that it will check, and the pages that they
   * style.
   */
  RuleCheck(
      SolvedTheme theme,
      List<Rule> loaded,
      List<TextSizes> pages,
      Values values,
      FileFindings findings) {
    this.theme = theme;
    // Libraries ship many variants of one stylesheet, and each rule is compared with one copy only.
    loaded.stream()
        .filter(rule -> !rule.settings().isEmpty())
        .forEach(rule -> distinct.putIfAbsent(rule.content(), rule));
    this.index = new RuleIndex(List.copyOf(distinct.values()));
    this.pages = pages;
    this.values = values;
    this.findings = findings;
  }

  void check(List<Rule> rules) {
    rules.forEach(this::survey);
    rules.stream()
        .collect(Collectors.groupingBy(Rule::file, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(this::checkFile);
  }

  private void checkFile(List<Rule> rules) {
    RuleIndex own = new RuleIndex(rules);
    Set<Rule.Content> contents = rules.stream().map(Rule::content).collect(Collectors.toSet());
    // A copy of one of this file's rules, as in its minified twin, casts no doubt on it.
    Set<Rule> copies = Collections.newSetFromMap(new IdentityHashMap<>());
    contents.stream().map(distinct::get).forEach(copies::add);
    Function<List<String>, Stream<Rule>> candidates =
        names ->
            Stream.concat(
                own.candidates(names).stream(),
                index.candidates(names).stream().filter(rule -> !copies.contains(rule)));
    Set<Target> seen = new HashSet<>();
    for (Rule rule : rules) {
      if ((rule.sets(Setting.COLOR) || rule.sets(Setting.BACKGROUND))
          && hasActiveText(rule)
          && seen.add(new Target(rule.selector().compounds(), rule.scope(), rule.file()))) {
        if (rule.scope().modes().isEmpty()) {
          findings.unjudged(rule.settings().get(0), "it applies in none of the theme's modes");
        }
        List<Rule> applying = applying(candidates, rule.selector(), rule);
        List<Rule> around =
            rule.selector()
                .ancestor()
                .map(outer -> applying(candidates, outer, rule))
                .orElse(List.of());
        for (SolvedMode mode : theme.modes()) {
          if (rule.scope().modes().contains(mode.modeName())) {
            judge(rule, applying, around, mode);
          }
        }
      }
    }
  }

  private void survey(Rule rule) {
    List<String> names = rule.selector().subject().names();
    if (rule.sets(Setting.BACKGROUND) || rule.sets("background-image")) {
      filled.addAll(names);
      List<Compound> compounds = rule.selector().compounds();
      int outer = compounds.size() - (rule.selector().subject().pseudoElement().isEmpty() ? 1 : 0);
      boolean isLeaf =
          rule.sets(Setting.COLOR)
              && outer < compounds.size()
              && has(rule.selector().subject(), PAINTS_ITSELF);
      if (!isLeaf) {
        compounds.subList(0, outer).forEach(compound -> withFilledParts.addAll(compound.names()));
      }
    }
    if (rule.sets(Setting.COLOR)) {
      colored.addAll(names);
    }
    if (values.replacesToken(rule.defined())) {
      rethemed.addAll(names);
    }
  }

  private static boolean hasActiveText(Rule rule) {
    return rule.selector().compounds().stream().noneMatch(compound -> has(compound, DISABLED))
        && !has(rule.selector().subject(), rule.isJavaFx() ? FX_CONTAINER : TEXTLESS);
  }

  private static boolean has(Compound compound, Pattern part) {
    return compound.parts().stream().anyMatch(each -> part.matcher(each).matches());
  }

  /** The rules that style every element of a selector, wherever the target applies. */
  private static List<Rule> applying(
      Function<List<String>, Stream<Rule>> candidates, Selector selector, Rule target) {
    return candidates
        .apply(selector.subject().names())
        .filter(rule -> !rule.settings().isEmpty() && rule.selector().covers(selector))
        .filter(rule -> target.scope().queries().containsAll(rule.scope().queries()))
        .toList();
  }

  private static Look look(List<Rule> rules, Rule target, SolvedMode mode) {
    Look look = new Look();
    for (Rule rule : rules) {
      if (rule.scope().modes().contains(mode.modeName())) {
        // Another file may not be loaded with this one.
        if (rule.file().equals(target.file()) && !mayExclude(rule, target)) {
          look.add(rule);
        } else {
          look.addUncertain(rule);
        }
      }
    }
    return look;
  }

  /** Whether a rule has a {@code :not()} that some of the target's elements may fail. */
  private static boolean mayExclude(Rule rule, Rule target) {
    return rule.selector().subject().parts().stream()
        .filter(part -> part.startsWith(":not(") && !part.contains("disabled"))
        .anyMatch(
            part ->
                target.selector().compounds().stream()
                    .noneMatch(each -> each.parts().contains(part)));
  }

  private void judge(Rule rule, List<Rule> applying, List<Rule> around, SolvedMode mode) {
    Look look = look(applying, rule, mode);
    Look outer = look(around, rule, mode);
    Setting place = place(rule, applying, look).orElse(null);
    Compound subject = rule.selector().subject();
    boolean isGenerated =
        subject.parts().contains("::before") || subject.parts().contains("::after");
    if (place == null
        || (isGenerated
            && look.get("content")
                .filter(content -> WORDS.matcher(content.value()).find())
                .isEmpty())) {
      return;
    }
    boolean seesOuter = liesOnAncestor(rule);
    boolean inherits =
        seesOuter
            && !rule.isJavaFx()
            && !subject.parts().contains("a")
            && Collections.disjoint(subject.names(), colored);
    Setting color =
        look.own(Setting.COLOR)
            .or(() -> inherits ? outer.own(Setting.COLOR) : Optional.empty())
            .orElse(null);
    boolean showsOuter =
        seesOuter
            && outer.obstacle().isEmpty()
            && (look.get(Setting.BACKGROUND).isPresent()
                || Collections.disjoint(subject.names(), filled))
            && rule.selector()
                .ancestor()
                .filter(
                    ancestor ->
                        subject.combinator() == '>'
                            || Collections.disjoint(ancestor.subject().names(), withFilledParts))
                .isPresent();
    Optional<String> stated = font("font-size", look, outer);
    String size = stated.orElse(hasHeading(rule) ? Setting.UNKNOWN : "16px");
    Optional<String> obstacle = look.obstacle();
    if (color == null) {
      findings.unjudged(place, "the colour of the text is not known");
    } else if (obstacle.isPresent()) {
      findings.unjudged(place, obstacle.get());
    } else if (rule.selector().compounds().stream()
        .anyMatch(each -> !Collections.disjoint(each.names(), rethemed))) {
      findings.unjudged(place, "a rule gives a token another value here");
    } else if (!size.matches("0[a-z]*")) {
      String weight = font("font-weight", look, outer).orElse(hasHeading(rule) ? "bold" : "normal");
      findings.judge(
          color,
          showsOuter ? List.of(look, outer) : List.of(look),
          has(subject, GRAPHIC) ? Usage.UI : values.usage(size, weight),
          fills ->
              stated.isEmpty()
                  && isOnlyLarge(new TextSizes.Pair(rule.selector(), color, fills), mode),
          mode,
          place,
          rule.isJavaFx() ? token -> "-token-" + token : theme::cssName);
    }
  }

  private boolean isOnlyLarge(TextSizes.Pair pair, SolvedMode mode) {
    return pages.stream().map(page -> page.shown(pair, mode)).reduce(Shown.NOTHING, Shown::and)
        == Shown.ONLY_LARGE;
  }

  /**
   * The colour, or else the background, that this selector sets itself and that is not overridden.
   */
  private static Optional<Setting> place(Rule target, List<Rule> applying, Look look) {
    return Stream.of(Setting.COLOR, Setting.BACKGROUND)
        .flatMap(property -> look.get(property).stream())
        .filter(
            winner ->
                applying.stream()
                    .anyMatch(
                        rule ->
                            isAlike(rule, target)
                                && rule.settings().stream()
                                    .anyMatch(
                                        own ->
                                            own.as(own.property(), winner.value()).equals(winner))))
        .findFirst()
        // What may be overridden is still counted, as not judged.
        .or(
            () ->
                target.settings().stream()
                    .filter(
                        own -> Set.of(Setting.COLOR, Setting.BACKGROUND).contains(own.property()))
                    .filter(
                        own ->
                            look.get(own.property())
                                .filter(winner -> winner.is(Setting.UNKNOWN))
                                .isPresent())
                    .findFirst());
  }

  private static boolean isAlike(Rule rule, Rule target) {
    return rule.file().equals(target.file())
        && rule.scope().equals(target.scope())
        && rule.selector().compounds().equals(target.selector().compounds());
  }

  /** Whether the subject is plain text in the element that the selector names around it. */
  private static boolean liesOnAncestor(Rule rule) {
    Compound subject = rule.selector().subject();
    boolean isPlain =
        !subject.names().isEmpty()
            && subject.names().stream().allMatch(name -> PLAIN_TEXT.matcher(name).matches());
    return (isPlain || rule.isNested() || subject.combinator() == '>')
        && subject.pseudoElement().isEmpty()
        && !has(subject, PAINTS_ITSELF)
        && rule.selector()
            .ancestor()
            .filter(
                outer ->
                    !outer.isRoot() && !(rule.isJavaFx() && has(outer.subject(), FX_CONTAINER)))
            .isPresent();
  }

  private static Optional<String> font(String property, Look look, Look outer) {
    return look.own(property).or(() -> outer.own(property)).map(Setting::value);
  }

  private static boolean hasHeading(Rule rule) {
    return rule.selector().compounds().stream()
        .anyMatch(each -> !Collections.disjoint(each.parts(), Set.of("h1", "h2", "h3")));
  }
}
