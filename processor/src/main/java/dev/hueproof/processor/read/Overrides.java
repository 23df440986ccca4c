package dev.hueproof.processor.read;

import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Merges the annotations of an interface or a method with those that it inherits. */
final class Overrides {
  private Overrides() {}

  /** For an interface. An annotation overrides the one with its {@link Declaration#identity}. */
  static <T extends Overridable<T>> List<T> ofType(List<T> inherited, List<T> own) {
    List<T> before = inherited;
    if (has(AnnotationType.MODE, own)
        && has(AnnotationType.THEME, inherited)
        && !has(AnnotationType.MODE, inherited)) {
      // The parent theme has the default modes, and this one overrides or adds to them.
      before =
          byIdentity(
              inherited, Declaration.DEFAULT_MODES.stream().map(inherited.get(0)::with).toList());
    }
    List<T> merged = byIdentity(before, own);
    merged.sort(Comparator.comparing(stated -> !stated.is(AnnotationType.THEME)));
    return merged;
  }

  private static <T extends Overridable<T>> List<T> byIdentity(List<T> inherited, List<T> own) {
    List<T> merged = new ArrayList<>(inherited);
    Map<String, Integer> overridable = new HashMap<>();
    for (int i = 0; i < inherited.size(); i++) {
      overridable.put(inherited.get(i).identity(), i);
    }
    for (T stated : own) {
      // Removed once used, so that a name declared twice in one place stays a duplicate.
      Integer index = overridable.remove(stated.identity());
      if (index == null) {
        merged.add(stated);
      } else {
        merged.set(index, stated.over(withoutThemeName(merged.get(index))));
      }
    }
    return merged;
  }

  /**
   * For a method. An override of another kind, such as {@code Content} over {@code Container},
   * inherits nothing. An override with annotations never inherits a waiver, which was given for the
   * old colour.
   */
  static <T extends Overridable<T>> List<T> ofMethod(List<T> inherited, List<T> own) {
    if (own.isEmpty()) {
      return inherited;
    }
    List<T> merged = new ArrayList<>(own);
    merged.sort(
        Comparator.comparing((T stated) -> !stated.isKind())
            .thenComparing(stated -> !stated.declaration().values(Attribute.WHEN).isEmpty()));
    if (inherited.isEmpty() || !inherited.get(0).isKind()) {
      return merged;
    }
    T before = inherited.get(0);
    if (before.is(AnnotationType.TOKEN) && merged.get(0).is(AnnotationType.TOKEN)) {
      return byIdentity(inherited, merged);
    }
    if (!merged.get(0).isKind()) {
      merged.add(0, before);
    } else if (merged.get(0).type().equals(before.type())) {
      merged.set(0, merged.get(0).over(before));
    } else {
      return merged;
    }
    List<String> repinned =
        own.stream().filter(Overrides::isPin).map(Overridable::identity).toList();
    // A pin for all modes replaces every inherited pin.
    if (!repinned.contains(Declaration.of(AnnotationType.PIN).identity())) {
      inherited.stream()
          .filter(pin -> isPin(pin) && !repinned.contains(pin.identity()))
          .forEach(merged::add);
    }
    return merged;
  }

  private static boolean has(
      AnnotationType annotation, List<? extends Overridable<?>> annotations) {
    return annotations.stream().anyMatch(stated -> stated.is(annotation));
  }

  private static boolean isPin(Overridable<?> stated) {
    return stated.is(AnnotationType.PIN);
  }

  /**
   * A theme does not inherit its name or title. If it did, it would overwrite its parent's files.
   */
  private static <T extends Overridable<T>> T withoutThemeName(T stated) {
    return stated.is(AnnotationType.THEME)
        ? stated.with(stated.declaration().without(Attribute.NAME).without(Attribute.TITLE))
        : stated;
  }
}
