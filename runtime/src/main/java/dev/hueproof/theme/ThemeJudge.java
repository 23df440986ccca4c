package dev.hueproof.theme;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.engine.proof.PairAdvice;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.recipe.OverrideProof;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.Site;
import dev.hueproof.token.judge.Judge;
import dev.hueproof.token.judge.SlotChange;
import java.util.List;
import java.util.Optional;

/** Answers for one theme. Only a change to a slot needs a compiled theme solved. Thread-safe. */
final class ThemeJudge implements Judge {
  private final Lazy<Proof> proof;
  private final Lazy<OverrideProof> overrides;

  ThemeJudge(ProvenTheme<?> theme) {
    this.proof = new Lazy<>(theme::newProof);
    this.overrides =
        new Lazy<>(
            () ->
                new OverrideProof(theme::solved, new Lazy<>(() -> new Proof(theme.solved()))::get));
  }

  @Override
  public Optional<String> objection(SlotChange change) {
    return overrides.get().objection(change);
  }

  @Override
  public Optional<String> objection(String foreground, String background, Usage usage) {
    // Nearly every pair holds, and the code that gives advice takes long to load.
    Claim claim = new Claim(Layer.of(foreground), List.of(Layer.of(background)), usage);
    if (proof.get().failures(claim).isEmpty()) {
      return Optional.empty();
    }
    return PairAdvice.unproven(proof.get(), foreground, background, usage)
        .map(finding -> new Problem(Tag.USE, Site.THEME, finding).message());
  }
}
