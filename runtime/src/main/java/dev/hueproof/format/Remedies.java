package dev.hueproof.format;

import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.proof.Verdict.Outcome;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.problem.FormatFault.Change;
import dev.hueproof.model.problem.FormatFault.Remedy;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the method to change, and the change, when one of a format's claims fails in a mode. */
record Remedies(SolvedTheme theme, Proof proof, SolvedMode mode, String preset) {
  Remedy of(Claim claim, Outcome outcome) {
    List<SolvedToken> tokens =
        Stream.concat(Stream.of(claim.foreground()), claim.backgrounds().stream())
            .flatMap(layer -> RoleLayers.role(layer).stream())
            .map(theme::token)
            .toList();
    if (outcome != Outcome.SHORT
        && claim.foreground() instanceof Layer.Token
        && claim.backgrounds().get(0) instanceof Layer.Token) {
      return ofDeclaration(tokens.get(0), tokens.get(1), claim, outcome);
    }
    Optional<SolvedToken> waived = tokens.stream().filter(t -> t.waiver() != null).findFirst();
    if (waived.isPresent()) {
      return remedy(Change.REMOVE_WAIVER, waived.get(), "");
    }
    Optional<SolvedToken> translucent = tokens.stream().filter(t -> !isOpaque(t)).findFirst();
    if (translucent.isPresent()) {
      return remedy(Change.MAKE_OPAQUE, translucent.get(), "");
    }
    SolvedToken blamed =
        tokens.stream().filter(token -> is(Kind.CONTENT, token)).findFirst().orElse(tokens.get(0));
    return remedy(Change.FOLLOW_PRESET, blamed, preset);
  }

  private Remedy ofDeclaration(SolvedToken front, SolvedToken back, Claim claim, Outcome outcome) {
    // Some libraries fill a button with a text colour, and label it with the page's.
    boolean reversed = is(Kind.CONTENT, back) && !is(Kind.CONTENT, front);
    SolvedToken content = reversed ? back : front;
    SolvedToken parent = reversed ? front : back;
    if (outcome == Outcome.WAIVED) {
      return remedy(Change.REMOVE_WAIVER, content, "");
    } else if (outcome == Outcome.WEAKER_USAGE) {
      return remedy(Change.STATE_USAGE, content, claim.usage().name());
    } else if (reversed && !(isOpaque(content) && isOpaque(parent))) {
      return remedy(Change.MAKE_OPAQUE, isOpaque(content) ? parent : content, "");
    } else if (!is(Kind.SURFACE, parent) && !is(Kind.CONTAINER, parent)) {
      return remedy(Change.FOLLOW_PRESET, parent, preset);
    }
    // A pinned colour cannot move to suit another parent.
    boolean movable =
        content.member() instanceof EntityDefinition entity
            && entity.kind() != Kind.SURFACE
            && (entity.pins().isEmpty() || proof.measure(claim, mode).passes());
    return movable
        ? remedy(Change.ADD_PARENT, content, parent.member().name())
        : remedy(Change.FOLLOW_PRESET, content, preset);
  }

  private boolean isOpaque(SolvedToken token) {
    return token.values().get(mode.ordinal()).isOpaque();
  }

  private static boolean is(Kind kind, SolvedToken token) {
    return token.member() instanceof EntityDefinition entity && entity.kind() == kind;
  }

  private static Remedy remedy(Change change, SolvedToken token, String argument) {
    return new Remedy(change, token.member().name(), argument);
  }
}
