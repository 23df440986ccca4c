package dev.hueproof.engine;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.engine.plan.Schedule;
import dev.hueproof.engine.plan.SizeLimitCheck;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.proof.Checker;
import dev.hueproof.engine.rule.ProofRule;
import dev.hueproof.engine.solve.EntitySolver;
import dev.hueproof.engine.solve.GivenColorSolver;
import dev.hueproof.engine.solve.GroupSolver;
import dev.hueproof.engine.solve.ModeSolver;
import dev.hueproof.engine.solve.PaletteSolver;
import dev.hueproof.engine.solve.Preferences;
import dev.hueproof.engine.solve.ScaleSolver;
import dev.hueproof.engine.solve.TokenNames;
import dev.hueproof.engine.solve.ValueTokens;
import dev.hueproof.model.definition.ColorDefinition;
import dev.hueproof.model.definition.CssOptions;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.GroupDefinition;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.PaletteDefinition;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.ThemeDefinition;
import dev.hueproof.model.definition.Variations;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Solves a theme and proves the result.
 *
 * <p>{@link Schedule} orders the work so that whatever is referred to comes first, and a solver for
 * each kind of method gives its tokens their values. {@link Checker} then measures every pair again
 * from the final 8-bit values, and each {@link ProofRule} returns what it finds wrong.
 */
public final class Engine {
  private Engine() {}

  /** A pure function, safe on any thread. Whatever is wrong comes back as problems. */
  public static SolvedTheme solve(ThemeDefinition theme) {
    return Preferences.solve(theme, Engine::solveAsStated);
  }

  private static SolvedTheme solveAsStated(ThemeDefinition theme) {
    Workspace work = new Workspace(theme);
    List<Schedule.Step> steps = Schedule.of(work);
    SizeLimitCheck.check(steps, work);
    for (Schedule.Step step : steps) {
      solve(step, work);
    }
    SolvedTheme solved = collect(work);
    for (ProofRule rule : ProofRule.ALL) {
      for (Problem problem : rule.check(solved, work)) {
        work.report(problem);
      }
    }
    return solved.withProblems(work.problems());
  }

  private static void solve(Schedule.Step step, Workspace work) {
    Member member = step.member();
    GroupDefinition group = step.group();
    if (group != null) {
      GroupSolver.solve(group, work);
    } else if (member instanceof EntityDefinition entity) {
      EntitySolver.solve(entity, work);
    } else if (member instanceof PaletteDefinition palette && step.scale()) {
      ScaleSolver.solve(palette, work);
    } else if (member instanceof PaletteDefinition palette) {
      PaletteSolver.solve(palette, work);
    } else if (member instanceof ColorDefinition color) {
      GivenColorSolver.solve(color, work);
    } else if (member == null) {
      ModeSolver.solve(work);
    }
  }

  /** Measures the colours, and works out all that may refer to them. */
  private static SolvedTheme collect(Workspace work) {
    TokenNames names = new TokenNames(work);
    List<SolvedToken> colors = colors(work, names);
    ValueTokens solver = new ValueTokens(work);
    List<SolvedValue> values = solver.solve(names);
    Variations variations = solver.variations();
    List<RecipeDefinition> recipes = work.theme().recipes().stream().map(solver::resolve).toList();
    return new SolvedTheme(
        work.theme(),
        work.modes(),
        colors,
        values,
        variations,
        recipes,
        work.theme().css().has(CssOptions.Extra.MINIFY) ? shortNames(colors, values) : Map.of(),
        work.pruned(),
        work.problems());
  }

  private static List<SolvedToken> colors(Workspace work, TokenNames names) {
    List<SolvedToken> tokens = new ArrayList<>();
    Map<List<Rgba>, String> firstWithValues = new HashMap<>();
    for (Member member : work.theme().members()) {
      for (ColoredToken token : work.tokensOf(member)) {
        PlannedToken plan = token.plan();
        if (!names.claim(token.name(), member)) {
          continue;
        }
        List<String> aliases = List.of();
        if (member instanceof ColorDefinition color) {
          aliases = GivenColorSolver.aliases(color, work);
        } else if (work.theme().aliases()) {
          String first = firstWithValues.putIfAbsent(token.values(), token.name());
          aliases = first == null ? aliases : Collections.nCopies(work.modes().size(), first);
        }
        List<Pair> pairs =
            plan.parents().isEmpty() ? List.of() : Checker.measure(token, work.modes());
        tokens.add(
            new SolvedToken(
                token.name(), member, token.values(), pairs, aliases, looks(token, work)));
      }
    }
    return List.copyOf(tokens);
  }

  private static List<List<Paint>> looks(ColoredToken token, Workspace work) {
    for (Rgba value : token.values()) {
      if (!value.isOpaque()) {
        return work.modes().stream().map(token::looks).toList();
      }
    }
    return List.of();
  }

  /** No token's own name has an underscore, so these cannot clash with one. */
  private static Map<String, String> shortNames(
      List<SolvedToken> colors, List<SolvedValue> values) {
    Map<String, String> names = new LinkedHashMap<>();
    Stream.concat(colors.stream().map(SolvedToken::name), values.stream().map(SolvedValue::name))
        .forEach(
            name -> names.put(name, "_" + Integer.toString(names.size(), Character.MAX_RADIX)));
    return names;
  }
}
