package dev.hueproof.theme;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.PairAdvice;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.recipe.OverrideProof;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.Site;
import dev.hueproof.token.judge.Judge;
import dev.hueproof.token.judge.SlotChange;
import java.util.Optional;
import java.util.function.Supplier;

/** Answers for one theme, which it solves when it is first asked. Thread-safe. */
final class ThemeJudge implements Judge {

  private final Lazy<Proof> proof;
  private final Lazy<OverrideProof> overrides;

  ThemeJudge(Supplier<SolvedTheme> solved) {

    this.proof = new Lazy<>(() -> new Proof(solved.get()));
    this.overrides = new Lazy<>(() -> new OverrideProof(solved, proof::get));
  }

  @Override
  public Optional<String> objection(SlotChange change) {
    return overrides.get().objection(change);
  }

  @Override
  public Optional<String> objection(String foreground, String background, Usage usage) {
    return PairAdvice.unproven(proof.get(), foreground, background, usage)
        .map(finding -> new Problem(Tag.USE, Site.THEME, finding).message());
  }
}
