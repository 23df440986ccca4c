package com.example.email;

import dev.hueproof.color.ColorFormatException;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenPair;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.ThemeMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A colour that stands in for a token, and must pass every pair of the proof that the token is part
 * of. An author gives one colour, or one for each mode; a mode left out keeps the token.
 */
record ProvenColor(ColorToken<?> token) implements Field.Type {
  private static final int LIGHTNESS_STEPS = 1000;

  @Override
  public Object read(Object given, Place place) {
    ActiveTheme active = place.theme();
    Object chosen = given instanceof Map<?, ?> byMode ? forMode(byMode, active) : given;
    if (chosen == null) {
      return active.get(token).hex();
    }
    Rgba color = parse(chosen);
    List<? extends ProvenPair<?>> pairs =
        active.theme().proof().stream()
            .filter(pair -> pair.mode().equals(active.mode()))
            .filter(pair -> isForeground(pair) || pair.background().equals(token.name()))
            .toList();
    Predicate<Rgba> passes =
        other -> pairs.stream().allMatch(pair -> ratio(other, pair, active) >= pair.required());
    if (passes.test(color)) {
      return color.hex();
    }
    ProvenPair<?> worst =
        Collections.min(
            pairs, Comparator.comparingDouble(p -> ratio(color, p, active) / p.required()));
    throw new Refusal(
        shortfall(color, worst, active)
            + nearest(color, passes)
                .map(other -> " The nearest colour that passes is " + other + ".")
                .orElse(" No shade of it passes; the theme has " + active.get(token) + "."));
  }

  private static @Nullable Object forMode(Map<?, ?> byMode, ActiveTheme active) {
    List<String> modes = active.theme().modes().stream().map(ThemeMode::modeName).toList();
    for (Object name : byMode.keySet()) {
      if (!modes.contains(name)) {
        throw Field.expected("one of the modes " + String.join(", ", modes), name);
      }
    }
    return byMode.get(active.mode().modeName());
  }

  private static Rgba parse(Object given) {
    if (!(given instanceof String css)) {
      throw Field.expected("a colour", given);
    }
    try {
      Rgba color = Rgba.parse(css);
      if (!color.isOpaque()) {
        throw Field.expected("an opaque colour, as some mail clients drop any other", css);
      }
      return color;
    } catch (ColorFormatException e) {
      throw new Refusal(e.getMessage(), e);
    }
  }

  private boolean isForeground(ProvenPair<?> pair) {
    return pair.foreground().equals(token.name());
  }

  private double ratio(Rgba color, ProvenPair<?> pair, ActiveTheme active) {
    return isForeground(pair)
        ? Contrast.ratio(
            color, active.color(pair.background()).over(active.mode().modeBackground()))
        : Contrast.ratio(active.color(pair.foreground()), color);
  }

  private String shortfall(Rgba color, ProvenPair<?> pair, ActiveTheme active) {
    String name = isForeground(pair) ? pair.background() : pair.foreground();
    String partner = name + " (" + active.color(name) + ")";
    return "%s is %s:1 in mode %s, and needs %s:1."
        .formatted(
            isForeground(pair) ? color + " on " + partner : partner + " on " + color,
            Contrast.format(ratio(color, pair, active)),
            active.mode().modeName(),
            Contrast.format(pair.required()));
  }

  /** Holds the hue, and moves the lightness as little as it can in either direction. */
  private static Optional<Rgba> nearest(Rgba color, Predicate<Rgba> passes) {
    Oklch start = color.toOklch();
    return IntStream.rangeClosed(1, LIGHTNESS_STEPS)
        .flatMap(step -> IntStream.of(-step, step))
        .mapToDouble(step -> start.lightness() + (double) step / LIGHTNESS_STEPS)
        .filter(lightness -> lightness >= 0 && lightness <= 1)
        .mapToObj(lightness -> start.withLightness(lightness).fitToGamut().clip())
        .filter(passes)
        .findFirst();
  }
}
