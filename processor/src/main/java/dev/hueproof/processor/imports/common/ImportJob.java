package dev.hueproof.processor.imports.common;

import java.util.List;
import java.util.Set;

/**
 * All that one theme imports.
 *
 * @param modes the theme's, in kebab-case, the default first
 * @param notes collects the choices that readers make for the user
 */
public record ImportJob(List<ImportRequest> requests, List<String> modes, Set<String> notes) {
  /** The requests that apply in a mode, in order. */
  public List<ImportRequest> requestsFor(String mode) {
    return requests.stream()
        .filter(each -> each.mode().isEmpty() || ModeNames.serves(each.mode(), mode))
        .toList();
  }
}
