package dev.hueproof.format;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.text.CssText;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Reads and writes a layer as a role table spells it: {@code page}, {@code page/90} or hex. */
final class RoleLayers {
  private RoleLayers() {}

  /** {@code roleOf} gives the role that a name stands for. */
  static Layer parse(String text, UnaryOperator<String> roleOf) {
    if (text.startsWith("#")) {
      return new Layer.Literal(Rgba.parse(text));
    }
    int slash = text.indexOf('/');
    return slash < 0
        ? Layer.of(roleOf.apply(text))
        : of(
            roleOf.apply(text.substring(0, slash)),
            Double.parseDouble(text.substring(slash + 1)) / 100);
  }

  static Layer of(String role, double opacity) {
    return opacity == 1 ? Layer.of(role) : new Layer.Faded(role, opacity);
  }

  /** Empty for a literal. */
  static Optional<String> role(Layer layer) {
    if (layer instanceof Layer.Token token) {
      return Optional.of(token.name());
    }
    return layer instanceof Layer.Faded faded ? Optional.of(faded.name()) : Optional.empty();
  }

  /** A claim for a message, as in {@code text on primary/10 over page}. */
  static String describe(Claim claim) {
    return claim.backgrounds().stream()
        .map(RoleLayers::spell)
        .collect(Collectors.joining(" over ", spell(claim.foreground()) + " on ", ""));
  }

  private static String spell(Layer layer) {
    if (layer instanceof Layer.Faded faded) {
      return faded.name() + "/" + CssText.number(faded.opacity() * 100, 2);
    }
    return layer instanceof Layer.Literal literal
        ? literal.color().hex()
        : ((Layer.Token) layer).name();
  }
}
