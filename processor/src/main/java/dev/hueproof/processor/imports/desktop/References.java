package dev.hueproof.processor.imports.desktop;

import dev.hueproof.model.source.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Works out each named value once, and stops at cycles and at nesting without end. */
final class References<V> {
  private final Map<String, V> values = new HashMap<>();
  private final Map<String, IllegalArgumentException> faults = new HashMap<>();
  private final List<String> path = new ArrayList<>();
  private int depth;

  /** Throws {@link IllegalArgumentException} if the work does, or if the name leads to itself. */
  V follow(String name, Supplier<V> work) {
    V known = values.get(name);
    if (known != null) {
      return known;
    }
    IllegalArgumentException fault = faults.get(name);
    if (fault != null) {
      throw fault;
    }
    if (path.contains(name)) {
      String cycle = String.join(" -> ", path.subList(path.indexOf(name), path.size()));
      throw new IllegalArgumentException(cycle + " -> " + name + " is a cycle");
    }
    path.add(name);
    try {
      V value = work.get();
      values.put(name, value);
      return value;
    } catch (IllegalArgumentException e) {
      faults.put(name, e);
      throw e;
    } finally {
      path.remove(path.size() - 1);
    }
  }

  /** Does work one level further down, in a function or behind a reference. */
  V nested(Supplier<V> work) {
    if (depth >= Limits.REFERENCE_DEPTH) {
      throw new IllegalArgumentException(
          "it leads through more than " + Limits.REFERENCE_DEPTH + " references and functions");
    }
    depth++;
    try {
      return work.get();
    } finally {
      depth--;
    }
  }
}
