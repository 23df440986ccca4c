package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.imports.common.ModeNames;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the imports' contexts say of one mode's page. */
final class StatedRoot {
  private final Sheets sheets;
  private final List<Variant> variants;
  private final List<String> modes;

  /** For each file that has one, the mode whose selector was stated in place of the file's own. */
  private final IdentityHashMap<Sheet, String> statedFor = new IdentityHashMap<>();

  private final List<String> notes = new ArrayList<>();
  private Page page = Page.PLAIN;

  /**
   * Applies the contexts. One for dark serves dark-dim too, unless that has its own.
   *
   * @throws BadFileException if a context is wrong, or its selector matches no rule
   */
  StatedRoot(Sheets sheets, List<Variant> variants, String mode, List<String> modes) {
    this.sheets = sheets;
    this.variants = variants;
    this.modes = modes;
    List<StatedSelector> own = new ArrayList<>();
    List<StatedSelector> common = new ArrayList<>();
    for (Sheet sheet : sheets.all) {
      String file = sheet.request.file().path();
      List<StatedSelector> stated =
          sheet.request.contexts().stream().map(each -> StatedSelector.parse(each, file)).toList();
      List<String> names = stated.stream().map(StatedSelector::mode).toList();
      Optional<String> best = ModeNames.best(names, mode);
      stated.stream().filter(each -> best.equals(Optional.of(each.mode()))).forEach(own::add);
      stated.stream().filter(each -> each.mode().isEmpty()).forEach(common::add);
      if (best.isPresent() || (names.contains("") && !sheet.request.mode().isEmpty())) {
        statedFor.put(sheet, best.orElse(mode));
      }
    }
    for (StatedSelector each : own) {
      if (!add(each)) {
        notes.add(each.message("is left out, as it contradicts " + page.css() + "."));
      }
    }
    // A selector for every mode gives way to one for this mode.
    common.forEach(this::add);
    own.forEach(this::check);
    common.forEach(this::check);
  }

  Page page() {
    return page;
  }

  List<String> notes() {
    return notes;
  }

  /** Whether a selector was stated for this very mode. */
  boolean isForMode() {
    return !statedFor.isEmpty();
  }

  boolean settles(Sheet sheet) {
    return statedFor.containsKey(sheet);
  }

  /** Whether the user has stated another selector in this variant's place. */
  boolean replaces(Variant variant) {
    return statedFor.entrySet().stream()
        .anyMatch(
            stated ->
                (variant.rules().isEmpty() || variant.isIn(stated.getKey()))
                    && (variant.serves(stated.getValue())
                        || variant.servesOn(page, stated.getValue())));
  }

  private boolean add(StatedSelector stated) {
    Optional<Page> both = page.and(stated.in(sheets));
    page = both.orElse(page);
    return both.isPresent();
  }

  private void check(StatedSelector stated) {
    if (!matters(stated)) {
      String offer =
          variants.isEmpty() ? "names no modes" : "has " + ModeNotes.candidates(variants);
      throw new BadFileException(
          stated.message(
              "matches no rule beyond those of the plain root. The file " + offer + "."));
    }
  }

  /** Whether a selector changes which rules apply, alone or together with something else. */
  private boolean matters(StatedSelector stated) {
    Page alone = stated.in(sheets);
    List<Switch> switches = alone.switches();
    if (switches.isEmpty()) {
      // The plain root may be stated, to keep a mode from taking anything else.
      return !alone.preferences().isDark()
          || sheets.usesLightDark
          || !sheets.ownRules(alone).isEmpty();
    }
    return Stream.of(page, alone)
            .anyMatch(
                with -> !sheets.on(with).matched.equals(sheets.on(with.without(switches)).matched))
        || (stated.mode().isEmpty() && isPartOfVariant(alone));
  }

  /** {@code .sea} matters if there is a {@code .sea.dark}, though it has no rule of its own. */
  private boolean isPartOfVariant(Page part) {
    return variants.stream()
        .filter(each -> each.page().switches().containsAll(part.switches()))
        .anyMatch(each -> modes.stream().anyMatch(mode -> each.servesOn(part, mode)));
  }
}
