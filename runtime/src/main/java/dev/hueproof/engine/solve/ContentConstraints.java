package dev.hueproof.engine.solve;

import dev.hueproof.annotation.Direction;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.Backdrop;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Goal;
import dev.hueproof.engine.plan.State;
import dev.hueproof.engine.plan.StateGroup;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.search.Search;
import dev.hueproof.engine.search.Side;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.PinnedColor;
import dev.hueproof.model.definition.EntityDefinition.Trait;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rejects a container colour on which its text could not pass. */
record ContentConstraints(StateGroup stateGroup, List<Label> labels) {
  private static final Ramp GREYS = Ramp.of(Rgba.BLACK);

  /**
   * A content token that will be solved later and must then pass on this container, in one mode.
   *
   * @param on the indexes of the state group's states that it appears on
   * @param elsewhere its other parents, as far as they are solved
   */
  record Label(
      SolvedMode mode,
      Goal goal,
      Direction direction,
      @Nullable Rgba pin,
      List<Integer> on,
      List<Backdrop> elsewhere) {}

  static ContentConstraints of(
      StateGroup stateGroup, List<Carried> carried, List<SolvedMode> modes, Workspace work) {
    List<Label> labels = new ArrayList<>();
    for (Carried each : carried) {
      for (SolvedMode mode : modes) {
        addLabels(each, mode, work, labels);
      }
    }
    return new ContentConstraints(stateGroup, labels);
  }

  private static void addLabels(
      Carried carried, SolvedMode mode, Workspace work, List<Label> labels) {
    EntityDefinition child = carried.content();
    State state = carried.state();
    Goal goal = Goal.of(work.theme(), child, Collections.max(child.rungs()), state, mode);
    PinnedColor pinned = child.pins().get(mode.modeName());
    Rgba pin =
        pinned != null && state.isRest() && ExpressionEvaluator.isReady(pinned.color(), work)
            ? ExpressionEvaluator.evaluate(pinned.color(), mode, pinned.site(), work)
            : null;
    if (child.is(Trait.PER_PARENT)) {
      for (int i : carried.on()) {
        labels.add(new Label(mode, goal, child.direction(), pin, List.of(i), List.of()));
      }
    } else if (!carried.on().isEmpty()) {
      List<Backdrop> elsewhere = new ArrayList<>();
      for (ColoredToken parent : carried.others()) {
        for (Paint look : parent.looks(mode)) {
          Backdrop.add(look, mode, goal, elsewhere);
        }
      }
      labels.add(new Label(mode, goal, child.direction(), pin, carried.on(), elsewhere));
    }
  }

  /**
   * Whether every label can pass if the container's states have these colours.
   *
   * @param preferredSide holds labels to the side that {@code Direction.AUTO} tries first
   */
  boolean bears(List<Rgba> colors, boolean preferredSide) {
    for (Label label : labels) {
      List<Backdrop> backdrops = new ArrayList<>();
      for (int i : label.on) {
        Rgba color = colors.get(i);
        if (color.isOpaque()) {
          backdrops.add(new Backdrop(label.mode, color, label.goal));
        } else {
          for (Paint look : Paint.cover(stateGroup.plans().get(i).behind(label.mode), color)) {
            Backdrop.add(look, label.mode, label.goal, backdrops);
          }
        }
      }
      List<Side> preferred = Side.allowed(label.direction, backdrops.subList(0, 1)).subList(0, 1);
      backdrops.addAll(label.elsewhere);
      boolean passes;
      if (label.pin != null) {
        passes =
            new Search(GREYS, List.of(Side.of(label.pin, backdrops)), backdrops).accepts(label.pin);
      } else {
        List<Side> sides = preferredSide ? preferred : Side.allowed(label.direction, backdrops);
        Search search = new Search(GREYS, sides, backdrops);
        passes = search.accepts(Rgba.WHITE) || search.accepts(Rgba.BLACK);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }
}
