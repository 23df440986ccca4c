package dev.hueproof.engine.rule;

import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.GroupDefinition;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The members of a group that asks for equal lightness have it, apart from the pinned ones. */
final class EvenLightnessRule implements ProofRule {
  /** In OKLab lightness: half of what is just noticeable, and a few 8-bit steps. */
  private static final double TOLERANCE = 0.01;

  @Override
  public List<Problem> check(SolvedTheme theme, Workspace work) {
    List<Problem> problems = new ArrayList<>();
    for (GroupDefinition group : work.theme().groups()) {
      if (group.equalLightness()
          && group.members().stream().allMatch(member -> work.trusts(member.site()))) {
        work.modes().forEach(mode -> check(group, mode, work).ifPresent(problems::add));
      }
    }
    return problems;
  }

  private static Optional<Problem> check(GroupDefinition group, SolvedMode mode, Workspace work) {
    List<Finding.NamedColor> solved =
        group.members().stream()
            .filter(member -> !member.pins().containsKey(mode.modeName()))
            .map(member -> work.tokensOf(member).get(0).named(mode))
            .sorted(Comparator.comparingDouble(EvenLightnessRule::lightness))
            .toList();
    if (solved.isEmpty()) {
      return Optional.empty();
    }
    Finding.NamedColor darkest = solved.get(0);
    Finding.NamedColor lightest = solved.get(solved.size() - 1);
    return lightness(lightest) - lightness(darkest) > TOLERANCE
        ? Optional.of(
            new Problem(
                Tag.GROUP,
                group.site(),
                new Finding.UnevenLightness(mode.modeName(), group.name(), darkest, lightest)))
        : Optional.empty();
  }

  private static double lightness(Finding.NamedColor token) {
    return token.color().toOklab().lightness();
  }
}
