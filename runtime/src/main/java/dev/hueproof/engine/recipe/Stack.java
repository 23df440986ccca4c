package dev.hueproof.engine.recipe;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.engine.proof.Verdict;
import dev.hueproof.engine.recipe.Shadows.Veil;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.problem.RecipeFinding.Painted;
import dev.hueproof.model.solved.SolvedToken;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The fills and shadows behind a slot's text in one scene, down to the first opaque fill. */
final class Stack {
  /** Each one more triples the claims. */
  private static final int MOST_VEILS = 5;

  private final Scene scene;
  private final List<String> tokens = new ArrayList<>();
  private final List<Veil> veils = new ArrayList<>();

  /** For each veil, how many of the tokens lie in front of it. */
  private final List<Integer> depths = new ArrayList<>();

  private boolean opaque;

  Stack(Scene scene) {
    this.scene = scene;
  }

  static boolean isOpaque(String token, Scene scene) {
    return scene
        .proof()
        .color(token)
        .filter(color -> color.value(scene.mode().ordinal()).isOpaque())
        .isPresent();
  }

  /** Puts a fill at the back. A name that is no colour's adds nothing. */
  void add(String token) {
    if (!opaque && scene.proof().color(token).isPresent()) {
      tokens.add(token);
      opaque = isOpaque(token, scene);
    }
  }

  /** Puts a shadow at the back. */
  void add(Veil veil) {
    if (!opaque) {
      veils.add(veil);
      depths.add(tokens.size());
    }
  }

  List<String> tokens() {
    return tokens;
  }

  List<Veil> veils() {
    return veils;
  }

  /** Text on the fills, where no shadow falls. */
  Claim claim(String ink, Usage usage) {
    return Claim.of(ink, usage, tokens.toArray(String[]::new));
  }

  /** A shadow whose colour or background is not known, or that is one too many. */
  Optional<Veil> unmeasurable() {
    for (int i = 0; i < veils.size(); i++) {
      if (i >= MOST_VEILS || veils.get(i).color().isEmpty() || depths.get(i) == tokens.size()) {
        return Optional.of(veils.get(i));
      }
    }
    return Optional.empty();
  }

  /**
   * Text on each mix of the shadows, at full strength first. A shadow's edge fades, and half its
   * strength is enough to show a fade that passes through the text's own luminance.
   */
  List<Claim> veiledClaims(String ink, Usage usage) {
    List<List<Layer>> stacks = List.of(claim(ink, usage).backgrounds());
    for (int i = veils.size() - 1; i >= 0; i--) {
      Rgba color = veils.get(i).color().orElseThrow();
      List<List<Layer>> more = new ArrayList<>();
      for (Rgba strength : List.of(color, color.withAlpha(color.alpha() / 255.0 / 2))) {
        for (List<Layer> stack : stacks) {
          List<Layer> veiled = new ArrayList<>(stack);
          veiled.add(depths.get(i), new Layer.Literal(strength));
          more.add(veiled);
        }
      }
      more.addAll(stacks);
      stacks = more;
    }
    return stacks.subList(0, stacks.size() - 1).stream()
        .map(stack -> new Claim(Layer.of(ink), stack, usage))
        .toList();
  }

  /** Whether the theme declares each fill on the next, and so solves for this very stack. */
  boolean isDeclared() {
    for (int i = 1; i < tokens.size(); i++) {
      Claim claim = Claim.of(tokens.get(i - 1), Usage.UI, tokens.get(i));
      if (scene.proof().judge(claim, scene.mode()).outcome() == Verdict.Outcome.UNDECLARED) {
        return false;
      }
    }
    return true;
  }

  /** Of the content that holds on the fills in every mode, the one that stands out most. */
  Optional<String> readableInk(Usage usage) {
    return scene.theme().tokens().stream()
        .filter(
            token ->
                token.member() instanceof EntityDefinition entity
                    && entity.kind() == EntityDefinition.Kind.CONTENT)
        .map(SolvedToken::name)
        .filter(name -> scene.proof().judge(claim(name, usage), scene.mode()).holds())
        .filter(name -> scene.proof().failures(claim(name, usage)).isEmpty())
        .max(
            Comparator.comparingDouble(
                name -> scene.proof().measure(claim(name, usage), scene.mode()).ratio()));
  }

  Painted painted(String ink, Usage usage, Verdict verdict) {
    return new Painted(
        ink,
        List.copyOf(tokens),
        scene.mode().modeName(),
        verdict.measured().ratio(),
        Requirement.describeFloor(usage, scene.mode().definition().level()));
  }
}
