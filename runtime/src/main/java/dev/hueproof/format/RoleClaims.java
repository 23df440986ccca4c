package dev.hueproof.format;

import dev.hueproof.annotation.Level;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.engine.proof.Measurement;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.format.RoleTable.Adjustment;
import dev.hueproof.format.RoleTable.RolePair;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.theme.ActiveTheme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns the pairs of a {@link RoleTable} into claims for one mode, and works out the format's own
 * colours. It reads only the theme's values, so an application need not solve its theme for it.
 */
final class RoleClaims {
  private static final int ADJUSTING_STEPS = 50;

  /** WCAG's ratio between a pixel of a focus indicator and the same pixel without focus. */
  private static final double APART = 3;

  private final RoleTable table;
  private final ActiveTheme active;
  private final Level level;
  private final Map<String, Rgba> adjusted = new HashMap<>();

  RoleClaims(RoleTable table, ActiveTheme active) {
    this.table = table;
    this.active = active;
    this.level = active.theme().outline().levels().get(active.mode().ordinal());
    table.adjusted().forEach(this::adjust);
  }

  /** The value of each of the table's adjusted colours. */
  Map<String, Rgba> adjustedColors() {
    return adjusted;
  }

  /** Takes the first step at which the colour's pairs hold, or the last if there is none. */
  private void adjust(String name, Adjustment adjustment) {
    List<RolePair> pairs = table.pairs().stream().filter(p -> p.roles().contains(name)).toList();
    Rgba best = null;
    for (Rgba step : steps(adjustment)) {
      adjusted.put(name, step);
      if (pairs.stream().allMatch(pair -> shortfall(pair).isEmpty())) {
        if (distance(step, adjustment) >= APART) {
          return;
        }
        if (best == null || distance(step, adjustment) > distance(best, adjustment)) {
          best = step;
        }
      }
    }
    if (best != null) {
      adjusted.put(name, best);
    }
  }

  /** The values to try, each further from the page than the one before. */
  private List<Rgba> steps(Adjustment adjustment) {
    Rgba role = active.color(adjustment.role());
    Rgba page = active.color(table.surfaces().get(0));
    Rgba extreme = role.luminance() < page.luminance() ? Rgba.BLACK : Rgba.WHITE;
    List<Rgba> steps = new ArrayList<>();
    for (long i = Math.round(adjustment.opacity() * ADJUSTING_STEPS); i < ADJUSTING_STEPS; i++) {
      steps.add(role.withAlpha((double) i / ADJUSTING_STEPS).over(page));
    }
    steps.add(role);
    for (int i = 1; i <= ADJUSTING_STEPS; i++) {
      steps.add(extreme.withAlpha((double) i / ADJUSTING_STEPS).over(role));
    }
    return steps;
  }

  /** The contrast with the colour that this one should differ from, as both show on the page. */
  private double distance(Rgba color, Adjustment adjustment) {
    String name = adjustment.apartFrom();
    if (name.isEmpty()) {
      return APART;
    }
    Rgba page = active.color(table.surfaces().get(0)).over(active.mode().modeBackground());
    Rgba other = adjusted.containsKey(name) ? adjusted.get(name) : active.color(name);
    return Contrast.ratio(color.over(page), other.over(page));
  }

  /** The first of a pair's claims that has too little contrast. */
  Optional<Measurement> shortfall(RolePair pair) {
    for (Claim claim : of(pair)) {
      Measurement measured =
          Proof.measure(
              claim,
              level,
              active::color,
              name ->
                  List.of(
                      Paint.solid(active.mode().modeBackground()).coveredBy(active.color(name))));
      if (!measured.passes()) {
        return Optional.of(measured);
      }
    }
    return Optional.empty();
  }

  /** One claim, or if the pair's stack is translucent, one for each surface that it can lie on. */
  List<Claim> of(RolePair pair) {
    Claim stated = pair.claim();
    Layer foreground = resolve(stated.foreground());
    List<Layer> stack = stated.backgrounds().stream().map(this::resolve).toList();
    List<Layer> surfaces = table.surfaces().stream().map(Layer::of).toList();
    Layer bottom = stack.get(stack.size() - 1);
    if (isOpaque(bottom) || surfaces.isEmpty() || bottom.equals(surfaces.get(0))) {
      return List.of(new Claim(foreground, stack, stated.usage()));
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
            })
        .toList();
  }

  /** One of a pair's claims, with each adjusted colour as the role that its author can change. */
  Claim inRoles(RolePair pair, Claim claim) {
    List<Layer> stack = new ArrayList<>(claim.backgrounds());
    for (int i = 0; i < pair.claim().backgrounds().size(); i++) {
      stack.set(i, source(pair.claim().backgrounds().get(i)));
    }
    return new Claim(source(pair.claim().foreground()), stack, claim.usage());
  }

  private Layer source(Layer layer) {
    Adjustment adjustment = RoleLayers.role(layer).map(table.adjusted()::get).orElse(null);
    double opacity = layer instanceof Layer.Faded faded ? faded.opacity() : 1;
    return adjustment == null ? resolve(layer) : source(RoleLayers.of(adjustment.role(), opacity));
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
