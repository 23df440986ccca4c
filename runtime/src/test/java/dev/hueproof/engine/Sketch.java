package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.color.Rgba;
import dev.hueproof.define.Definer;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.ThemeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Writes a theme for the engine in few words, and reads the result with formulas of its own. */
final class Sketch {
  private final List<Declaration> annotations = new ArrayList<>();
  private final List<MethodSource> methods = new ArrayList<>();
  private SolvedTheme solved;

  /**
   * Each annotation is its type and then {@code name=a|b} for each attribute, between semicolons.
   */
  Sketch(String... typeAnnotations) {
    if (typeAnnotations.length == 0 || !typeAnnotations[0].startsWith("Theme")) {
      annotations.add(declaration("Theme"));
    }
    Arrays.stream(typeAnnotations).map(Sketch::declaration).forEach(annotations::add);
    method("page", "Surface");
  }

  Sketch method(String name, String... own) {
    return method(Rgba.class, name, own);
  }

  Sketch method(Class<?> type, String name, String... own) {
    List<Declaration> declarations = Arrays.stream(own).map(Sketch::declaration).toList();
    methods.add(new MethodSource(name, type.getName(), "", declarations));
    return this;
  }

  Sketch without(String name) {
    methods.removeIf(method -> method.name().equals(name));
    return this;
  }

  private static Declaration declaration(String text) {
    String[] parts = text.split("; ");
    Map<String, List<String>> attributes = new HashMap<>();
    for (int i = 1; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      attributes.put(pair[0], List.of(pair[1].split("\\|")));
    }
    return new Declaration(parts[0], attributes);
  }

  SolvedTheme solved() {
    if (solved == null) {
      solved = Engine.solve(Definer.define(new ThemeSource("Sketch", "", annotations, methods)));
    }
    return solved;
  }

  List<String> problems() {
    return solved().problems().stream().map(Problem::toString).toList();
  }

  Sketch proven() {
    assertThat(problems()).isEmpty();
    return this;
  }

  List<String> names(String method) {
    return solved().tokens().stream()
        .filter(t -> t.member().name().equals(method))
        .map(SolvedToken::name)
        .toList();
  }

  SolvedToken token(String name) {
    return solved().tokens().stream().filter(t -> t.name().equals(name)).findFirst().orElseThrow();
  }

  Rgba color(String name, int mode) {
    return token(name).values().get(mode);
  }

  double ratio(String front, String back, int mode) {
    return ratio(color(front, mode).hex(), color(back, mode).hex());
  }

  static double ratio(String front, String back) {
    double[] both = {luminance(front) + 0.05, luminance(back) + 0.05};
    return Math.max(both[0] / both[1], both[1] / both[0]);
  }

  static double luminance(String hex) {
    double[] weights = {0.2126, 0.7152, 0.0722};
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      double v = Integer.parseInt(hex.substring(1 + 2 * i, 3 + 2 * i), 16) / 255.0;
      sum += weights[i] * (v <= 0.04045 ? v / 12.92 : StrictMath.pow((v + 0.055) / 1.055, 2.4));
    }
    return sum;
  }

  static String randomHex(Random random) {
    return String.format("#%06x", random.nextInt(1 << 24));
  }
}
