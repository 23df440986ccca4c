package dev.hueproof.engine;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.PlannedToken;
import dev.hueproof.engine.plan.Schedule;
import dev.hueproof.engine.plan.SizeLimitCheck;
import dev.hueproof.engine.plan.TokenPlanner;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.proof.Checker;
import dev.hueproof.engine.rule.ContrastDiagnostics;
import dev.hueproof.engine.rule.DistinctRule;
import dev.hueproof.engine.rule.RecipeRule;
import dev.hueproof.engine.search.StateSolver;
import dev.hueproof.engine.solve.EntitySolver;
import dev.hueproof.engine.solve.GivenColorSolver;
import dev.hueproof.engine.solve.GroupSolver;
import dev.hueproof.engine.solve.ModeSolver;
import dev.hueproof.engine.solve.PaletteSolver;
import dev.hueproof.engine.solve.ScaleSolver;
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
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.text.Names;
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
 * <p>{@link Schedule} orders the work so that whatever is referred to comes first. For each entity,
 * {@link TokenPlanner} expands its axes into planned tokens and {@link StateSolver} finds their
 * colours. {@link Checker} then measures every pair again from the final 8-bit values, and what it
 * finds short becomes a {@link Problem}.
 */
public final class Engine {
  private Engine() {}

  /** A pure function, safe on any thread. Whatever is wrong comes back as problems. */
  public static SolvedTheme solve(ThemeDefinition theme) {
    Workspace work = new Workspace(theme);
    List<Schedule.Step> steps = Schedule.of(work);
    SizeLimitCheck.take(steps, work);
    for (Schedule.Step step : steps) {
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
    List<SolvedToken> tokens = prove(work);
    theme.distinctSets().forEach(set -> DistinctRule.check(set, work));
    ValueTokens solver = new ValueTokens(work);
    List<SolvedValue> values = solver.prove(tokens);
    Variations variations = solver.variations();
    List<RecipeDefinition> recipes = RecipeRule.prove(tokens, solver, work);
    Map<String, String> shortNames = new LinkedHashMap<>();
    if (theme.css().has(CssOptions.Extra.MINIFY)) {
      // No token's own name has an underscore.
      Stream.concat(tokens.stream().map(SolvedToken::name), values.stream().map(SolvedValue::name))
          .forEach(
              name ->
                  shortNames.put(
                      name, "_" + Integer.toString(shortNames.size(), Character.MAX_RADIX)));
    }
    return new SolvedTheme(
        theme,
        work.modes(),
        tokens,
        values,
        variations,
        recipes,
        shortNames,
        work.pruned(),
        work.problems());
  }

  private static List<SolvedToken> prove(Workspace work) {
    List<SolvedToken> tokens = new ArrayList<>();
    Map<String, PlannedToken> byConstant = new HashMap<>();
    Map<List<Rgba>, String> firstWithValues = new HashMap<>();
    for (Member member : work.theme().members()) {
      ContrastDiagnostics shortfalls = new ContrastDiagnostics(member, work);
      boolean clashed = false;
      for (ColoredToken swatch : work.swatchesOf(member)) {
        PlannedToken plan = swatch.plan();
        // Upper case merges more names than CSS or JSON do, so this one check covers all three.
        PlannedToken rival = byConstant.putIfAbsent(Names.constant(plan.name()), plan);
        if (rival != null) {
          if (!clashed) {
            work.report(Tag.DUPLICATE, member.site(), clash(plan.name(), member, rival.member()));
          }
          clashed = true;
          continue;
        }
        List<Pair> pairs = Checker.measure(swatch, work.modes());
        shortfalls.add(swatch, pairs);
        List<String> aliases = List.of();
        if (member instanceof ColorDefinition color) {
          aliases = GivenColorSolver.aliases(color, work);
        } else if (work.theme().aliases()) {
          String first = firstWithValues.putIfAbsent(swatch.values(), plan.name());
          aliases = first == null ? aliases : Collections.nCopies(work.modes().size(), first);
        }
        tokens.add(
            new SolvedToken(
                plan.name(),
                member,
                swatch.values(),
                plan.parents().isEmpty() ? List.of() : pairs,
                aliases));
      }
      shortfalls.report();
    }
    return List.copyOf(tokens);
  }

  public static String clash(String token, Member member, Member rival) {
    return member.name()
        + "() and "
        + rival.name()
        + "() both make the token "
        + token
        + " ("
        + Names.constant(token)
        + "). Rename one.";
  }
}
