package dev.hueproof.engine.solve;

import dev.hueproof.annotation.Direction;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.Backdrop;
import dev.hueproof.engine.plan.Goal;
import dev.hueproof.engine.plan.Parents;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.engine.plan.State;
import dev.hueproof.engine.plan.StateGroup;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.search.Search;
import dev.hueproof.engine.search.Side;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.definition.EntityDefinition.PinnedColor;
import dev.hueproof.model.definition.EntityDefinition.Trait;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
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

  /**
   * The content that names this container in {@code on}. Waived and prunable content may fail, so
   * it is left out.
   */
  static List<EntityDefinition> contentOf(EntityDefinition container, Workspace work) {
    List<EntityDefinition> content = new ArrayList<>();
    for (EntityDefinition child : work.childrenOf(container)) {
      if (container.kind() == Kind.CONTAINER
          && child.kind() == Kind.CONTENT
          && child.waiver() == null
          && !child.is(Trait.PRUNED)) {
        content.add(child);
      }
    }
    return content;
  }

  static ContentConstraints of(
      StateGroup stateGroup,
      List<EntityDefinition> content,
      List<SolvedMode> modes,
      Workspace work) {
    List<Label> labels = new ArrayList<>();
    PlannedToken rest = stateGroup.rest();
    for (EntityDefinition child : content) {
      if (child.on().stream()
          .anyMatch(p -> names(p, rest.member(), work) && Parents.picks(p, rest))) {
        for (State state : State.of(child)) {
          modes.forEach(mode -> addLabels(stateGroup, child, state, mode, work, labels));
        }
      }
    }
    return new ContentConstraints(stateGroup, labels);
  }

  private static boolean names(EntityDefinition.Parent parent, Member container, Workspace work) {
    Member named = work.member(parent.name());
    return named != null && named.name().equals(container.name());
  }

  private static void addLabels(
      StateGroup stateGroup,
      EntityDefinition child,
      State state,
      SolvedMode mode,
      Workspace work,
      List<Label> labels) {
    Goal goal = Goal.of(work.theme(), child, Collections.max(child.rungs()), state, mode);
    PinnedColor pinned = child.pins().get(mode.modeName());
    Rgba pin =
        pinned != null && state.isRest() && ExpressionEvaluator.isReady(pinned.color(), work)
            ? ExpressionEvaluator.evaluate(pinned.color(), mode, pinned.site(), work)
            : null;
    List<Integer> on =
        IntStream.range(0, stateGroup.plans().size())
            .filter(i -> Parents.carries(stateGroup.plans().get(i), child, state))
            .boxed()
            .toList();
    if (child.is(Trait.PER_PARENT)) {
      on.forEach(
          i -> labels.add(new Label(mode, goal, child.direction(), pin, List.of(i), List.of())));
    } else if (!on.isEmpty()) {
      List<Backdrop> elsewhere =
          Parents.carrying(Parents.of(child, work), child, state).stream()
              .flatMap(parent -> parent.looks(mode).stream())
              .flatMap(paint -> paint.colors().stream())
              .map(color -> new Backdrop(mode, color, goal))
              .toList();
      labels.add(new Label(mode, goal, child.direction(), pin, on, elsewhere));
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
        for (Paint look :
            Paint.cover(stateGroup.plans().get(i).behind(label.mode), colors.get(i))) {
          Backdrop.add(look, label.mode, label.goal, backdrops);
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
