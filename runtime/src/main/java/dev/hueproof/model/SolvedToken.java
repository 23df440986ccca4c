package dev.hueproof.model;

import dev.hueproof.color.Rgba;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A colour that ships.
 *
 * @param values one for each mode
 * @param pairs what was measured of it as a foreground, mode by mode
 * @param aliases for each mode, the token that it is written as a reference to; or none at all
 */
public record SolvedToken(
    String name, Member member, List<Rgba> values, List<Pair> pairs, List<String> aliases) {
  /** The token that it is written as a reference to in a mode, or empty. */
  public String aliasIn(SolvedMode mode) {
    return aliases.isEmpty() ? "" : aliases.get(mode.ordinal());
  }

  /** The values as a token table takes them. */
  public String hexes() {
    return values.stream().map(Rgba::hex).collect(Collectors.joining(" "));
  }

  /** The backgrounds on which it passes in every mode without being exempt. */
  public List<String> provenOn() {
    Map<String, Boolean> proven = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      proven.merge(pair.background(), pair.passes() && !pair.exempt(), Boolean::logicalAnd);
    }
    return proven.keySet().stream().filter(proven::get).toList();
  }

  /** The reason for which its shortfalls are accepted, if they are. */
  public @Nullable String waiver() {
    return member instanceof EntityDefinition entity ? entity.waiver() : null;
  }
}
