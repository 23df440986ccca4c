package dev.hueproof.processor.read;

import dev.hueproof.model.source.Declaration;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Lays one interface's annotations over those that it inherits. */
final class Overrides {
  private Overrides() {}

  /** For an interface. Modes and states go by name, and distinct sets by their members. */
  static <T extends Overridable<T>> List<T> ofType(List<T> inherited, List<T> own) {
    List<T> before = inherited;
    if (has("Mode", own) && has("Theme", inherited) && !has("Mode", inherited)) {
      // The parent theme has the default modes, and this one overrides or adds to them.
      before =
          byKey(inherited, Declaration.DEFAULT_MODES.stream().map(inherited.get(0)::with).toList());
    }
    List<T> merged = byKey(before, own);
    merged.sort(Comparator.comparing(stated -> !stated.type().equals("Theme")));
    return merged;
  }

  private static <T extends Overridable<T>> List<T> byKey(List<T> inherited, List<T> own) {
    List<T> merged = new ArrayList<>(inherited);
    Map<String, Integer> overridable = new HashMap<>();
    for (int i = 0; i < inherited.size(); i++) {
      overridable.put(key(inherited.get(i)), i);
    }
    for (T stated : own) {
      // Removed once used, so that a name declared twice in one place stays a duplicate.
      Integer index = overridable.remove(key(stated));
      if (index == null) {
        merged.add(stated);
      } else {
        merged.set(index, stated.over(withoutIdentity(merged.get(index))));
      }
    }
    return merged;
  }

  /** For a method. Another kind starts afresh, and a waiver never covers a changed colour. */
  static <T extends Overridable<T>> List<T> ofMethod(List<T> inherited, List<T> own) {
    if (own.isEmpty()) {
      return inherited;
    }
    List<T> merged = new ArrayList<>(own);
    merged.sort(
        Comparator.comparing((T stated) -> !stated.isKind())
            .thenComparing(stated -> !stated.declaration().values("when").isEmpty()));
    if (inherited.isEmpty() || !inherited.get(0).isKind()) {
      return merged;
    }
    T before = inherited.get(0);
    if (before.type().equals("Token") && merged.get(0).type().equals("Token")) {
      return byKey(inherited, merged);
    }
    if (!merged.get(0).isKind()) {
      merged.add(0, before);
    } else if (merged.get(0).type().equals(before.type())) {
      merged.set(0, merged.get(0).over(before));
    } else {
      return merged;
    }
    List<String> repinned = own.stream().filter(Overrides::isPin).map(Overrides::key).toList();
    if (!repinned.contains("Pin ")) {
      inherited.stream()
          .filter(pin -> isPin(pin) && !repinned.contains(key(pin)))
          .forEach(merged::add);
    }
    return merged;
  }

  private static boolean has(String annotation, List<? extends Overridable<?>> annotations) {
    return annotations.stream().anyMatch(stated -> stated.type().equals(annotation));
  }

  private static boolean isPin(Overridable<?> stated) {
    return stated.type().equals("Pin");
  }

  private static String key(Overridable<?> stated) {
    Declaration declaration = stated.declaration();
    String identity =
        switch (stated.type()) {
          case "Token" -> conditions(declaration);
          case "ImportTokens" ->
              declaration.value("value")
                  + " "
                  + declaration.value("mode")
                  + " "
                  + declaration.value("prefix");
          case "Recipe" ->
              Names.kebab(declaration.value("name"))
                  + " "
                  + declaration.value("slot").replaceFirst("^root$", "")
                  + conditions(declaration);
          case "Mode", "Interaction", "Condition", "Media", "Group" ->
              Names.kebab(declaration.value("name"));
          case "Pin" -> Names.kebab(declaration.value("mode"));
          case "Distinct" -> new TreeSet<>(declaration.values("value")).toString();
          default -> "";
        };
    return stated.type() + " " + identity;
  }

  private static String conditions(Declaration declaration) {
    return declaration.values("when").stream().map(Names::kebab).sorted().toList().toString();
  }

  /** A theme's name and title are its own, or it would overwrite its parent's files. */
  private static <T extends Overridable<T>> T withoutIdentity(T stated) {
    if (!stated.type().equals("Theme")) {
      return stated;
    }
    Map<String, List<String>> attributes = new HashMap<>(stated.declaration().attributes());
    attributes.keySet().removeAll(Set.of("name", "title"));
    return stated.with(new Declaration("Theme", attributes));
  }
}
