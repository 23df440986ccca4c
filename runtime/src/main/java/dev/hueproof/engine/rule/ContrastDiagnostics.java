package dev.hueproof.engine.rule;

import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Fit;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.Backdrop;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Goal;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.search.Search;
import dev.hueproof.engine.search.Side;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.PinnedColor;
import dev.hueproof.model.definition.EntityDefinition.Trait;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.problem.Advice;
import dev.hueproof.model.problem.Advice.Obstacle;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedMode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the facts of one token's failure in one mode, and looks for a way out.
 *
 * @param failing its pairs that fall short, the worst first
 */
record ContrastDiagnostics(
    ColoredToken token, SolvedMode mode, List<Pair> failing, Workspace work) {
  Problem problem(int unreported) {
    Pair worst = failing.get(0);
    Finding.Floor floor = Requirement.describeFloor(worst.usage(), mode.definition().level());
    boolean atFloor = !worst.exempt() && worst.required().ratio() == floor.ratio();
    PinnedColor pin = token.plan().state().isRest() ? pinIn(mode) : null;
    return new Problem(
        Tag.CONTRAST,
        pin == null ? token.plan().member().site() : pin.site(),
        new Finding.Shortfall(
            mode.modeName(),
            token.named(mode),
            failing.stream().map(this::reading).toList(),
            atFloor ? Optional.of(floor) : Optional.empty(),
            pin == null ? adviseSolved() : advisePinned(pin),
            unreported));
  }

  private Finding.Reading reading(Pair pair) {
    ColoredToken parent = pair.background().isEmpty() ? null : work.token(pair.background());
    Finding.NamedColor background =
        parent == null
            ? new Finding.NamedColor("", "the background", pair.behind())
            : new Finding.NamedColor(
                parent.plan().member().name(), parent.plan().label(), pair.behind());
    return new Finding.Reading(
        background, pair.ratio(), pair.lc(), pair.required().ratio(), pair.required().lc());
  }

  private Advice advisePinned(PinnedColor pin) {
    boolean fixed =
        token.plan().member() instanceof EntityDefinition entity && entity.is(Trait.FIXED);
    Rgba nearest = nearestPassing(fixed ? work.modes() : List.of(mode));
    if (nearest == null) {
      return noRoom();
    }
    boolean breaksAnotherMode =
        work.modes().stream()
            .filter(other -> pin.equals(pinIn(other)))
            .anyMatch(other -> !search(List.of(other), nearest).accepts(nearest));
    return new Advice.NearestPassing(nearest, breaksAnotherMode);
  }

  private Advice adviseSolved() {
    if (!(token.plan().member() instanceof EntityDefinition entity) || entity.on().isEmpty()) {
      return Obstacle.NO_ROOM_ON_BACKGROUND;
    }
    if (nearestPassing(List.of(mode)) == null) {
      return noRoom();
    }
    if (entity.is(Trait.FIXED)) {
      return Obstacle.FIXED_ACROSS_MODES;
    }
    return entity.fit() == Fit.EXTREME && entity.direction() == Direction.AUTO
        ? Obstacle.NEITHER_BLACK_NOR_WHITE
        : Obstacle.WRONG_SIDE;
  }

  private Advice noRoom() {
    return token.plan().parents().size() > 1
        ? Obstacle.NO_ROOM_ON_ALL_PARENTS
        : Obstacle.NO_ROOM_ON_PARENT;
  }

  private @Nullable Rgba nearestPassing(List<SolvedMode> modes) {
    Rgba seen = token.in(mode).over(failing.get(0).behind());
    return search(modes, seen).nearest(seen.luminance(), Goal::required);
  }

  private Search search(List<SolvedMode> modes, Rgba from) {
    List<Backdrop> backdrops = token.plan().backdrops(modes);
    return new Search(Ramp.of(from), Side.allowed(Direction.AUTO, backdrops), backdrops);
  }

  private @Nullable PinnedColor pinIn(SolvedMode which) {
    return token.plan().member() instanceof EntityDefinition entity
        ? entity.pins().get(which.modeName())
        : null;
  }
}
