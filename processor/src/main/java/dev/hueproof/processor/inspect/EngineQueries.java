package dev.hueproof.processor.inspect;

import dev.hueproof.annotation.Scale;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.problem.Advice;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.ThemeSource;
import java.util.List;
import java.util.stream.Stream;

/** Answers questions about colours by solving tiny themes, so the answers match the compiler's. */
public final class EngineQueries {

  private static final String PALETTE = "color";

  /** One token of a scale, in the default modes. */
  public record ScaleStep(String name, Rgba light, Rgba dark) {}

  private EngineQueries() {}

  /** Judges a pair as if both were pinned. The background must be opaque. */
  public static PairVerdict judge(Rgba foreground, Rgba background, Criterion criterion) {
    SolvedTheme theme =
        solve(
            List.of(
                Declaration.of(AnnotationType.THEME)
                    .with(Attribute.LEVEL, criterion.level().name())
                    .with(Attribute.MODEL, criterion.model().name()),
                mode(background)),
            List.of(
                method("back", Declaration.of(AnnotationType.SURFACE)),
                method(
                    "front",
                    Declaration.of(AnnotationType.CONTENT)
                        .with(Attribute.ON, "back")
                        .with(Attribute.USAGE, criterion.usage().name()),
                    Declaration.of(AnnotationType.PIN).with(Attribute.VALUE, foreground.hex()))));
    Pair pair =
        theme.tokens().stream().flatMap(token -> token.pairs().stream()).findFirst().orElseThrow();
    Rgba nearest =
        theme.problems().stream()
            .flatMap(problem -> nearestPassing(problem.finding()))
            .findFirst()
            .orElse(null);
    return new PairVerdict(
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
    Declaration palette =
        Declaration.of(AnnotationType.PALETTE)
            .with(Attribute.VALUE, color.hex())
            .with(Attribute.SCALE, scale.name());
    return solve(List.of(Declaration.of(AnnotationType.THEME)), List.of(method(PALETTE, palette)))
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
  public static SolvedTheme resolve(List<MethodSource> tokens, boolean dark) {
    return solve(
        List.of(Declaration.of(AnnotationType.THEME), mode(dark ? Rgba.BLACK : Rgba.WHITE)),
        tokens);
  }

  private static Stream<Rgba> nearestPassing(Finding finding) {
    return finding instanceof Finding.Shortfall shortfall
            && shortfall.advice() instanceof Advice.NearestPassing nearest
        ? Stream.of(nearest.color())
        : Stream.empty();
  }

  private static SolvedTheme solve(List<Declaration> annotations, List<MethodSource> methods) {
    return Engine.solve(Definer.define(new ThemeSource("Probe", "", annotations, methods)));
  }

  private static Declaration mode(Rgba background) {
    return Declaration.of(AnnotationType.MODE)
        .with(Attribute.NAME, "only")
        .with(Attribute.BACKGROUND, background.hex());
  }

  private static MethodSource method(String name, Declaration... annotations) {
    return new MethodSource(name, Rgba.class.getName(), "", List.of(annotations));
  }
}
