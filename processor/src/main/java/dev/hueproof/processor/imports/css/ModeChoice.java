package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.imports.common.ModeNames;
import dev.hueproof.processor.imports.css.Cascade.Winner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Chooses the page that one mode means. It starts from what the user states, adds the variants that
 * are named for the mode, and guesses only where a file would otherwise give the mode nothing.
 */
final class ModeChoice {
  private static final int MOST_LISTED = 12;

  private final Sheets sheets;
  private final List<Variant> variants;
  private final String mode;
  private final List<String> modes;
  private final List<Variant> taken = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private Page page = Page.PLAIN;
  private boolean isStated;

  private ModeChoice(Sheets sheets, List<Variant> variants, String mode, List<String> modes) {
    this.sheets = sheets;
    this.variants = variants;
    this.mode = mode;
    this.modes = modes;
  }

  /**
   * Chooses for a mode of a theme.
   *
   * @throws BadFileException if a context is wrong, or its selector matches no rule
   */
  static ModeChoice of(Sheets sheets, List<Variant> variants, String mode, List<String> modes) {
    ModeChoice choice = new ModeChoice(sheets, variants, mode, modes);
    choice.choose();
    return choice;
  }

  /** The page that the variants of a name make together, with nothing stated and no guess. */
  static Page named(Sheets sheets, List<Variant> variants, String name) {
    ModeChoice choice = new ModeChoice(sheets, variants, name, List.of(name));
    choice.addNamed(variants.stream().filter(each -> each.serves(name)).toList());
    choice.addPreferences();
    return choice.page;
  }

  Page page() {
    return page;
  }

  /** The guesses that were made. */
  List<String> notes() {
    return notes;
  }

  /** Whether the mode was stated, or found rules that are for it alone. */
  boolean isOwn() {
    return isStated || !taken.isEmpty();
  }

  private void choose() {
    IdentityHashMap<Sheet, String> statedFor = new IdentityHashMap<>();
    sheets.all.forEach(sheet -> state(sheet).ifPresent(name -> statedFor.put(sheet, name)));
    Set<String> base = Variant.of(page, List.of()).words();
    List<Sheet> open = sheets.all.stream().filter(sheet -> !statedFor.containsKey(sheet)).toList();
    List<Variant> named =
        variants.stream()
            .filter(each -> each.serves(mode) || servesWith(each, base))
            .filter(each -> !isSettled(each, statedFor))
            .toList();
    // A file that is imported for this mode has the first say.
    for (Sheet sheet : open) {
      if (!sheet.request.mode().isEmpty()) {
        addNamed(named.stream().filter(each -> each.isIn(sheet)).toList());
        guess(sheet, variant -> true);
      }
    }
    addNamed(named);
    open.forEach(sheet -> guess(sheet, this::hasScheme));
    open.forEach(sheet -> guess(sheet, variant -> true));
    addPreferences();
    noteRival(named);
    noteOverridden();
  }

  /** With {@code .brand-a} stated, {@code .brand-a.dark} serves the mode dark. */
  private boolean servesWith(Variant variant, Set<String> base) {
    Set<String> rest = new HashSet<>(variant.words());
    rest.removeAll(base);
    return !rest.isEmpty() && Variant.words(mode).containsAll(rest);
  }

  /** Whether the user has stated another selector in this variant's place. */
  private static boolean isSettled(Variant variant, IdentityHashMap<Sheet, String> statedFor) {
    return statedFor.entrySet().stream()
        .anyMatch(
            stated ->
                (variant.rules().isEmpty() || variant.isIn(stated.getKey()))
                    && variant.serves(stated.getValue()));
  }

  /** Applies an import's contexts. Returns the mode named by the one that fits best. */
  private Optional<String> state(Sheet sheet) {
    String file = sheet.request.file().path();
    List<StatedSelector> stated =
        sheet.request.contexts().stream()
            .map(each -> StatedSelector.parse(each, file, modes))
            .toList();
    Optional<String> best =
        ModeNames.best(
            stated.stream().map(StatedSelector::mode).filter(name -> !name.isEmpty()).toList(),
            mode);
    List<StatedSelector> own =
        stated.stream().filter(each -> best.equals(Optional.of(each.mode()))).toList();
    for (StatedSelector each : own) {
      page =
          page.and(each.in(sheets))
              .orElseThrow(
                  () ->
                      StatedSelector.error(
                          file,
                          each.text(),
                          "contradicts " + page.css() + ", which is stated too."));
    }
    List<StatedSelector> common = stated.stream().filter(each -> each.mode().isEmpty()).toList();
    common.forEach(each -> page = page.and(each.in(sheets)).orElse(page));
    for (StatedSelector each : own) {
      check(each, file);
    }
    common.forEach(each -> check(each, file));
    isStated |= best.isPresent();
    return best.or(
        () ->
            sheet.request.mode().isEmpty() || common.isEmpty()
                ? Optional.empty()
                : Optional.of(mode));
  }

