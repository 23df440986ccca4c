package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.imports.css.Cascade.Winner;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the user where a mode's page was a guess, and how to state another. */
final class ModeNotes {
  private static final int MOST_LISTED = 12;

  private ModeNotes() {}

  static String guessed(Sheet sheet, String mode, Variant taken, List<Variant> offered) {
    return "%s: no rule is named for mode %s, so it takes %s. %s"
        .formatted(sheet.request.file().path(), mode, taken.page().css(), advice(mode, offered));
  }

  /** The mode has no rules of its own, and so has the values of another. */
  static String borrowed(String mode, String owner, List<Variant> offered) {
    return "%s: no rule is for mode %s, so it has the values of %s. %s"
        .formatted(offered.get(0).rules().get(0).file, mode, owner, advice(mode, offered));
  }

  /** Says which was taken, if a second block for the mode gives a property another value. */
  static Optional<String> rival(Sheets sheets, String mode, Page page, Variant rival) {
    Cascade cascade = sheets.on(page);
    for (Winner lost : sheets.lost(rival.page(), page)) {
      String property = lost.declaration().property();
      Winner winner = cascade.winners().getOrDefault(property, lost);
      // The user chose the order in which one file overrides another.
      boolean isMeant =
          cascade.matched.contains(lost.rule())
              && !winner.rule().request.equals(lost.rule().request);
      if (rival.rules().contains(lost.rule()) && !isMeant) {
        return Optional.of(
            "%s: mode %s has two values for %s. It takes the one under %s, at %s. For this one, state contexts = \"%s:selector=%s\"."
                .formatted(
                    lost.place(),
                    mode,
                    property,
                    context(winner),
                    winner.place(),
                    mode,
                    rival.page().css()));
      }
    }
    return Optional.empty();
  }

  /** Says if a mode's rules have no effect, as when {@code :root} stands after {@code .dark}. */
  static Optional<String> overridden(Sheets sheets, String mode, Page page) {
    Cascade cascade = sheets.on(page);
    if (!cascade.values().equals(sheets.on(Page.PLAIN).values())) {
      return Optional.empty();
    }
    List<StyleRule> own = sheets.ownRules(page);
    for (StyleRule rule : own) {
      for (CssDeclaration each : rule.declarations) {
        Winner winner = cascade.winners().get(each.property());
        if (winner != null
            && !own.contains(winner.rule())
            && !winner.value().equals(each.value())) {
          return Optional.of(
              "%s: the rules for mode %s change nothing, as %s at %s overrides them."
                  .formatted(rule.place(each), mode, context(winner), winner.place()));
        }
      }
    }
    return Optional.empty();
  }

  /** One selector for each name. */
  static String candidates(List<Variant> variants) {
    Map<String, String> byName = new LinkedHashMap<>();
    Stream.concat(variants.stream().filter(Variant::agrees), variants.stream())
        .forEach(each -> byName.putIfAbsent(each.name(), each.page().css()));
    String listed = byName.values().stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    int more = byName.size() - MOST_LISTED;
    return more > 0 ? listed + " and " + more + " more" : listed;
  }

  private static String advice(String mode, List<Variant> variants) {
    return "To choose, state contexts = \"%s:selector=...\" with :root or one of: %s."
        .formatted(mode, candidates(variants));
  }

  private static String context(Winner winner) {
    return String.join(" ", winner.declaration().context());
  }
}
