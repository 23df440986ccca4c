package dev.hueproof.engine;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.Member;
import dev.hueproof.model.Names;
import dev.hueproof.model.SolvedMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A token before it has a colour: its name, what it sits on and what it must reach there.
 *
 * @param stem the name without the state
 * @param parents none for a token on the mode's background
 * @param goals one for each mode; none for a token that is not checked
 */
record Plan(
    Member member,
    String stem,
    int rung,
    State state,
    List<Swatch> parents,
    Usage usage,
    List<Goal> goals) {

  static Plan unchecked(Member member, String suffix) {
    String stem = Names.kebab(member.name()) + suffix;
    return new Plan(member, stem, 0, State.REST, List.of(), Usage.DECORATIVE, List.of());
  }

  String name() {
    return state.isRest() ? stem : stem + state.suffix();
  }

  /** The name for messages, which starts as the method is spelled. */
  String label() {
    return member.name() + name().substring(Names.kebab(member.name()).length());
  }

  Plan on(List<Swatch> others) {
    return new Plan(member, stem, rung, state, others, usage, goals);
  }

  /** Every colour that can lie behind the token in these modes. */
  List<Backdrop> backdrops(List<SolvedMode> modes) {
    List<Backdrop> backdrops = new ArrayList<>();
    for (SolvedMode mode : modes) {
      Goal goal = goals.get(mode.ordinal());
      for (Rgba color : behind(mode)) {
        backdrops.add(new Backdrop(mode, color, goal));
      }
    }
    return backdrops;
  }

  List<Rgba> behind(SolvedMode mode) {
    if (parents.size() <= 1) {
      return parents.isEmpty() ? List.of(mode.modeBackground()) : parents.get(0).looks(mode);
    }
    Set<Rgba> colors = new LinkedHashSet<>();
    for (Swatch parent : parents) {
      colors.addAll(parent.looks(mode));
    }
    return new ArrayList<>(colors);
  }
}