  /** A stated selector must change which rules apply, alone or together with something else. */
  private void check(StatedSelector stated, String file) {
    Page alone = stated.in(sheets);
    Page others = page.without(alone.switches());
    boolean matters =
        alone.switches().isEmpty()
            ? alone.preferences().equals(Preferences.NONE)
                || !alone.preferences().isDark()
                || sheets.usesLightDark
                || !sheets.ownRules(alone).isEmpty()
            : !sheets.on(others).matched.equals(sheets.on(page).matched)
                || !sheets
                    .on(alone)
                    .matched
                    .equals(sheets.on(alone.without(alone.switches())).matched)
                || (stated.mode().isEmpty() && isPartOfVariant(alone));
    if (!matters) {
      throw StatedSelector.error(
          file,
          stated.text(),
          "matches no rule beyond those of the plain root. "
              + (variants.isEmpty()
                  ? "The file names no modes."
                  : "The file has " + candidates(variants) + "."));
    }
  }

  private boolean isPartOfVariant(Page part) {
    Set<String> base = Variant.of(part, List.of()).words();
    return variants.stream()
        .filter(each -> each.page().switches().containsAll(part.switches()))
        .anyMatch(
            each ->
                modes.stream()
                    .anyMatch(
                        name ->
                            each.words().stream()
                                .allMatch(
                                    word ->
                                        base.contains(word)
                                            || Variant.words(name).contains(word))));
  }

  /** Adds the most specific first. A less specific one may add values, but not replace them. */
  private void addNamed(List<Variant> named) {
    List<Variant> ordered =
        named.stream()
            .sorted(
                Comparator.comparing((Variant each) -> !each.name().equals(mode))
                    .thenComparing(each -> -each.words().size())
                    .thenComparing(each -> each.page().switches().isEmpty())
                    .thenComparing(each -> !agrees(each)))
            .toList();
    for (Variant variant : ordered) {
      boolean isWeaker =
          taken.isEmpty()
              ? isStated && variant.words().size() < Variant.words(mode).size()
              : variant.words().size() < taken.get(0).words().size();
      boolean isNew =
          variant.rules().isEmpty() || !sheets.on(page).matched.containsAll(variant.rules());
      if (!isNew || add(variant.page(), isWeaker)) {
        taken.add(variant);
      }
    }
  }

  /** Prefers Primer's and Atlassian's dark theme in dark mode to their dark theme in light mode. */
  private static boolean agrees(Variant variant) {
    return variant.page().switches().stream()
        .allMatch(each -> variant.words().containsAll(Variant.words(Variant.meaning(each))));
  }

  private boolean add(Page more, boolean keepValues) {
    Optional<Page> both = page.and(more).filter(each -> !keepValues || keeps(each));
    page = both.orElse(page);
    return both.isPresent();
  }

  /** Whether another page still has the values that this one's own rules gave it. */
  private boolean keeps(Page other) {
    return lost(page, other).isEmpty();
  }

  private Optional<Winner> lost(Page from, Page to) {
    Set<StyleRule> own = new HashSet<>(sheets.ownRules(from));
    Map<String, Winner> after = sheets.on(to).winners();
    return sheets.on(from).winners().values().stream()
        .filter(winner -> own.contains(winner.rule()))
        .filter(winner -> winner.declaration().property().startsWith("--"))
        .filter(
            winner -> {
              Winner now = after.get(winner.declaration().property());
              return now == null || !now.value().equals(winner.value());
            })
        .findFirst();
  }

  private void addPreferences() {
    Set<String> words = Variant.words(mode);
    if (words.contains(Preferences.DARK) || words.contains(Preferences.LIGHT)) {
      add(Page.of(new Preferences(wantedScheme(), false)), true);
    }
    if (mode.contains(Variant.HIGH_CONTRAST)) {
      add(Page.of(new Preferences("", true)), true);
    }
  }

  private String wantedScheme() {
    return Variant.words(mode).contains(Preferences.DARK) ? Preferences.DARK : Preferences.LIGHT;
  }

  /** Takes a variant of a file in which no name serves the mode, if one clearly stands in. */
  private void guess(Sheet sheet, Predicate<Variant> allowed) {
    List<Variant> own = variants.stream().filter(each -> each.isIn(sheet)).toList();
    Set<StyleRule> matched = sheets.on(page).matched;
    if (own.isEmpty() || taken.stream().anyMatch(each -> each.isIn(sheet))) {
      return;
    }
    long size =
        sheet.rules.stream()
            .filter(matched::contains)
            .flatMap(StyleRule::properties)
            .distinct()
            .count();
    Optional<Variant> chosen =
        own.stream()
            .filter(each -> page.and(each.page()).isPresent() && !matched.containsAll(each.rules()))
            .filter(each -> extendsMode(each) || isWholeTheme(each, sheet, size))
            .filter(allowed)
            .min(
                Comparator.comparing((Variant each) -> !extendsMode(each))
                    .thenComparing(each -> !hasScheme(each))
                    .thenComparing(each -> !agrees(each)));
    if (chosen.isEmpty()) {
      return;
    }
    Variant variant = chosen.get();
    add(variant.page(), false);
    taken.add(variant);
    boolean isAlone =
        own.stream()
            .allMatch(
                each ->
                    each.properties().equals(variant.properties())
                        && lost(each.page(), page).isEmpty());
    if (!isAlone || (sheet.request.mode().isEmpty() && !hasScheme(variant))) {
      notes.add(
          "%s: no rule is named for mode %s, so it takes %s. %s"
              .formatted(
                  sheet.request.file().path(), mode, variant.page().css(), advice(mode, own)));
    }
  }

