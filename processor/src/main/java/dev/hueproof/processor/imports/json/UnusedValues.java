package dev.hueproof.processor.imports.json;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.imports.common.ContextChoice;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.json.TokenTree.Leaf;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import dev.hueproof.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds what a theme's modes leave of a file. It reads the file under each context that might have
 * been chosen, and compares, so it needs to know nothing of the file's dialect.
 */
final class UnusedValues {
  private final JsonImport file;
  private final List<Selection> modes;
  private final ChoiceNotes notes;
  private final Map<String, Modifier> modifiers = new LinkedHashMap<>();
  private final Set<List<Object>> used = new HashSet<>();
  private final Set<Map<String, Set<String>>> tried = new HashSet<>();

  private UnusedValues(JsonImport file, List<Selection> modes, ChoiceNotes notes) {
    this.file = file;
    this.modes = modes;
    this.notes = notes;
    for (Selection mode : modes) {
      mode.choices()
          .met()
          .forEach((name, modifier) -> modifiers.merge(name, modifier, Modifier::plus));
      tried.add(mode.choices().taken());
    }
  }

  /**
   * The values that none of the modes takes, unless the import states that choice.
   *
   * @param notes gets the contexts to state
   * @throws BadFileException if a stated context matches nothing
   */
  static List<TokenCandidate> of(JsonImport file, List<Selection> modes, ChoiceNotes notes) {
    UnusedValues unused = new UnusedValues(file, modes, notes);
    file.request().contexts().forEach(unused::check);
    Set<TokenCandidate> strays = new LinkedHashSet<>(file.dialect().unreachable());
    modes.forEach(mode -> strays.addAll(mode.unreadOfGroups()));
    unused.modifiers.values().forEach(modifier -> strays.addAll(unused.of(modifier)));
    return List.copyOf(strays);
  }

  private void check(String stated) {
    ContextChoice choice = ContextChoice.parse(stated);
    String path = file.request().file().path();
    Modifier modifier = modifiers.get(Names.kebab(choice.modifier()));
    if (modifier == null || choice.context().isEmpty()) {
      throw new BadFileException(
          path
              + ": "
              + Quotes.quote(stated)
              + " is not modifier=context for this file."
              + (modifiers.isEmpty()
                  ? " It has nothing to choose from."
                  : Spelling.hint(choice.modifier(), modifiers.keySet())));
    }
    boolean meansBase =
        choice.context().equals("light")
            && modifier.name().equals(Modifier.MODE)
            && modifier.contexts().contains(Modifier.BASE);
    if (modifier.exactly(choice.context()).isEmpty() && !meansBase) {
      throw new BadFileException(
          path
              + ": modifier "
              + modifier.name()
              + " has no context "
              + Quotes.quote(choice.context())
              + "."
              + Spelling.hint(choice.context(), modifier.contexts()));
    }
  }

  private List<TokenCandidate> of(Modifier modifier) {
    String name = modifier.name();
    List<Selection> open =
        modes.stream()
            .filter(
                mode -> mode.choices().met().containsKey(name) && !mode.choices().isStated(name))
            .toList();
    Map<String, String> places = new LinkedHashMap<>();
    Map<String, Set<String>> contextsByToken = new HashMap<>();
    Set<String> lacking = new LinkedHashSet<>();
    for (String context : modifier.contexts()) {
      for (Selection mode : open) {
        Map<String, Set<String>> combination = new HashMap<>(mode.choices().taken());
        combination.put(name, Set.of(context));
        try {
          if (tried.add(combination)) {
            Selection other = file.under(mode.choices().stating(name, context));
            for (Leaf leaf : other.leaves().stream().filter(this::isNew).toList()) {
              places.putIfAbsent(leaf.name(), other.place(leaf));
              contextsByToken
                  .computeIfAbsent(leaf.name(), any -> new LinkedHashSet<>())
                  .add(context);
              lacking.add(context);
            }
          }
        } catch (BadFileException unreadable) {
          // A fault in a context that no mode takes must not stop the import.
          lacking.add(context);
        }
      }
    }
    notes.add(
        file.request().file().path(),
        name,
        open.stream().map(Selection::choices).toList(),
        lacking);
    List<TokenCandidate> strays = new ArrayList<>();
    places.forEach(
        (token, place) ->
            strays.add(
                JsonTokens.leftOut(
                    token,
                    place,
                    "no mode of the theme takes its value for "
                        + String.join(", ", contextsByToken.getOrDefault(token, Set.of())))));
    return strays;
  }

  private boolean isNew(Leaf leaf) {
    if (used.isEmpty()) {
      modes.forEach(mode -> mode.leaves().forEach(each -> used.add(each.essence())));
    }
    return !used.contains(leaf.essence());
  }
}
