package dev.hueproof.css;

import java.util.List;

/**
 * A declaration, with its value for each density and mode.
 *
 * @param byMode whether it, or anything that it refers to, differs between modes; {@code var()} is
 *     resolved where it is declared, so it must then be declared again wherever the mode changes
 * @param byDensity the same for densities
 * @param values by density, then by mode
 */
record Property(String name, boolean byMode, boolean byDensity, List<List<String>> values) {
  static Property byMode(String name, List<String> values) {
    return new Property(name, true, false, List.of(values));
  }

  String value(int density, int mode) {
    return values.get(byDensity ? density : 0).get(mode);
  }
}
