package dev.hueproof.engine.proof;

import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Verdict.Outcome;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.JudgedMode;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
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
  private final List<JudgedMode> modes;
  private final Map<String, JudgedColor> colors = new LinkedHashMap<>();

  public Proof(SolvedTheme theme) {
    this(theme.modes(), List.of());
    for (SolvedToken token : theme.tokens()) {
      colors.put(token.name(), new SolvedColor(token));
    }
  }

  public Proof(List<? extends JudgedMode> modes, List<? extends JudgedColor> tokens) {
    this.modes = List.copyOf(modes);
    for (JudgedColor token : tokens) {
      colors.put(token.name(), token);
    }
  }

  public List<JudgedMode> modes() {
    return modes;
  }

  /** Every colour token, in the theme's order. */
  public Collection<JudgedColor> colors() {
    return Collections.unmodifiableCollection(colors.values());
  }

  /** The colour token of a name. Each name in a claim must have one. */
  public Optional<JudgedColor> color(String name) {
    return Optional.ofNullable(colors.get(name));
  }

  /** The verdicts of the modes in which a claim does not hold. */
  public List<Verdict> failures(Claim claim) {
    List<Verdict> failures = new ArrayList<>();
    for (JudgedMode mode : modes) {
      Verdict verdict = judge(claim, mode);
      if (!verdict.holds()) {
        failures.add(verdict);
      }
    }
    return failures;
  }

  /** Judges a claim in one mode. */
  public Verdict judge(Claim claim, JudgedMode mode) {
    Measurement measured = measure(claim, mode);
    Outcome outcome = measured.passes() ? Outcome.HOLDS : Outcome.SHORT;
    if (claim.usage() != Usage.DECORATIVE
        && claim.foreground() instanceof Layer.Token front
        && claim.backgrounds().get(0) instanceof Layer.Token back) {
      Outcome declared =
          declared(
              entity(front.name(), mode), entity(back.name(), mode), claim.usage(), mode.ordinal());
      outcome = declared == Outcome.HOLDS ? outcome : declared;
    }
    return new Verdict(outcome, mode, measured);
  }

  /** Measures a claim against the floor of its usage, whether or not its pair is declared. */
  public Measurement measure(Claim claim, JudgedMode mode) {
    return measure(
        claim,
        mode.level(),
        name -> token(name).value(mode.ordinal()),
        name -> entity(name, mode).looks(mode.ordinal()));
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

  private static Outcome declared(JudgedColor front, JudgedColor back, Usage usage, int mode) {
    Outcome forward = declaredOn(front, back, usage, mode);
    boolean opaque = front.value(mode).isOpaque() && back.value(mode).isOpaque();
    // The WCAG ratio of two opaque colours is the same either way round.
    Outcome reverse =
        forward != Outcome.HOLDS && opaque ? declaredOn(back, front, usage, mode) : forward;
    return reverse == Outcome.HOLDS || forward == Outcome.UNDECLARED ? reverse : forward;
  }

  private static Outcome declaredOn(JudgedColor front, JudgedColor back, Usage usage, int mode) {
    DeclaredPair pair = front.declaredOn(back.name(), mode).orElse(null);
    return pair == null ? Outcome.UNDECLARED : pair.outcomeFor(usage);
  }

  /**
   * Follows a token that only refers to another. A cycle was reported before, and ends anywhere.
   */
  private JudgedColor entity(String name, JudgedMode mode) {
    JudgedColor token = token(name);
    for (int hops = 0; hops < colors.size() && !token.standsFor(mode.ordinal()).isEmpty(); hops++) {
      token = colors.getOrDefault(token.standsFor(mode.ordinal()), token);
    }
    return token;
  }

  /** The colour of one layer, which may be translucent. */
  public Rgba value(Layer layer, JudgedMode mode) {
    return value(layer, name -> token(name).value(mode.ordinal()));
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

  private JudgedColor token(String name) {
    return color(name).orElseThrow(() -> new IllegalArgumentException("no colour " + name));
  }
}
