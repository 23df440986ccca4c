package dev.hueproof.processor.imports.css;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The references between tokens in all modes together. A stylesheet may have a refer to b in light
 * and b to a in dark, but a theme's references may form no cycle even across modes.
 */
final class References {
  private final Map<String, Set<String>> targets = new HashMap<>();

  /** Adds a reference, unless it would close a cycle. Returns whether it is there. */
  boolean add(String from, String to) {
    Set<String> seen = new HashSet<>(Set.of(to));
    Deque<String> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      targets.getOrDefault(open.remove(), Set.of()).stream().filter(seen::add).forEach(open::add);
    }
    if (seen.contains(from)) {
      return false;
    }
    targets.computeIfAbsent(from, any -> new HashSet<>()).add(to);
    return true;
  }
}
