package dev.hueproof.model.solved;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.Member;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A colour that ships.
 *
 * @param values one for each mode
 * @param pairs what was measured of it as a foreground, mode by mode
 * @param aliases for each mode, the token that it is written as a reference to; or none at all
 * @param looks for each mode, how it shows over what lies behind it; none if it is always opaque
 */
public record SolvedToken(
    String name,
    Member member,
    List<Rgba> values,
    List<Pair> pairs,
    List<String> aliases,
    List<List<Paint>> looks) {
  /** The token that it is written as a reference to in a mode, or empty. */
  public String aliasIn(SolvedMode mode) {
    return aliases.isEmpty() ? "" : aliases.get(mode.ordinal());
  }

  /** The values as a token table takes them. */
  public String hexes() {
    StringJoiner hexes = new StringJoiner(" ");
    for (Rgba value : values) {
      hexes.add(value.hex());
    }
    return hexes.toString();
  }

  /** The backgrounds on which it passes in every mode without being exempt. */
  public List<String> provenOn() {
    Set<String> proven = new LinkedHashSet<>();
    for (Pair pair : pairs) {
      proven.add(pair.background());
    }
    for (Pair pair : pairs) {
      if (!pair.passes() || pair.exempt()) {
        proven.remove(pair.background());
      }
    }
    return new ArrayList<>(proven);
  }

  /** The reason for which its shortfalls are accepted, if they are. */
  public @Nullable String waiver() {
    return member instanceof EntityDefinition entity ? entity.waiver() : null;
  }
}
