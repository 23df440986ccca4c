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
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns the pairs of a {@link RoleTable} into claims for one mode, and works out the format's own
 * colours. It reads only the theme's values, so an application need not solve its theme for it.
 */
final class RoleClaims {
  private static final int STEPS = 50;

  /** WCAG's ratio between a pixel of a focus indicator and the same pixel without focus. */
  private static final double APART = 3;

  private record Step(Rgba color, double distance) {}

  private final RoleTable table;
  private final ActiveTheme active;
  private final Level level;
  private final List<Layer> surfaces = new ArrayList<>();
  private final Map<String, Rgba> adjusted = new HashMap<>();

  /** The roles that were looked up. Each is asked for hundreds of times. */
  private final Map<String, Rgba> colors = new HashMap<>();

  RoleClaims(RoleTable table, ActiveTheme active) {
    this.table = table;
    this.active = active;
    this.level = active.theme().outline().levels().get(active.mode().ordinal());
    for (String surface : table.surfaces()) {
      surfaces.add(Layer.of(surface));
    }
    Map<String, List<RolePair>> pairs = new HashMap<>();
    for (RolePair pair : table.pairs()) {
      for (String role : pair.roles()) {
        pairs.computeIfAbsent(role, any -> new ArrayList<>()).add(pair);
      }
    }
    table.adjusted().forEach((name, how) -> adjust(name, how, pairs.getOrDefault(name, List.of())));
  }

  /** The value of each of the table's adjusted colours. */
  Map<String, Rgba> adjustedColors() {
    return adjusted;
  }

  /**
   * Takes the first step that is far enough apart and at which the colour's pairs hold. Failing
   * that, it takes the furthest apart at which they hold, or else the last.
   */
  private void adjust(String name, Adjustment adjustment, List<RolePair> pairs) {
    Rgba role = color(adjustment.role());
    Rgba page = color(table.surfaces().get(0));
    List<RolePair> hardestFirst = new ArrayList<>(pairs);
    List<Step> tooClose = new ArrayList<>();
    for (long i = Math.round(adjustment.opacity() * STEPS); i <= 2 * STEPS; i++) {
      Rgba color = step(role, page, i);
      double distance = distance(color, page, adjustment);
      if (distance < APART) {
        tooClose.add(new Step(color, distance));
      } else if (holdsAs(name, color, hardestFirst)) {
        return;
      }
    }
    tooClose.sort((one, other) -> Double.compare(other.distance(), one.distance()));
    for (Step step : tooClose) {
      if (holdsAs(name, step.color(), hardestFirst)) {
        return;
      }
    }
    adjusted.put(name, step(role, page, 2 * STEPS));
  }

  /** The steps lead from the page to the role, and as many again from there to black or white. */
  private static Rgba step(Rgba role, Rgba page, long index) {
    if (index <= STEPS) {
      return index == STEPS ? role : role.withAlpha((double) index / STEPS).over(page);
    }
    Rgba extreme = role.luminance() < page.luminance() ? Rgba.BLACK : Rgba.WHITE;
    return extreme.withAlpha((double) (index - STEPS) / STEPS).over(role);
  }

  /**
   * Gives a colour a value. A pair that then fails moves to the front, as it may well fail again.
   */
  private boolean holdsAs(String name, Rgba color, List<RolePair> pairs) {
    adjusted.put(name, color);
    for (int i = 0; i < pairs.size(); i++) {
      if (shortfall(pairs.get(i)).isPresent()) {
        Collections.swap(pairs, 0, i);
        return false;
      }
    }
    return true;
  }

  /** The contrast with the colour that this one should differ from, as both show on the page. */
  private double distance(Rgba color, Rgba surface, Adjustment adjustment) {
    String name = adjustment.apartFrom();
    if (name.isEmpty()) {
      return APART;
    }
    Rgba page = surface.over(active.mode().modeBackground());
    Rgba other = adjusted.containsKey(name) ? adjusted.get(name) : color(name);
    return Contrast.ratio(color.over(page), other.over(page));
  }

  /** The first of a pair's claims that has too little contrast. */
  Optional<Measurement> shortfall(RolePair pair) {
    for (Claim claim : of(pair)) {
      Measurement measured =
          Proof.measure(
              claim,
              level,
              this::color,
              name -> List.of(Paint.solid(active.mode().modeBackground()).coveredBy(color(name))));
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
    List<Layer> stack = new ArrayList<>();
    for (Layer layer : stated.backgrounds()) {
      stack.add(resolve(layer));
    }
    Layer bottom = stack.get(stack.size() - 1);
    if (isOpaque(bottom) || surfaces.isEmpty() || bottom.equals(surfaces.get(0))) {
      return List.of(new Claim(foreground, stack, stated.usage()));
    }
    List<Claim> claims = new ArrayList<>();
    for (Layer surface : surfaces) {
      if (!surface.equals(bottom)) {
        List<Layer> whole = new ArrayList<>(stack);
        whole.add(surface);
        if (!isOpaque(surface) && !surface.equals(surfaces.get(0))) {
          whole.add(surfaces.get(0));
        }
        claims.add(new Claim(foreground, whole, stated.usage()));
      }
    }
    return claims;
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
        ? color(token.name()).isOpaque()
        : layer instanceof Layer.Literal literal && literal.color().isOpaque();
  }

  private Rgba color(String role) {
    Rgba color = colors.get(role);
    if (color == null) {
      color = active.color(role);
      colors.put(role, color);
    }
    return color;
  }
}
