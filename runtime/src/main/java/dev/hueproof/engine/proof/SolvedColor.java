package dev.hueproof.engine.proof;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Verdict.Outcome;
import dev.hueproof.model.definition.ColorDefinition;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.LcBridge;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedToken;
import java.util.List;
import java.util.Optional;

/** A token of a solved theme, as the proof sees it. */
public record SolvedColor(SolvedToken token) implements JudgedColor {
  @Override
  public String name() {
    return token.name();
  }

  @Override
  public String method() {
    return token.member().name();
  }

  @Override
  public boolean isContent() {
    return is(EntityDefinition.Kind.CONTENT);
  }

  @Override
  public Rgba value(int mode) {
    return token.values().get(mode);
  }

  @Override
  public List<Paint> looks(int mode) {
    return token.looks().get(mode);
  }

  @Override
  public String standsFor(int mode) {
    return token.member() instanceof ColorDefinition && !token.aliases().isEmpty()
        ? token.aliases().get(mode)
        : "";
  }

  @Override
  public Optional<DeclaredPair> declaredOn(String background, int mode) {
    for (Pair pair : token.pairs()) {
      if (pair.mode().ordinal() == mode && pair.background().equals(background)) {
        return Optional.of(declared(pair));
      }
    }
    return Optional.empty();
  }

  /** One of the token's own pairs. */
  public DeclaredPair declared(Pair pair) {
    Usage strongest = Usage.DECORATIVE;
    for (Usage usage : DeclaredPair.WEAKEST_FIRST) {
      strongest = serves(pair, usage) ? usage : strongest;
    }
    Outcome failure = token.waiver() == null ? Outcome.SHORT : Outcome.WAIVED;
    return new DeclaredPair(strongest, pair.passes() ? Outcome.HOLDS : failure);
  }

  /**
   * Content serves the usage that it states. A container is decorative unless it says otherwise, so
   * it also serves any usage whose floor its declared contrast reaches.
   */
  private boolean serves(Pair pair, Usage usage) {
    double floor = Requirement.floor(usage, pair.mode().level());
    boolean reaches =
        pair.required().ratio() >= floor || pair.required().lc() >= LcBridge.toLc(floor);
    return !pair.exempt()
        && (pair.usage() == usage || (reaches && is(EntityDefinition.Kind.CONTAINER)));
  }

  private boolean is(EntityDefinition.Kind kind) {
    return token.member() instanceof EntityDefinition entity && entity.kind() == kind;
  }
}
