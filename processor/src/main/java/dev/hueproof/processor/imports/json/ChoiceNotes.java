package dev.hueproof.processor.imports.json;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells the user which contexts were left out, and how to state the choice. Files that need the
 * same statement share a note, because a design system may have a hundred of them.
 */
final class ChoiceNotes {
  private record Advice(String modifier, boolean guessed, String statement) {}

  private record Note(Set<String> places, Set<String> leftOut) {}

  private final Set<String> notes;
  private final Map<Advice, Note> byAdvice = new HashMap<>();

  ChoiceNotes(Set<String> notes) {
    this.notes = notes;
  }

  /**
   * Adds a note, if a context was a guess or some were left out.
   *
   * @param modes the choices of the modes for which the import states no context
   */
  void add(String path, String modifier, List<Choices> modes, Set<String> leftOut) {
    Optional<String> guessed =
        modes.stream().flatMap(mode -> Stream.ofNullable(mode.guesses().get(modifier))).findFirst();
    if (guessed.isEmpty() && leftOut.isEmpty()) {
      return;
    }
    Advice advice = new Advice(modifier, guessed.isPresent(), statement(modifier, modes));
    Note note =
        byAdvice.computeIfAbsent(
            advice, any -> new Note(new LinkedHashSet<>(), new LinkedHashSet<>()));
    notes.remove(text(advice, note));
    note.places.add(guessed.orElse(path));
    note.leftOut.addAll(leftOut);
    notes.add(text(advice, note));
  }

  private static String text(Advice advice, Note note) {
    return String.join(", ", note.places)
        + ": modifier "
        + advice.modifier
        + (advice.guessed
            ? " has no default and lacks a mode's name, so its context is a guess"
            : " has contexts that no mode takes")
        + (note.leftOut.isEmpty() ? "" : ". Left out: " + String.join(", ", note.leftOut))
        + ". State the choice with contexts = "
        + advice.statement
        + ".";
  }

  /** The value of {@code contexts} that states what the modes took. */
  private static String statement(String modifier, List<Choices> modes) {
    Map<String, String> taken = new LinkedHashMap<>();
    modes.forEach(
        mode ->
            taken.put(
                mode.mode(),
                modifier + "=" + closest(mode.taken().getOrDefault(modifier, Set.of()))));
    return Set.copyOf(taken.values()).size() == 1
        ? "\"" + taken.values().iterator().next() + "\""
        : taken.entrySet().stream()
            .map(each -> "\"" + each.getKey() + ":" + each.getValue() + "\"")
            .collect(Collectors.joining(", ", "{", "}"));
  }

  /** Of the contexts that a mode's tokens took, the one that says most about the mode. */
  private static String closest(Set<String> taken) {
    return taken.stream()
        .max(
            Comparator.comparingInt(
                context -> context.equals(Modifier.BASE) ? 0 : context.length()))
        .orElse(Modifier.BASE);
  }
}