  /** The mode dark may take {@code dark-dimmed}. The default mode has the plain root. */
  private boolean extendsMode(Variant variant) {
    String word = mode.split("-", -1)[0];
    return !mode.equals(modes.get(0))
        && !mode.startsWith(Preferences.LIGHT)
        && variant.words().contains(word)
        && variant.page().switches().stream()
            .allMatch(each -> Variant.words(Variant.meaning(each)).contains(word))
        && !variant.words().contains("contrast")
        && modes.stream().noneMatch(variant::serves)
        && page.and(variant.page()).filter(this::keeps).isPresent();
  }

  /** Whether a variant holds most of its file's tokens, and the page would lack them without it. */
  private boolean isWholeTheme(Variant variant, Sheet sheet, long sizeWithout) {
    Set<String> properties = variant.properties();
    if (properties.size() <= 2 * sizeWithout) {
      return false;
    }
    Set<String> set = sheets.on(page).winners().keySet();
    boolean isAnothers = modes.stream().anyMatch(variant::serves);
    return !sheet.request.mode().isEmpty()
        || set.isEmpty()
        || (!isAnothers
            && 2 * properties.stream().filter(set::contains).count() < properties.size());
  }

  private boolean hasScheme(Variant variant) {
    boolean saysDark = variant.words().contains(Preferences.DARK);
    return sheets
        .on(variant.page())
        .fixedScheme()
        .orElse(saysDark ? Preferences.DARK : Preferences.LIGHT)
        .equals(wantedScheme());
  }

  /** Says which was taken, where two blocks for the mode give a property different values. */
  private void noteRival(List<Variant> named) {
    if (isStated || taken.isEmpty()) {
      return;
    }
    for (Variant rival : named) {
      Optional<Winner> lost =
          rival.words().equals(taken.get(0).words())
              ? lost(rival.page(), page).filter(winner -> isRival(winner, rival))
              : Optional.empty();
      if (lost.isPresent()) {
        String property = lost.get().declaration().property();
        Winner winner = sheets.on(page).winners().getOrDefault(property, lost.get());
        notes.add(
            ("%s: mode %s has two values for %s. It takes the one under %s, at %s. For this one, state contexts = \"%s:selector=%s\".")
                .formatted(
                    lost.get().place(),
                    mode,
                    property,
                    String.join(" ", winner.declaration().context()),
                    winner.place(),
                    mode,
                    rival.page().css()));
        return;
      }
    }
  }

  /** Says if the mode's rules have no effect, as when {@code :root} stands after {@code .dark}. */
  private void noteOverridden() {
    Cascade cascade = sheets.on(page);
    if (!cascade.values().equals(sheets.on(Page.PLAIN).values())) {
      return;
    }
    for (StyleRule rule : sheets.ownRules(page)) {
      for (CssDeclaration each : rule.declarations) {
        Winner winner = cascade.winners().get(each.property());
        if (winner != null
            && winner.rule().request.equals(rule.request)
            && !sheets.ownRules(page).contains(winner.rule())
            && !winner.value().equals(each.value())) {
          notes.add(
              "%s: the rules for mode %s change nothing, as %s at %s overrides them."
                  .formatted(
                      rule.place(each),
                      mode,
                      String.join(" ", winner.declaration().context()),
                      winner.place()));
          return;
        }
      }
    }
  }

  /** A value that a later file overrides is no rival: the user chose that order. */
  private boolean isRival(Winner lost, Variant variant) {
    Winner winner = sheets.on(page).winners().get(lost.declaration().property());
    return variant.rules().contains(lost.rule())
        && (winner == null
            || winner.rule().request.equals(lost.rule().request)
            || !sheets.on(page).matched.contains(lost.rule()));
  }

  static String advice(String mode, List<Variant> variants) {
    return "To choose, state contexts = \"%s:selector=...\" with :root or one of: %s."
        .formatted(mode, candidates(variants));
  }

  private static String candidates(List<Variant> variants) {
    Map<String, String> byName = new LinkedHashMap<>();
    variants.stream()
        .filter(ModeChoice::agrees)
        .forEach(each -> byName.putIfAbsent(each.name(), each.page().css()));
    variants.forEach(each -> byName.putIfAbsent(each.name(), each.page().css()));
    String listed = byName.values().stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return byName.size() > MOST_LISTED
        ? listed + " and " + (byName.size() - MOST_LISTED) + " more"
        : listed;
  }
}
