package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.imports.common.TokenCandidate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the declarations of a stylesheet that apply in none of the modes. */
final class Strays {
  private final Set<StyleRule> applied = new HashSet<>();
  private final Set<StyleRule> ofVariants = new HashSet<>();

  /** Each property with each value that it has in some mode. */
  private final Set<List<String>> imported = new HashSet<>();

  void addMode(Cascade cascade, List<Variant> variants) {
    applied.addAll(cascade.matched);
    applied.addAll(cascade.registrations());
    variants.forEach(variant -> ofVariants.addAll(variant.rules()));
    cascade
        .winners()
        .forEach((property, winner) -> imported.add(List.of(property, winner.value())));
  }

  /** What {@code except} names is among them, so that the importer sees it and then drops it. */
  List<TokenCandidate> of(Sheet sheet) {
    List<StyleRule> rules = new ArrayList<>(sheet.rules);
    sheet.registrations.forEach(each -> rules.add(each.rule()));
    List<TokenCandidate> strays = new ArrayList<>();
    for (StyleRule rule : rules) {
      for (CssDeclaration each : rule.declarations) {
        String property = each.property();
        // A theme is often written twice, for an attribute and for the system's preference.
        boolean isTaken =
            applied.contains(rule)
                || (ofVariants.contains(rule)
                    && imported.contains(List.of(property, each.value())));
        if (property.startsWith("--") && (!isTaken || rule.excepts(property))) {
          strays.add(
              stray(
                  property.substring("--".length()),
                  rule.place(each),
                  "its value under " + around(rule, each) + " is for no mode of the theme"));
        }
      }
    }
    String file = sheet.request.file().path();
    sheet.exceptedImports.forEach(address -> strays.add(stray(address, file, "it is not read")));
    return strays;
  }

  /** The rules around a declaration, after the conditions of any {@code @import} that led to it. */
  private static String around(StyleRule rule, CssDeclaration declaration) {
    List<String> around = new ArrayList<>(rule.scope.conditions());
    around.removeIf(
        each -> declaration.context().contains(each) || each.equals(CssScopes.TOO_LONG));
    around.addAll(declaration.context());
    return String.join(" ", around);
  }

  private static TokenCandidate stray(String path, String place, String reason) {
    return new TokenCandidate(path, place, "", null, List.of(), reason);
  }
}
