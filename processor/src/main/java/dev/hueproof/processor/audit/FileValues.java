package dev.hueproof.processor.audit;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.ImportedTokens;
import dev.hueproof.processor.imports.ImportedTokens.Skipped;
import dev.hueproof.processor.imports.TokenSurvey;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The colours that one file sets, as it writes them.
 *
 * @param values those of a later mode only where they differ from the first's
 * @param names those of all its tokens, colours or not
 * @param sources the paths of the files that hold them
 */
record FileValues(TextFile file, Map<Slot, Value> values, Set<String> names, Set<String> sources) {
  /** A token in a mode. The mode is empty for the one that needs no choosing. */
  record Slot(String mode, String name) {}

  /** A value. Its text is its place if it refers to another file. */
  record Value(String text, String place) {}

  static FileValues of(TextFile file, TokenSurvey alone) {
    Map<Slot, Value> values = new LinkedHashMap<>();
    alone
        .modes()
        .forEach(
            (name, tokens) -> {
              String mode = name.matches("default|light") ? "" : name;
              colors(tokens)
                  .forEach(
                      (token, value) -> {
                        if (!value.equals(values.get(new Slot("", token)))) {
                          values.putIfAbsent(new Slot(mode, token), value);
                        }
                      });
            });
    return new FileValues(
        file,
        values,
        alone.modes().values().stream()
            .flatMap(
                tokens ->
                    Stream.concat(
                        tokens.places().keySet().stream(),
                        tokens.skipped().stream().map(Skipped::name)))
            .collect(Collectors.toSet()),
        values.values().stream()
            .map(value -> value.place.replaceFirst(":\\d+$", ""))
            .collect(Collectors.toSet()));
  }

  /** The colours of a mode, and the skipped tokens that may be colours. */
  static Map<String, Value> colors(ImportedTokens tokens) {
    Map<String, Value> colors = new LinkedHashMap<>();
    for (MethodSource method : tokens.methods()) {
      if (method.returnType().equals(Rgba.class.getName())) {
        colors.put(
            method.name(),
            new Value(
                method.annotations().get(0).value(Attribute.VALUE),
                tokens.places().getOrDefault(method.name(), "")));
      }
    }
    for (Skipped skipped : tokens.skipped()) {
      if (Side.mayBeColor(skipped.name(), skipped.reason())) {
        colors.putIfAbsent(skipped.name(), new Value(skipped.place(), skipped.place()));
      }
    }
    return colors;
  }

  /** Whether both files set one colour, and differently. */
  boolean rivals(FileValues other) {
    return values.entrySet().stream()
        .anyMatch(
            each -> {
              Value theirs = other.values.get(each.getKey());
              return theirs != null && !theirs.text.equals(each.getValue().text);
            });
  }

  /** Whether this file sets most of the other's colours, and so is an alternative to it. */
  boolean replaces(FileValues other) {
    return rivals(other)
        && other.values.keySet().stream().filter(values::containsKey).count() * 2
            > other.values.size();
  }

  /** Whether nothing of the other file would show under this one. */
  boolean hides(FileValues other) {
    return rivals(other)
        && names.containsAll(other.names)
        && values.keySet().containsAll(other.values.keySet());
  }

  /** Whether it sets colours only for modes that must be chosen, as under {@code .dark}. */
  boolean isOverlay() {
    return !values.isEmpty() && values.keySet().stream().noneMatch(slot -> slot.mode.isEmpty());
  }

  /** Whether some of its colours come from the other file, as those of a resolver do. */
  boolean bringsIn(FileValues other) {
    return sources.contains(other.file.path());
  }
}
