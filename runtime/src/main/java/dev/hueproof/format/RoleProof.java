package dev.hueproof.format;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.proof.Verdict;
import dev.hueproof.engine.proof.Verdict.Outcome;
import dev.hueproof.format.RoleTable.RolePair;
import dev.hueproof.model.problem.FormatFault.TranslucentRoles;
import dev.hueproof.model.problem.FormatFault.UnprovenPair;
import dev.hueproof.model.problem.FormatFault.UnprovenPairs;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.theme.ActiveTheme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** States the pairs of a {@link RoleTable} to the {@link Proof}, in one mode. */
final class RoleProof {
  private static final int ADJUSTING_STEPS = 50;

  private final RoleTable table;
  private final ActiveTheme active;
  private final SolvedMode mode;
  private final Proof proof;
  private final Map<String, Rgba> adjusted = new HashMap<>();

  RoleProof(RoleTable table, ActiveTheme active) {
    SolvedTheme solved = active.theme().solved();
    this.table = table;
    this.active = active;
    this.mode = solved.modes().get(active.mode().ordinal());
    this.proof = new Proof(solved);
    table.adjusted().forEach(this::adjust);
  }

  /** Throws a {@link FormatException} unless every pair holds in each of these modes. */
  static void require(RoleTable table, List<ActiveTheme> modes) {
    // Many pairs of variables have the same roles, and roles are what a theme's author can change.
    Map<String, UnprovenPair> worst = new LinkedHashMap<>();
    for (ActiveTheme mode : modes) {
      RoleProof each = new RoleProof(table, mode);
      if (table.setting("colors").equals("opaque")) {
        each.requireOpaque();
      }
      for (RolePair pair : table.pairs()) {
        for (UnprovenPair failure : each.failures(pair)) {
          worst.merge(
              failure.roles() + failure.usage(),
              failure,
              (first, next) -> next.ratio() < first.ratio() ? next : first);
        }
      }
    }
    if (!worst.isEmpty()) {
      throw new FormatException(
          new UnprovenPairs(modes.get(0).theme().name(), List.copyOf(worst.values())));
    }
  }

  /** The value of each of the table's adjusted colours. */
  Map<String, Rgba> adjustedColors() {
    return adjusted;
  }

  /** Moves a colour away from the page until its pairs hold, or it can go no further. */
  private void adjust(String name, String role) {
    List<RolePair> pairs = table.pairs().stream().filter(p -> p.roles().contains(name)).toList();
    Rgba from = active.color(role);
    Rgba page = active.color(table.surfaces().get(0));
    Rgba toward = from.luminance() < page.luminance() ? Rgba.BLACK : Rgba.WHITE;
    for (int step = 0; step <= ADJUSTING_STEPS; step++) {
      adjusted.put(
          name, step == 0 ? from : toward.withAlpha((double) step / ADJUSTING_STEPS).over(from));
      if (pairs.stream().flatMap(this::claims).allMatch(c -> proof.judge(c, mode).holds())) {
        return;
      }
    }
  }

  private void requireOpaque() {
    List<String> methods =
        table.roles().stream()
            .filter(role -> !active.color(role).isOpaque())
            .map(role -> proof.color(role).orElseThrow().member().name())
            .distinct()
            .toList();
    if (!methods.isEmpty()) {
      throw new FormatException(
          new TranslucentRoles(active.theme().name(), mode.modeName(), methods));
    }
  }

  private List<UnprovenPair> failures(RolePair pair) {
    List<UnprovenPair> failures = new ArrayList<>();
    for (Claim claim : claims(pair).toList()) {
      Verdict verdict = proof.judge(claim, mode);
      if (!verdict.holds() && !isExcused(claim, verdict)) {
        String preset = table.setting("preset");
        failures.add(
            new UnprovenPair(
                RoleLayers.describe(claim),
                pair.label().replaceAll("\\*\\.?", ""),
                claim.usage(),
                mode.modeName(),
                verdict.measured().ratio(),
                verdict.measured().required().ratio(),
                new Remedies(proof, mode, preset).of(claim, verdict.outcome())));
      }
    }
    return failures;
  }

  private boolean isExcused(Claim claim, Verdict verdict) {
    return table.setting("waivers").equals("honoured")
        && (verdict.outcome() == Outcome.WAIVED || verdict.outcome() == Outcome.SHORT)
        && RoleLayers.role(claim.foreground())
            .flatMap(proof::color)
            .filter(token -> token.waiver() != null)
            .isPresent();
  }

  /** One claim, or if the pair's stack is translucent, one for each surface that it can lie on. */
  private Stream<Claim> claims(RolePair pair) {
    Claim stated = pair.claim();
    Layer foreground = resolve(stated.foreground());
    List<Layer> stack = stated.backgrounds().stream().map(this::resolve).toList();
    List<Layer> surfaces = table.surfaces().stream().map(Layer::of).toList();
    Layer bottom = stack.get(stack.size() - 1);
    if (isOpaque(bottom) || surfaces.isEmpty() || bottom.equals(surfaces.get(0))) {
      return Stream.of(new Claim(foreground, stack, stated.usage()));
    }
    return surfaces.stream()
        .filter(surface -> !surface.equals(bottom))
        .map(
            surface -> {
              List<Layer> whole = new ArrayList<>(stack);
              whole.add(surface);
              if (!isOpaque(surface) && !surface.equals(surfaces.get(0))) {
                whole.add(surfaces.get(0));
              }
              return new Claim(foreground, whole, stated.usage());
            });
  }

  /** Puts an adjusted colour's value in place of its name, and a fallback for a missing role. */
  private Layer resolve(Layer layer) {
    String name = RoleLayers.role(layer).orElse(null);
    if (name == null) {
      return layer;
    }
    double opacity = layer instanceof Layer.Faded faded ? faded.opacity() : 1;
    Rgba color = adjusted.get(name);
    return color == null
        ? RoleLayers.of(table.roleOrFallback(name, active), opacity)
        : new Layer.Literal(color.withAlpha(color.alpha() / 255.0 * opacity));
  }

  private boolean isOpaque(Layer layer) {
    return layer instanceof Layer.Token token
        ? active.color(token.name()).isOpaque()
        : layer instanceof Layer.Literal literal && literal.color().isOpaque();
  }
}
