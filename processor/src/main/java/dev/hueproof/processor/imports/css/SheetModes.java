package dev.hueproof.processor.imports.css;

import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.imports.common.FileMode;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Lists the modes that stylesheets name, for a caller that has no theme. */
final class SheetModes {
  private static final String DEFAULT = "default";
  private static final Page SYSTEM_DARK = Page.of(new Preferences(Preferences.DARK, false));
  private static final Page SYSTEM_CONTRAST = Page.of(new Preferences("", true));

  private final Sheets sheets;
  private final Map<String, Page> pages = new LinkedHashMap<>();

  private SheetModes(Sheets sheets) {
    this.sheets = sheets;
  }

  /** The modes, the plain root's first. They carry contexts unless their names are enough. */
  static List<FileMode> of(Sheets sheets, Predicate<String> wanted) {
    Map<String, Page> pages =
        new SheetModes(sheets).find(Variants.of(sheets, name -> false, wanted));
    List<String> names = List.copyOf(pages.keySet());
    List<Variant> byName = Variants.of(sheets, names::contains, name -> false);
    boolean namesSuffice =
        names.size() <= Limits.MODES
            && pages.entrySet().stream()
                .allMatch(
                    mode -> {
                      ModeChoice choice = ModeChoice.of(sheets, byName, mode.getKey(), names);
                      return choice.notes().isEmpty() && choice.page().equals(mode.getValue());
                    });
    List<FileMode> modes = new ArrayList<>();
    pages.forEach(
        (name, page) ->
            modes.add(
                new FileMode(
                    name,
                    namesSuffice ? List.of() : List.of("selector=" + exact(name, page).css()))));
    return modes;
  }

  /** A mode whose name says dark would otherwise be read on a system that prefers dark. */
  private static Page exact(String name, Page page) {
    return Variant.words(name).contains(Preferences.DARK) ? page.settled() : page;
  }

  private Map<String, Page> find(List<Variant> found) {
    List<Variant> variants = withSystem(found);
    if (variants.isEmpty()
        || sheets.on(Page.PLAIN).winners().keySet().stream()
            .anyMatch(name -> name.startsWith("--"))) {
      pages.put(DEFAULT, Page.PLAIN);
    }
    Map<String, List<Variant>> byName = new LinkedHashMap<>();
    variants.forEach(
        each -> byName.computeIfAbsent(each.name(), any -> new ArrayList<>()).add(each));
    if (byName.size() > Limits.MODES) {
      // The caller refuses so many, and needs only their number.
      byName.forEach((name, ways) -> pages.put(name, ways.get(0).page()));
      return pages;
    }
    byName.forEach((name, ways) -> add(name, ModeChoice.named(sheets, variants, name), ways));
    return pages;
  }

  /** Adds what the system can choose though no rule names it. */
  private List<Variant> withSystem(List<Variant> found) {
    List<Variant> variants = new ArrayList<>(found);
    Set<Page> named = found.stream().map(Variant::page).collect(Collectors.toSet());
    boolean followsSystem =
        sheets.usesLightDark
            && sheets.on(SYSTEM_DARK).scheme().equals(Preferences.DARK)
            && (sheets.statesScheme
                || found.stream().noneMatch(each -> each.name().equals(Preferences.DARK)));
    if (followsSystem && named.add(SYSTEM_DARK)) {
      variants.add(Variant.of(SYSTEM_DARK, List.of()));
    }
    if (named.contains(SYSTEM_DARK) && named.contains(SYSTEM_CONTRAST)) {
      variants.add(Variant.of(Page.of(new Preferences(Preferences.DARK, true)), List.of()));
    }
    return variants;
  }

  /** Adds a mode, and one more for each way to choose it that gives other values. */
  private void add(String name, Page page, List<Variant> ways) {
    Map<String, String> values = sheets.on(page).values();
    boolean isIdle =
        ways.stream().allMatch(way -> way.properties().isEmpty())
            && values.equals(sheets.on(Page.PLAIN).values());
    if (isIdle) {
      return;
    }
    put(
        name.equals(DEFAULT) && !values.equals(sheets.on(Page.PLAIN).values())
            ? "default-theme"
            : name,
        page);
    Set<Map<String, String>> seen = new HashSet<>(List.of(values, sheets.on(Page.PLAIN).values()));
    for (Variant way : ways) {
      if (ways.size() > 1 && seen.add(sheets.on(way.page()).values())) {
        List<Switch> switches = way.page().switches();
        String means =
            switches.isEmpty() || way.page().preferences().isDark()
                ? "system"
                : Names.kebab(switches.get(0).attribute());
        put(name + "-by-" + means, way.page());
      }
    }
  }

  private void put(String name, Page page) {
    String free = name;
    for (int number = 2; pages.containsKey(free) && !free.equals(DEFAULT); number++) {
      free = name + "-" + number;
    }
    pages.putIfAbsent(free, page);
  }
}
