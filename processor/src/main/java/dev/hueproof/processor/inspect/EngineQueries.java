package dev.hueproof.processor.inspect;

import dev.hueproof.annotation.Scale;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.ThemeSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Puts questions to the engine as tiny themes, so that each answer is the compiler's own. */
public final class EngineQueries {
  /** The engine gives its suggestion only as part of the error. */
  private static final Pattern SUGGESTION =
      Pattern.compile("The nearest colour that passes is (#\\p{XDigit}{6})");

  private static final String PALETTE = "color";

  /** One token of a scale, in the default modes. */
  public record ScaleStep(String name, Rgba light, Rgba dark) {}

  private EngineQueries() {}

  /** Judges a pair as if both were pinned. The background must be opaque. */
  public static Verdict judge(Rgba foreground, Rgba background, Criterion criterion) {
    SolvedTheme theme =
        solve(
            List.of(
                declare(
                    "Theme",
                    Map.of("level", criterion.level().name(), "model", criterion.model().name())),
                mode(background)),
            List.of(
                method("back", declare("Surface", Map.of())),
                method(
                    "front",
                    declare("Content", Map.of("on", "back", "usage", criterion.usage().name())),
                    declare("Pin", Map.of("value", foreground.hex())))));
    Pair pair =
        theme.tokens().stream().flatMap(token -> token.pairs().stream()).findFirst().orElseThrow();
    Rgba nearest =
        theme.problems().stream()
            .flatMap(problem -> SUGGESTION.matcher(problem.message()).results())
            .map(found -> Rgba.parse(found.group(1)))
            .findFirst()
            .orElse(null);
    return new Verdict(
        foreground,
        background,
        pair.ratio(),
        Contrast.lc(foreground, background),
        pair.required(),
        pair.passes(),
        nearest);
  }

  /** The tokens that a palette of this one colour adds. */
  public static List<ScaleStep> scale(Rgba color, Scale scale) {
    Declaration palette = declare("Palette", Map.of("value", color.hex(), "scale", scale.name()));
    return solve(List.of(declare("Theme", Map.of())), List.of(method(PALETTE, palette)))
        .tokens()
        .stream()
        .filter(token -> !token.name().equals(PALETTE))
        .map(
            token ->
                new ScaleStep(
                    token.name().substring(PALETTE.length() + 1),
                    token.values().get(0),
                    token.values().get(1)))
        .toList();
  }

  /** Gives imported tokens their values, in a theme of one mode. */
  static SolvedTheme resolve(List<MethodSource> tokens, boolean dark) {
    return solve(List.of(declare("Theme", Map.of()), mode(dark ? Rgba.BLACK : Rgba.WHITE)), tokens);
  }

  private static SolvedTheme solve(List<Declaration> annotations, List<MethodSource> methods) {
    return Engine.solve(Definer.define(new ThemeSource("Probe", "", annotations, methods)));
  }

  private static Declaration mode(Rgba background) {
    return declare("Mode", Map.of("name", "only", "background", background.hex()));
  }

  private static MethodSource method(String name, Declaration... annotations) {
    return new MethodSource(name, Rgba.class.getName(), "", List.of(annotations));
  }

  private static Declaration declare(String type, Map<String, String> attributes) {
    Map<String, List<String>> stated = new HashMap<>();
    attributes.forEach((name, value) -> stated.put(name, List.of(value)));
    return new Declaration(type, stated);
  }
}
