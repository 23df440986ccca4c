package dev.hueproof.engine.solve;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Tint;
import dev.hueproof.model.definition.GroupDefinition;
import dev.hueproof.model.definition.PaletteDefinition;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the ramp of each member of a group, from the group's candidates and the members' own. */
final class GroupCandidates {
  private GroupCandidates() {}

  /**
   * The ramps by member and mode. The default mode decides, so a role keeps its hue in every mode.
   */
  static List<List<Ramp>> cast(GroupDefinition group, Workspace work) {
    List<List<Ramp>> ramps = new ArrayList<>();
    group.members().forEach(member -> ramps.add(EntityRamps.of(member, work).get(0)));
    List<List<Ramp>> pool = pool(group, work);
    int candidates = pool.size();
    List<Integer> open = new ArrayList<>();
    List<ColorAssignment.Role> roles = new ArrayList<>();
    List<Rgba> pins = new ArrayList<>();
    SolvedMode first = work.modes().get(0);
    for (int i = 0; i < ramps.size(); i++) {
      EntityDefinition member = group.members().get(i);
      EntityDefinition.PinnedColor pin = member.pins().get(first.modeName());
      if (pin != null && member.pins().size() == work.modes().size()) {
        pins.add(ExpressionEvaluator.evaluate(pin.color(), first, pin.site(), work));
        continue;
      }
      boolean hasOwn = !member.colors().isEmpty();
      open.add(i);
      roles.add(
          new ColorAssignment.Role(member.range(), hasOwn ? ramps.get(i).get(0).source() : null));
      if (hasOwn) {
        pool.add(ramps.get(i));
      }
    }
    if (candidates > 0) {
      List<Rgba> colors = pool.stream().map(byMode -> byMode.get(0).source()).toList();
      int[] taken = ColorAssignment.of(roles, colors, candidates, pins);
      for (int role = 0; role < taken.length; role++) {
        ramps.set(open.get(role), pool.get(taken[role]));
      }
    }
    return ramps;
  }

  /** Sorted, so that the order in which candidates are written decides nothing. */
  private static List<List<Ramp>> pool(GroupDefinition group, Workspace work) {
    Map<Integer, List<Ramp>> byColor = new TreeMap<>();
    for (Tint candidate : group.candidates()) {
      for (ColorExpression color : colors(candidate, group, work)) {
        List<Ramp> byMode =
            work.modes().stream()
                .map(
                    mode ->
                        Ramp.of(
                            ExpressionEvaluator.evaluate(color, mode, group.site(), work)
                                .withAlpha(1)))
                .toList();
        byColor.putIfAbsent(byMode.get(0).source().argb(), byMode);
      }
    }
    if (!work.trusts(group.site())) {
      group.members().forEach(member -> work.distrust(member.site()));
    }
    return new ArrayList<>(byColor.values());
  }

  private static List<ColorExpression> colors(
      Tint candidate, GroupDefinition group, Workspace work) {
    String name = candidate.palette();
    if (name.isEmpty()) {
      return List.of(candidate.color());
    }
    if (work.member(name) instanceof PaletteDefinition palette) {
      return palette.stops();
    }
    work.rejectReference(group.site(), EntityRamps.noPalette(name, work));
    return List.of();
  }
}
