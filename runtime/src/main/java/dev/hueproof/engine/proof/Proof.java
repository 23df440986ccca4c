package dev.hueproof.engine.proof;

import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Verdict.Outcome;
import dev.hueproof.model.definition.ColorDefinition;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.LcBridge;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Decides whether a foreground holds on a stack of backgrounds, for a usage, in a mode. Whatever
 * puts one of a theme's colours on another asks here.
 *
 * <p>Every claim is measured, on final 8-bit values and with no code of the search. If the
 * foreground and the nearest background are both plain tokens, the theme must also declare them as
 * a pair for that usage. The engine solves for declared pairs, so they hold for every brand colour.
 *
 * <p>Immutable and thread-safe.
 */
public final class Proof {
  /** Each serves for those before it. */
  private static final List<Usage> WEAKEST_FIRST =
      List.of(Usage.DECORATIVE, Usage.UI, Usage.LARGE_TEXT, Usage.TEXT);

  private final List<SolvedMode> modes;
  private final Map<String, SolvedToken> colors = new HashMap<>();

  public Proof(SolvedTheme theme) {
    this.modes = theme.modes();
    for (SolvedToken token : theme.tokens()) {
      colors.put(token.name(), token);
    }
  }

  /** The colour token of a name. Each name in a claim must have one. */
  public Optional<SolvedToken> color(String name) {
    return Optional.ofNullable(colors.get(name));
  }

  /** The verdicts of the modes in which a claim does not hold. */
  public List<Verdict> failures(Claim claim) {
    List<Verdict> failures = new ArrayList<>();
    for (SolvedMode mode : modes) {
      Verdict verdict = judge(claim, mode);
      if (!verdict.holds()) {
        failures.add(verdict);
      }
    }
    return failures;
  }

  /** Judges a claim in one mode. */
  public Verdict judge(Claim claim, SolvedMode mode) {
    Measurement measured = measure(claim, mode);
    Outcome outcome = measured.passes() ? Outcome.HOLDS : Outcome.SHORT;
    if (claim.usage() != Usage.DECORATIVE
        && claim.foreground() instanceof Layer.Token front
        && claim.backgrounds().get(0) instanceof Layer.Token back) {
      Outcome declared =
          declared(entity(front.name(), mode), entity(back.name(), mode), claim.usage(), mode);
      outcome = declared == Outcome.HOLDS ? outcome : declared;
    }
    return new Verdict(outcome, mode, measured);
  }

  /** Measures a claim against the floor of its usage, whether or not its pair is declared. */
  public Measurement measure(Claim claim, SolvedMode mode) {
    return measure(
        claim,
        mode.definition().level(),
        name -> token(name).values().get(mode.ordinal()),
        name -> entity(name, mode).looks().get(mode.ordinal()));
  }

  /**
   * Measures a claim from values alone, which a running application has without solving its theme.
   *
   * @param looks how a translucent token shows when it is the last of the stack
   */
  public static Measurement measure(
      Claim claim,
      Level level,
      Function<String, Rgba> values,
      Function<String, List<Paint>> looks) {
    List<Layer> stack = claim.backgrounds();
    Layer last = stack.get(stack.size() - 1);
    Rgba bottom = value(last, values);
    List<Paint> behind;
    if (bottom.isOpaque()) {
      behind = List.of(Paint.solid(bottom));
    } else if (last instanceof Layer.Token token) {
      behind = looks.apply(token.name());
    } else {
      throw new IllegalArgumentException("nothing is known to lie behind " + last);
    }
    for (int i = stack.size() - 2; i >= 0; i--) {
      behind = Paint.cover(behind, value(stack.get(i), values));
    }
    Requirement floor = new Requirement(Requirement.floor(claim.usage(), level), 0);
    return Measurement.of(value(claim.foreground(), values), behind, floor);
  }

  private static Outcome declared(
      SolvedToken front, SolvedToken back, Usage usage, SolvedMode mode) {
    Outcome forward = declaredOn(front, back, usage, mode);
    boolean opaque =
        front.values().get(mode.ordinal()).isOpaque()
            && back.values().get(mode.ordinal()).isOpaque();
    // The WCAG ratio of two opaque colours is the same either way round.
    Outcome reverse =
        forward != Outcome.HOLDS && opaque ? declaredOn(back, front, usage, mode) : forward;
    return reverse == Outcome.HOLDS || forward == Outcome.UNDECLARED ? reverse : forward;
  }

  private static Outcome declaredOn(
      SolvedToken front, SolvedToken back, Usage usage, SolvedMode mode) {
    for (Pair pair : front.pairs()) {
      if (pair.mode().ordinal() == mode.ordinal() && pair.background().equals(back.name())) {
        if (!serves(front, pair, usage)) {
          return Outcome.WEAKER_USAGE;
        }
        return pair.passes()
            ? Outcome.HOLDS
            : front.waiver() == null ? Outcome.SHORT : Outcome.WAIVED;
      }
    }
    return Outcome.UNDECLARED;
  }

  /**
   * Content serves the usage that it states. A container is decorative unless it says otherwise, so
   * it also serves any usage whose floor its declared contrast reaches.
   */
  private static boolean serves(SolvedToken front, Pair pair, Usage usage) {
    if (pair.exempt()) {
      return false;
    }
    double floor = Requirement.floor(usage, pair.mode().definition().level());
    return WEAKEST_FIRST.indexOf(pair.usage()) >= WEAKEST_FIRST.indexOf(usage)
        || (front.member() instanceof EntityDefinition entity
            && entity.kind() == EntityDefinition.Kind.CONTAINER
            && (pair.required().ratio() >= floor || pair.required().lc() >= LcBridge.toLc(floor)));
  }

  /**
   * Follows a token that only refers to another. A cycle was reported before, and ends anywhere.
   */
  private SolvedToken entity(String name, SolvedMode mode) {
    SolvedToken token = token(name);
    for (int hops = 0; hops < colors.size() && token.member() instanceof ColorDefinition; hops++) {
      token = colors.getOrDefault(token.aliasIn(mode), token);
      if (token.aliasIn(mode).isEmpty()) {
        break;
      }
    }
    return token;
  }

  /** The colour of one layer, which may be translucent. */
  public Rgba value(Layer layer, SolvedMode mode) {
    return value(layer, name -> token(name).values().get(mode.ordinal()));
  }

  private static Rgba value(Layer layer, Function<String, Rgba> values) {
    if (layer instanceof Layer.Token token) {
      return values.apply(token.name());
    } else if (layer instanceof Layer.Faded faded) {
      Rgba whole = values.apply(faded.name());
      return whole.withAlpha(whole.alpha() / 255.0 * faded.opacity());
    }
    return ((Layer.Literal) layer).color();
  }

  private SolvedToken token(String name) {
    return color(name).orElseThrow(() -> new IllegalArgumentException("no colour " + name));
  }
}
