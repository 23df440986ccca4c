package dev.hueproof.model.source;

import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * How the values of a key are compared. A key is an attribute that tells repeated annotations
 * apart, as {@code name} does for {@code Mode}.
 */
public enum KeyMatch {
  /** The attribute is not a key. */
  NONE,
  /** One text, letter for letter. Stating the default is the same as stating nothing. */
  TEXT,
  /** Texts, letter for letter, in any order and ignoring repeats. */
  TEXT_SET,
  /** One name in any spelling, so {@code highContrast} matches {@code high-contrast}. */
  NAME,
  /** Names in any spelling and any order. */
  NAME_LIST;

  /** Writes the values so that those which match come out equal. */
  String normalize(List<String> values, List<String> defaults) {
    if (this == TEXT_SET) {
      return new TreeSet<>(values).toString();
    }
    if (this == NAME_LIST) {
      List<String> names = new ArrayList<>();
      for (String value : values) {
        names.add(Names.kebab(value));
      }
      names.sort(null);
      return names.toString();
    }
    if (this == NONE || values.isEmpty() || values.equals(defaults)) {
      return "";
    }
    return this == NAME ? Names.kebab(values.get(0)) : values.get(0);
  }
}
