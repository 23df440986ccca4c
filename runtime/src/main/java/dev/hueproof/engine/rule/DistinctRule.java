package dev.hueproof.engine.rule;

import dev.hueproof.color.Oklab;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Vision;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.DistinctSet;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.PaletteDefinition;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import java.util.ArrayList;
import java.util.List;

/** The colours of each distinct set can be told apart, also with a colour-vision deficiency. */
final class DistinctRule implements ProofRule {
  /** Far more than anyone can tell apart, and few enough to compare each with each. */
  private static final int MOST_COLORS = 256;

  private static final int MOST_REPORTED = 4;

  @Override
  public List<Problem> check(SolvedTheme theme, Workspace work) {
    List<Problem> problems = new ArrayList<>();
    work.theme().distinctSets().forEach(set -> check(set, work, problems));
    return problems;
  }

  private static void check(DistinctSet set, Workspace work, List<Problem> problems) {
    List<ColoredToken> tokens = new ArrayList<>();
    boolean sound = true;
    for (String name : set.methods()) {
      Member member = work.member(name);
      sound &= member != null && work.trusts(member.site());
      if (member == null) {
        problems.add(
            new Problem(
                Tag.REFERENCE,
                set.site(),
                new Finding.UnknownName(Sought.COLOR, name, work.memberNames(any -> true))));
      } else {
        work.tokensOf(member).stream()
            .filter(token -> token.plan().state().isRest())
            .limit(member instanceof PaletteDefinition ? 1 : Long.MAX_VALUE)
            .forEach(tokens::add);
      }
    }
    if (sound && (tokens.size() < 2 || tokens.size() > MOST_COLORS)) {
      problems.add(
          new Problem(
              Tag.ATTRIBUTE,
              set.site(),
              "a distinct set has 2 to "
                  + MOST_COLORS
                  + " colours, but this has "
                  + tokens.size()
                  + "."));
    } else if (sound) {
      for (SolvedMode mode : work.modes()) {
        alike(tokens, mode, set.difference()).stream()
            .limit(MOST_REPORTED)
            .forEach(pair -> problems.add(new Problem(Tag.DISTINCT, set.site(), pair)));
      }
    }
  }

  /** The pairs that are too alike, each under the first kind of vision in which it is. */
  private static List<Finding> alike(List<ColoredToken> tokens, SolvedMode mode, double least) {
    List<Finding> alike = new ArrayList<>();
    boolean[][] found = new boolean[tokens.size()][tokens.size()];
    for (Vision vision : Vision.values()) {
      List<Oklab> seen =
          tokens.stream().map(token -> vision.simulate(look(token, mode)).toOklab()).toList();
      for (int i = 0; i < seen.size(); i++) {
        for (int j = i + 1; j < seen.size(); j++) {
          double difference = seen.get(i).distanceTo(seen.get(j));
          if (difference < least && !found[i][j]) {
            found[i][j] = true;
            alike.add(
                new Finding.TooAlike(
                    mode.modeName(),
                    tokens.get(i).named(mode),
                    tokens.get(j).named(mode),
                    vision,
                    difference,
                    least));
          }
        }
      }
    }
    return alike;
  }

  private static Rgba look(ColoredToken token, SolvedMode mode) {
    return token.looks(mode).get(0).expected();
  }
}
