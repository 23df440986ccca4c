package dev.hueproof.engine.proof;

import dev.hueproof.annotation.Usage;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers the facts for an error about two colours that an application puts together. */
public final class PairAdvice {
  private PairAdvice() {}

  /** What is wrong with two tokens as a pair, or empty if the theme proves it. */
  public static Optional<Finding.UnfitUse> unproven(
      Proof proof, String foreground, String background, Usage usage) {
    return proof.failures(Claim.of(foreground, usage, background)).stream()
        .min(
            Comparator.comparingDouble(
                verdict -> verdict.measured().ratio() / verdict.measured().required().ratio()))
        .map(
            worst ->
                new Finding.UnfitUse(
                    foreground,
                    background,
                    worst.mode().modeName(),
                    worst.measured().ratio(),
                    Requirement.describeFloor(usage, worst.mode().level()),
                    provenOn(proof, background, usage)));
  }

  /** One token of each content that is proven on a background, the one with most contrast first. */
  public static List<String> provenOn(Proof proof, String background, Usage usage) {
    Map<String, Double> ratios = new LinkedHashMap<>();
    Set<String> methods = new HashSet<>();
    for (JudgedColor token : proof.colors()) {
      Claim claim = Claim.of(token.name(), usage, background);
      if (token.isContent()
          && !methods.contains(token.method())
          && proof.failures(claim).isEmpty()) {
        methods.add(token.method());
        ratios.put(token.name(), proof.measure(claim, proof.modes().get(0)).ratio());
      }
    }
    return ratios.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * The first pair of each method that a theme proves and an overridden one does not. Code that was
   * checked against the theme may paint those pairs under the overrides too.
   */
  public static List<Problem> lost(SolvedTheme original, SolvedTheme overridden) {
    Proof proof = new Proof(overridden);
    Map<String, SolvedToken> unwaived = new HashMap<>();
    overridden.tokens().stream()
        .filter(token -> token.waiver() == null)
        .forEach(token -> unwaived.put(token.name(), token));
    Map<String, Problem> byMethod = new LinkedHashMap<>();
    for (SolvedToken token : original.tokens()) {
      Optional<SolvedToken> now = Optional.ofNullable(unwaived.get(token.name()));
      for (String background : now.isPresent() ? token.provenOn() : List.<String>of()) {
        Usage usage = token.pairs().get(0).usage();
        Claim claim = Claim.of(token.name(), usage, background);
        if (!byMethod.containsKey(token.member().name())
            && proof.color(background).isPresent()
            && proof.failures(claim).stream().anyMatch(verdict -> !verdict.measured().passes())) {
          Finding use = unproven(proof, token.name(), background, usage).orElseThrow();
          byMethod.put(
              token.member().name(),
              new Problem(Tag.CONTRAST, now.orElseThrow().member().site(), use));
        }
      }
    }
    return List.copyOf(byMethod.values());
  }
}
