package dev.hueproof.processor.imports;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.imports.common.ContextChoice;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.common.ModeNames;
import dev.hueproof.text.Quotes;
import dev.hueproof.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds what an import states in vain: a mode, an exception or a file that matches nothing. */
final class RequestChecks {
  private final Set<ImportRequest> fruitful = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<ImportRequest, Set<String>> matched = new IdentityHashMap<>();

  /** Refuses a context that is stated for a mode which the theme lacks. */
  static void requireModes(ImportRequest request, List<String> modes) {
    for (String stated : request.contexts()) {
      ContextChoice choice = ContextChoice.parse(stated);
      if (!choice.isForAnyOf(modes)) {
        throw new BadFileException(
            request.file().path()
                + ": "
                + Quotes.quote(stated)
                + " is for mode "
                + choice.mode()
                + ", which the theme lacks."
                + Spelling.hint(choice.mode(), modes));
      }
    }
  }

  /** Whether the request leaves out the token of this name, which has no prefix yet. */
  boolean excepts(ImportRequest request, String name) {
    List<String> groups = request.exceptionsFor(name);
    matched.computeIfAbsent(request, any -> new HashSet<>()).addAll(groups);
    return !groups.isEmpty();
  }

  /** Records that the request gave a token, whether or not that can be represented. */
  void yielded(ImportRequest request) {
    fruitful.add(request);
  }

  /** What to tell the user, once all of the request's tokens have been seen. */
  List<String> notes(ImportRequest request, List<String> modes) {
    String path = request.file().path();
    if (!request.mode().isEmpty()
        && modes.stream().noneMatch(mode -> ModeNames.serves(request.mode(), mode))) {
      return List.of(
          path
              + " is for mode "
              + request.mode()
              + ", which the theme lacks, so nothing is imported from it.");
    }
    List<String> notes = new ArrayList<>();
    if (!fruitful.contains(request)) {
      notes.add(path + " gives the theme no tokens, so nothing is imported from it.");
    }
    request.except().stream()
        .filter(group -> !matched.getOrDefault(request, Set.of()).contains(group))
        .forEach(
            group ->
                notes.add(
                    path
                        + " has no token or group "
                        + Quotes.quote(group)
                        + ". Remove it from except."));
    return notes;
  }
}
