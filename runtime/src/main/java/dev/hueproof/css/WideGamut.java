package dev.hueproof.css;

import dev.hueproof.annotation.Notation;
import dev.hueproof.color.DisplayP3;
import dev.hueproof.color.LinearRgb;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.text.CssText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives more vivid Display P3 values to solved colours that lie at the edge of sRGB. Each keeps its
 * hue and luminance, so its ratios stay the same. What rounding leaves over is applied to the
 * proof's measurements, to be sure.
 */
final class WideGamut {
  private static final double GAIN = 1.15;
  private static final double LEAST_CHROMA = 0.03;
  private static final int BISECTIONS = 30;

  /** How near to 0 or 255 a channel lies in a colour that was fitted to the gamut. */
  private static final int EDGE = 3;

  private record Key(String token, int mode) {}

  private final Notation notation;
  private final Map<Key, DisplayP3> wide = new HashMap<>();

  private WideGamut(Notation notation) {
    this.notation = notation;
  }

  static WideGamut of(SolvedTheme theme) {
    WideGamut gamut = new WideGamut(theme.definition().css().colors());
    Set<Rgba> chosen = new HashSet<>();
    Map<String, SolvedToken> byName = new HashMap<>();
    Set<String> members = new HashSet<>();
    for (SolvedToken token : theme.tokens()) {
      byName.put(token.name(), token);
      boolean first = members.add(token.member().name());
      if (first
          && !(token.member() instanceof EntityDefinition entity && entity.pins().isEmpty())) {
        chosen.addAll(token.values());
      }
    }
    Set<Key> held = new HashSet<>();
    for (SolvedToken token : theme.tokens()) {
      for (SolvedMode mode : theme.modes()) {
        Rgba color = token.values().get(mode.ordinal());
        if (!token.aliasIn(mode).isEmpty()) {
          held.add(new Key(token.aliasIn(mode), mode.ordinal()));
        } else if (!chosen.contains(color) && isHeldBack(color)) {
          gamut.wide.put(new Key(token.name(), mode.ordinal()), widen(color));
        }
      }
    }
    gamut.wide.keySet().removeAll(held);
    Set<String> blended = blended(theme, byName);
    gamut.wide.keySet().removeIf(key -> blended.contains(key.token()));
    gamut.dropFailing(theme, byName);
    return gamut;
  }

  /**
   * The colours that may show through another outside any declared pair: the page behind a
   * translucent surface, and what a recipe stacks. The proof blends them in sRGB.
   */
  private static Set<String> blended(SolvedTheme theme, Map<String, SolvedToken> byName) {
    List<List<SolvedToken>> stacks = new ArrayList<>();
    stacks.add(
        theme.tokens().stream()
            .filter(
                token ->
                    token.member() instanceof EntityDefinition entity
                        && entity.kind() == EntityDefinition.Kind.SURFACE)
            .toList());
    for (RecipeDefinition recipe : theme.recipes()) {
      Stream<String> painted = new RecipeTokens(recipe, theme).all().stream();
      stacks.add(
          Stream.concat(recipe.on().stream(), painted)
              .flatMap(name -> Stream.ofNullable(byName.get(name)))
              .toList());
    }
    Set<String> blended = new HashSet<>();
    for (List<SolvedToken> stack : stacks) {
      if (stack.stream().anyMatch(token -> !token.looks().isEmpty())) {
        stack.forEach(token -> blended.add(token.name()));
      }
    }
    return blended;
  }

  boolean widens(SolvedToken token) {
    return IntStream.range(0, token.values().size())
        .anyMatch(mode -> wide.containsKey(new Key(token.name(), mode)));
  }

  String css(SolvedToken token, SolvedMode mode) {
    DisplayP3 color = wide.get(new Key(token.name(), mode.ordinal()));
    return color == null
        ? Notations.write(token.values().get(mode.ordinal()), notation)
        : "color(display-p3 "
            + CssText.number(color.red())
            + " "
            + CssText.number(color.green())
            + " "
            + CssText.number(color.blue())
            + ")";
  }

  /** Both sides of a pair go back to sRGB if it fails, or if it cannot be measured here. */
  private void dropFailing(SolvedTheme theme, Map<String, SolvedToken> byName) {
    for (int before = -1; before != wide.size(); ) {
      before = wide.size();
      for (SolvedToken token : theme.tokens()) {
        for (Pair pair : token.pairs()) {
          int mode = pair.mode().ordinal();
          Key front = new Key(pair.foreground(), mode);
          Key back = new Key(pair.background(), mode);
          Rgba color = token.values().get(mode);
          SolvedToken parent = byName.get(pair.background());
          boolean measurable =
              pair.required().lc() == 0
                  && color.isOpaque()
                  && parent != null
                  && parent.values().get(mode).isOpaque();
          double drift = drift(front, color) / drift(back, pair.behind());
          boolean lighter = color.luminance() > pair.behind().luminance();
          double ratio = lighter ? pair.ratio() * drift : pair.ratio() / drift;
          if (!measurable || !pair.required().isMetBy(ratio, pair.lc())) {
            wide.remove(front);
            wide.remove(back);
          }
        }
      }
    }
  }

  /** The factor by which widening changes a colour's side of a WCAG ratio. */
  private double drift(Key key, Rgba narrow) {
    DisplayP3 color = wide.get(key);
    return color == null ? 1 : (luminance(color) + 0.05) / (narrow.luminance() + 0.05);
  }

  /** WCAG's formula, on sRGB channels that may lie outside 0 to 1. */
  private static double luminance(DisplayP3 color) {
    LinearRgb linear = color.toLinearRgb();
    return 0.2126 * linear.red() + 0.7152 * linear.green() + 0.0722 * linear.blue();
  }

  private static boolean isHeldBack(Rgba color) {
    IntSummaryStatistics channels =
        IntStream.of(color.red(), color.green(), color.blue()).summaryStatistics();
    return color.isOpaque()
        && (channels.getMin() <= EDGE || channels.getMax() >= 255 - EDGE)
        && color.toOklch().chroma() > LEAST_CHROMA;
  }

  private static DisplayP3 widen(Rgba color) {
    Oklch vivid = color.toOklch().withChroma(color.toOklch().chroma() * GAIN);
    double low = 0;
    double high = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (luminance(DisplayP3.of(vivid.withLightness(middle))) < color.luminance()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    DisplayP3 exact = DisplayP3.of(vivid.withLightness(high));
    return new DisplayP3(
        CssText.tidy(exact.red()), CssText.tidy(exact.green()), CssText.tidy(exact.blue()));
  }
}
