package dev.hueproof.processor.uses;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.engine.proof.PairAdvice;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.proof.Verdict;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.solved.JudgedMode;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Judges the colours that an application's code or files put together. It reports only what
 * measures short. A pair that the theme does not declare passes if it can be read.
 */
public final class UseJudge {
  private final Proof proof;

  public UseJudge(Proof proof) {
    this.proof = proof;
  }

  /** Whether the theme has a colour of this name, in kebab-case. */
  public boolean hasColor(String name) {
    return proof.color(name).isPresent();
  }

  /** The colour of one layer in a mode. */
  public Rgba value(Layer layer, JudgedMode mode) {
    return proof.value(layer, mode);
  }

  /** Whether it is known what the text lies on: in every mode, one of the backgrounds is opaque. */
  public boolean canJudge(List<Layer> backgrounds) {
    return proof.modes().stream().allMatch(mode -> opaqueDepth(backgrounds, mode) > 0);
  }

  /**
   * The worst shortfall of a claim in any of these modes. Empty if it has none, if its foreground
   * is waived on that background, or if {@link #canJudge} is false.
   *
   * @param spelling writes the name of a token that is suggested, as the file at hand would
   */
  public Optional<Finding.UnfitUse> shortfall(
      Claim claim,
      List<? extends JudgedMode> modes,
      String foreground,
      String background,
      UnaryOperator<String> spelling) {
    Verdict worst = null;
    for (JudgedMode mode : canJudge(claim.backgrounds()) ? modes : List.<JudgedMode>of()) {
      List<Layer> visible = claim.backgrounds().subList(0, opaqueDepth(claim.backgrounds(), mode));
      Claim shown = new Claim(claim.foreground(), visible, claim.usage());
      if (proof.measure(shown, mode).passes()) {
        continue;
      }
      Verdict verdict = proof.judge(shown, mode);
      if (verdict.outcome() != Verdict.Outcome.WAIVED
          && (worst == null || verdict.measured().ratio() < worst.measured().ratio())) {
        worst = verdict;
      }
    }
    if (worst == null) {
      return Optional.empty();
    }
    List<String> proven =
        claim.backgrounds().get(0) instanceof Layer.Token token
            ? PairAdvice.provenOn(proof, token.name(), claim.usage())
            : List.of();
    return Optional.of(
        new Finding.UnfitUse(
            foreground,
            background,
            worst.mode().modeName(),
            worst.measured().ratio(),
            Requirement.describeFloor(claim.usage(), worst.mode().level()),
            proven.stream().map(spelling).toList()));
  }

  /** Why {@code foreground.on(background, usage)} would throw, in the names of tokens. */
  public Optional<Finding.UnfitUse> unproven(String foreground, String background, Usage usage) {
    return PairAdvice.unproven(proof, foreground, background, usage);
  }

  /** How many backgrounds show, down to the first opaque one; 0 if none is opaque. */
  private int opaqueDepth(List<Layer> backgrounds, JudgedMode mode) {
    for (int i = 0; i < backgrounds.size(); i++) {
      if (proof.value(backgrounds.get(i), mode).isOpaque()) {
        return i + 1;
      }
    }
    return 0;
  }
}
