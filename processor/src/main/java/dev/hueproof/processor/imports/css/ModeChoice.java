package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.files.BadFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Chooses the page that one mode means. It starts from what the user states, adds the variants that
 * are named for the mode, and guesses only where a file would otherwise give the mode nothing.
 */
final class ModeChoice {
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
    StatedRoot stated = new StatedRoot(sheets, variants, mode, modes);
    page = stated.page();
    isStated = stated.isForMode();
    notes.addAll(stated.notes());
    List<Sheet> open = sheets.all.stream().filter(sheet -> !stated.settles(sheet)).toList();
    List<Variant> named =
        variants.stream()
            .filter(each -> each.serves(mode) || each.servesOn(stated.page(), mode))
            .filter(each -> !stated.replaces(each))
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
    named.stream()
        .filter(each -> !isStated && !taken.isEmpty() && each.words().equals(taken.get(0).words()))
        .flatMap(each -> ModeNotes.rival(sheets, mode, page, each).stream())
        .findFirst()
        .or(() -> ModeNotes.overridden(sheets, mode, page))
        .ifPresent(notes::add);
  }

  /** Adds the most specific first. A less specific one may add values, but not replace them. */
  private void addNamed(List<Variant> named) {
    List<Variant> ordered =
        named.stream()
            .sorted(
                Comparator.comparing((Variant each) -> !each.name().equals(mode))
                    .thenComparing(each -> -each.words().size())
                    .thenComparing(each -> each.page().switches().isEmpty())
                    .thenComparing(each -> !each.agrees()))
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

  private boolean add(Page more, boolean keepValues) {
    Optional<Page> both = page.and(more).filter(each -> !keepValues || keeps(each));
    page = both.orElse(page);
    return both.isPresent();
  }

  /** Whether another page still has the values that this one's own rules gave it. */
  private boolean keeps(Page other) {
    return sheets.lost(page, other).isEmpty();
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
                    .thenComparing(each -> !each.agrees()));
    if (chosen.isEmpty()) {
      return;
    }
    Variant variant = chosen.get();
    add(variant.page(), false);
    taken.add(variant);
    boolean isAllItHas =
        size == 0 && own.stream().allMatch(each -> sheets.lost(each.page(), page).isEmpty());
    if (!isAllItHas || (sheet.request.mode().isEmpty() && !hasScheme(variant))) {
      notes.add(ModeNotes.guessed(sheet, mode, variant, own));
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
}
