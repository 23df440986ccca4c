package dev.hueproof.theme;

import dev.hueproof.define.Definer;
import dev.hueproof.define.ExpressionParser;
import dev.hueproof.engine.Engine;
import dev.hueproof.engine.proof.PairAdvice;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.ColorFunction;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.PrunedToken;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * A theme that was solved again with some methods replaced, as a subinterface would replace them.
 */
record OverriddenTheme(ThemeSource source, SolvedTheme solved, List<ThemeProblem> problems) {
  /**
   * The palettes with other stops.
   *
   * @param problems told of each name that is no palette's, and each colour that is invisible
   */
  static List<MethodSource> palettes(
      ThemeSource original, Map<String, List<String>> stops, List<ThemeProblem> problems) {
    Map<String, List<String>> unused = new TreeMap<>();
    stops.forEach((name, colors) -> unused.put(Names.kebab(name), colors));
    List<MethodSource> overrides = new ArrayList<>();
    List<String> palettes = new ArrayList<>();
    for (MethodSource method : original.methods()) {
      if (method.annotations().get(0).is(AnnotationType.PALETTE)) {
        palettes.add(method.name());
        Optional.ofNullable(unused.remove(Names.kebab(method.name())))
            .ifPresent(
                colors -> {
                  checkVisible(method, colors, problems);
                  overrides.add(withStops(method, colors));
                });
      }
    }
    for (String name : unused.keySet()) {
      problems.add(
          published(
              new Problem(
                  Tag.REFERENCE,
                  Site.THEME,
                  new Finding.UnknownName(Sought.PALETTE, name, palettes))));
    }
    return overrides;
  }

  /**
   * Solves with the overrides.
   *
   * @param promised the tokens that have constants, and so must not be pruned
   */
  static OverriddenTheme of(
      ThemeSource original, List<MethodSource> overrides, List<String> promised) {
    ThemeSource source = original.overriddenBy(overrides);
    SolvedTheme solved = Engine.solve(Definer.define(source));
    List<ThemeProblem> problems = new ArrayList<>();
    for (Problem problem : solved.problems()) {
      problems.add(published(problem));
    }
    Set<String> kept = new HashSet<>(promised);
    for (PrunedToken lost : solved.pruned()) {
      if (kept.contains(lost.name())) {
        String message =
            lost.name() + " has a constant, but with these colours it " + lost.reason() + ".";
        problems.add(new ThemeProblem(Tag.CONTRAST.id(), "", message));
      }
    }
    return new OverriddenTheme(source, solved, List.copyOf(problems));
  }

  /** See {@link PairAdvice#lost}. */
  List<ThemeProblem> lostPairs(SolvedTheme original) {
    return PairAdvice.lost(original, solved).stream().map(OverriddenTheme::published).toList();
  }

  private static MethodSource withStops(MethodSource method, List<String> colors) {
    List<Declaration> annotations = new ArrayList<>(method.annotations());
    annotations.set(
        0,
        Declaration.of(AnnotationType.PALETTE)
            .with(Attribute.VALUE, colors)
            .over(annotations.get(0)));
    return new MethodSource(method.name(), method.returnType(), method.description(), annotations);
  }

  private static ThemeProblem published(Problem problem) {
    return new ThemeProblem(problem.tag().id(), problem.site().method(), problem.message());
  }

  /** A fully transparent colour has no hue, so all that is derived from it would come out black. */
  private static void checkVisible(
      MethodSource palette, List<String> colors, List<ThemeProblem> problems) {
    if (palette.annotations().get(0).values(Attribute.VALUE).stream()
        .noneMatch(OverriddenTheme::isInvisible)) {
      colors.stream()
          .filter(OverriddenTheme::isInvisible)
          .findFirst()
          .ifPresent(
              color ->
                  problems.add(
                      published(
                          new Problem(
                              Tag.COLOR,
                              new Site(palette.name(), 0),
                              Quotes.quote(color)
                                  + " is fully transparent, so it cannot be the colour of "
                                  + palette.name()
                                  + "(). Give a visible colour."))));
    }
  }

  private static boolean isInvisible(String color) {
    try {
      ColorExpression parsed = ExpressionParser.parse(color);
      return (parsed instanceof ColorExpression.Literal literal && literal.color().alpha() == 0)
          || (parsed instanceof ColorExpression.Call call
              && call.function() == ColorFunction.ALPHA
              && call.amount() == 0);
    } catch (IllegalArgumentException reportedWhenSolved) {
      return false;
    }
  }
}
