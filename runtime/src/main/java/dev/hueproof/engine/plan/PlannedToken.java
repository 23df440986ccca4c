package dev.hueproof.engine.plan;

import dev.hueproof.annotation.Usage;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.text.Names;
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
public record PlannedToken(
    Member member,
    String stem,
    int rung,
    State state,
    List<ColoredToken> parents,
    Usage usage,
    List<Goal> goals) {

  public static PlannedToken unchecked(Member member, String suffix) {
    String stem = Names.kebab(member.name()) + suffix;
    return new PlannedToken(member, stem, 0, State.REST, List.of(), Usage.DECORATIVE, List.of());
  }

  public String name() {
    return state.isRest() ? stem : stem + state.suffix();
  }

  /** The name for messages, which starts as the method is spelled. */
  public String label() {
    return member.name() + name().substring(Names.kebab(member.name()).length());
  }

  PlannedToken on(List<ColoredToken> others) {
    return new PlannedToken(member, stem, rung, state, others, usage, goals);
  }

  /** Every colour that can lie behind the token in these modes. */
  public List<Backdrop> backdrops(List<SolvedMode> modes) {
    List<Backdrop> backdrops = new ArrayList<>();
    for (SolvedMode mode : modes) {
      Goal goal = goals.get(mode.ordinal());
      for (Paint paint : behind(mode)) {
        Backdrop.add(paint, mode, goal, backdrops);
      }
    }
    return backdrops;
  }

  /** The backdrops of a token that has the same parents, with this token's goals. */
  public List<Backdrop> withOwnGoals(List<Backdrop> others) {
    List<Backdrop> backdrops = new ArrayList<>(others.size());
    for (Backdrop other : others) {
      backdrops.add(
          new Backdrop(
              other.mode(), other.color(), other.luminance(), goals.get(other.mode().ordinal())));
    }
    return backdrops;
  }

  /** What its contrast is measured on: its parents, or with none the mode's background. */
  public List<Paint> behind(SolvedMode mode) {
    if (parents.size() <= 1) {
      return parents.isEmpty()
          ? List.of(Paint.solid(mode.modeBackground()))
          : parents.get(0).looks(mode);
    }
    Set<Paint> colors = new LinkedHashSet<>();
    for (ColoredToken parent : parents) {
      colors.addAll(parent.looks(mode));
    }
    return new ArrayList<>(colors);
  }
}
