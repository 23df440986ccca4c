package dev.hueproof.engine.rule;

import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.proof.Checker;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every token has the contrast that it requires on each of its parents, unless it is waived. */
final class ContrastRule implements ProofRule {
  /** A method with hundreds of failing tokens has one cause, and a few examples show it. */
  private static final int MOST_REPORTED = 8;

  @Override
  public List<Problem> check(SolvedTheme theme, Workspace work) {
    Map<String, List<ContrastDiagnostics>> byMethod = new LinkedHashMap<>();
    for (SolvedToken solved : theme.tokens()) {
      Member member = solved.member();
      if (solved.waiver() != null || !work.trusts(member.site())) {
        continue;
      }
      ColoredToken token = work.token(solved);
      // A token on the mode's background is measured too, but that is no pair of two tokens.
      List<Pair> pairs =
          solved.pairs().isEmpty() ? Checker.measure(token, work.modes()) : solved.pairs();
      if (allPass(pairs)) {
        continue;
      }
      for (SolvedMode mode : work.modes()) {
        List<Pair> failing = failing(pairs, mode);
        if (!failing.isEmpty() && work.trusts(mode.definition().site())) {
          byMethod
              .computeIfAbsent(member.name(), name -> new ArrayList<>())
              .add(new ContrastDiagnostics(token, mode, failing, work));
        }
      }
    }
    List<Problem> problems = new ArrayList<>();
    for (List<ContrastDiagnostics> failures : byMethod.values()) {
      int shown = Math.min(MOST_REPORTED, failures.size());
      for (int i = 0; i < shown; i++) {
        problems.add(failures.get(i).problem(i == shown - 1 ? failures.size() - shown : 0));
      }
    }
    return problems;
  }

  private static boolean allPass(List<Pair> pairs) {
    for (Pair pair : pairs) {
      if (!pair.passes()) {
        return false;
      }
    }
    return true;
  }

  /** The worst first. */
  private static List<Pair> failing(List<Pair> pairs, SolvedMode mode) {
    List<Pair> failing = new ArrayList<>();
    for (Pair pair : pairs) {
      if (pair.mode().ordinal() == mode.ordinal() && !pair.passes()) {
        failing.add(pair);
      }
    }
    if (failing.size() > 1) {
      failing.sort(Comparator.comparingDouble(Pair::margin));
    }
    return failing;
  }
}
