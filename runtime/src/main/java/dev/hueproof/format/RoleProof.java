package dev.hueproof.format;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.proof.Verdict;
import dev.hueproof.engine.proof.Verdict.Outcome;
import dev.hueproof.format.RoleTable.RolePair;
import dev.hueproof.model.problem.FormatFault.TranslucentRoles;
import dev.hueproof.model.problem.FormatFault.UnprovenPair;
import dev.hueproof.model.problem.FormatFault.UnprovenPairs;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.theme.ActiveTheme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** States the pairs of a {@link RoleTable} to the {@link Proof}, in one mode. */
final class RoleProof {

  private final RoleTable table;
  private final ActiveTheme active;
  private final SolvedTheme solved;
  private final SolvedMode mode;
  private final Proof proof;
  private final RoleClaims claims;

  RoleProof(RoleTable table, ActiveTheme active) {
    this.solved = active.theme().solved();
    this.table = table;
    this.active = active;
    this.mode = solved.modes().get(active.mode().ordinal());
    this.proof = new Proof(solved);
    this.claims = new RoleClaims(table, active);
  }

  /** Throws a {@link FormatException} unless every pair holds in each of these modes. */
  static void require(RoleTable table, List<ActiveTheme> modes) {
    // Many pairs of variables have the same roles, and roles are what a theme's author can change.
    Map<String, UnprovenPair> worst = new LinkedHashMap<>();
    for (ActiveTheme mode : modes) {
      RoleProof each = new RoleProof(table, mode);
      if (table.setting("colors").equals("opaque")) {
        each.requireOpaque();
      }
      for (RolePair pair : table.pairs()) {
        for (UnprovenPair failure : each.failures(pair)) {
          worst.merge(
              failure.roles() + failure.usage(),
              failure,
              (first, next) -> next.ratio() < first.ratio() ? next : first);
        }
      }
    }
    if (!worst.isEmpty()) {
      throw new FormatException(
          new UnprovenPairs(modes.get(0).theme().name(), List.copyOf(worst.values())));
    }
  }

  private void requireOpaque() {
    List<String> methods =
        table.roles().stream()
            .filter(role -> !active.color(role).isOpaque())
            .map(role -> proof.color(role).orElseThrow().method())
            .distinct()
            .toList();
    if (!methods.isEmpty()) {
      throw new FormatException(
          new TranslucentRoles(active.theme().name(), mode.modeName(), methods));
    }
  }

  private List<UnprovenPair> failures(RolePair pair) {
    List<UnprovenPair> failures = new ArrayList<>();
    for (Claim claim : claims.of(pair)) {
      Verdict verdict = proof.judge(claim, mode);
      if (!verdict.holds() && !isExcused(claim, verdict)) {
        String preset = table.setting("preset");
        Claim inRoles = claims.inRoles(pair, claim);
        failures.add(
            new UnprovenPair(
                RoleLayers.describe(inRoles),
                pair.label().replaceAll("\\*\\.?", ""),
                claim.usage(),
                mode.modeName(),
                verdict.measured().ratio(),
                verdict.measured().required().ratio(),
                new Remedies(solved, proof, mode, preset).of(inRoles, verdict.outcome())));
      }
    }
    return failures;
  }

  private boolean isExcused(Claim claim, Verdict verdict) {
    boolean undeclared =
        verdict.outcome() == Outcome.UNDECLARED
            || (verdict.outcome() == Outcome.WEAKER_USAGE && claim.usage() == Usage.UI);
    if (undeclared && table.setting("undeclared").equals("measured")) {
      return verdict.measured().passes();
    }
    return table.setting("waivers").equals("honoured")
        && (verdict.outcome() == Outcome.WAIVED || verdict.outcome() == Outcome.SHORT)
        && RoleLayers.role(claim.foreground())
            .flatMap(proof::color)
            .filter(token -> solved.token(token.name()).waiver() != null)
            .isPresent();
  }
}
