package dev.hueproof.engine.plan;

import dev.hueproof.annotation.Direction;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Pick;
import dev.hueproof.model.definition.EntityDefinition.Trait;
import dev.hueproof.model.definition.GroupDefinition;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.PaletteDefinition;
import dev.hueproof.model.definition.ValueDefinition;
import dev.hueproof.model.source.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Counts tokens and pairs before any is made or pruned, so that a runaway theme is refused at once.
 * The counts are doubles because a product may pass a long.
 */
public final class SizeLimitCheck {
  private final Workspace work;
  private final Map<String, Double> stateGroups = new HashMap<>();
  private double tokens;
  private double pairs;

  private SizeLimitCheck(Workspace work) {
    this.work = work;
  }

  /** The steps put parents before their children. */
  public static void check(List<Schedule.Step> steps, Workspace work) {
    SizeLimitCheck check = new SizeLimitCheck(work);
    for (Schedule.Step step : steps) {
      Member member = step.member();
      GroupDefinition group = step.group();
      if (group != null) {
        group.members().forEach(check::count);
      } else if (member != null && !step.scale()) {
        check.count(member);
      }
    }
  }

  private void count(Member member) {
    if (work.isOversized()) {
      return;
    }
    if (member instanceof EntityDefinition entity) {
      countEntity(entity);
    } else if (member instanceof PaletteDefinition palette) {
      tokens += 1 + palette.scaleSize();
    } else {
      tokens += member instanceof ValueDefinition value ? Math.max(1, value.steps().size()) : 1;
    }
    if (tokens > Limits.TOKENS) {
      refuse(member, tokens, "tokens", Limits.TOKENS);
    } else if (pairs > Limits.PAIRS) {
      refuse(member, pairs, "pairs to prove", Limits.PAIRS);
    }
  }

  private void countEntity(EntityDefinition entity) {
    double parents = 0;
    double slots = 0;
    for (EntityDefinition.Parent on : entity.on()) {
      if (work.member(on.name()) instanceof EntityDefinition parent) {
        double picked =
            stateGroups.getOrDefault(parent.name(), 0.0)
                / (on.pick() == Pick.ALL ? 1 : parent.rungs().size());
        parents += picked * State.count(parent);
        slots += entity.is(Trait.PER_PARENT) ? picked * slotsOn(parent, entity) : 0;
      }
    }
    double perSlot =
        (double) entity.rungs().size()
            * Math.max(1, entity.colors().size())
            * (entity.direction() == Direction.BOTH ? 2 : 1);
    stateGroups.put(entity.name(), perSlot * Math.max(1, slots));
    tokens += perSlot * Math.max(1, slots) * State.count(entity);
    pairs += perSlot * State.count(entity) * parents * work.modes().size();
  }

  private static long slotsOn(EntityDefinition parent, EntityDefinition child) {
    return State.of(parent).stream()
        .map(state -> state.unknownTo(child))
        .filter(state -> !state.isExempt())
        .distinct()
        .count();
  }

  private void refuse(Member member, double count, String noun, int limit) {
    work.refuse(
        member.site(),
        String.format(
            Locale.ROOT,
            "%s() would bring the theme to %,.0f %s, and it has at most %,d. Give it fewer parents, rungs, colours or states.",
            member.name(),
            count,
            noun,
            limit));
  }
}
