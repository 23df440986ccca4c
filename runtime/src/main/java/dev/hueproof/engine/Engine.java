package dev.hueproof.engine;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.ColorDefinition;
import dev.hueproof.model.CssOptions;
import dev.hueproof.model.EntityDefinition;
import dev.hueproof.model.GroupDefinition;
import dev.hueproof.model.Member;
import dev.hueproof.model.Names;
import dev.hueproof.model.Pair;
import dev.hueproof.model.PaletteDefinition;
import dev.hueproof.model.Problem;
import dev.hueproof.model.RecipeDefinition;
import dev.hueproof.model.SolvedTheme;
import dev.hueproof.model.SolvedToken;
import dev.hueproof.model.SolvedValue;
import dev.hueproof.model.Tag;
import dev.hueproof.model.ThemeDefinition;
import dev.hueproof.model.Variations;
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
 * {@link Layout} expands its axes into planned tokens and {@link FamilySolver} finds their colours.
 * {@link Checker} then measures every pair again from the final 8-bit values, and what it finds
 * short becomes a {@link Problem}.
 */
public final class Engine {
  private Engine() {}

  /** A pure function, safe on any thread. Whatever is wrong comes back as problems. */
  public static SolvedTheme solve(ThemeDefinition theme) {
    Workspace work = new Workspace(theme);
    List<Schedule.Step> steps = Schedule.of(work);
    Census.take(steps, work);
    for (Schedule.Step step : steps) {
      Member member = step.member();
      GroupDefinition group = step.group();
      if (group != null) {
        GroupSolver.solve(group, work);
      } else if (member instanceof EntityDefinition entity) {
        EntitySolver.solve(entity, work);
      } else if (member instanceof PaletteDefinition palette && step.scale()) {
        Scales.solve(palette, work);
      } else if (member instanceof PaletteDefinition palette) {
        Palettes.solve(palette, work);
      } else if (member instanceof ColorDefinition color) {
        GivenColors.solve(color, work);
      } else if (member == null) {
        Modes.solve(work);
      }
    }
    List<SolvedToken> tokens = prove(work);
    theme.distinctSets().forEach(set -> Distinctness.check(set, work));
    Values solver = new Values(work);
    List<SolvedValue> values = solver.prove(tokens);
    Variations variations = solver.variations();
    List<RecipeDefinition> recipes = RecipeProof.prove(tokens, solver, work);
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
    Map<String, Plan> byConstant = new HashMap<>();
    Map<List<Rgba>, String> firstWithValues = new HashMap<>();
    for (Member member : work.theme().members()) {
      Shortfalls shortfalls = new Shortfalls(member, work);
      boolean clashed = false;
      for (Swatch swatch : work.swatchesOf(member)) {
        Plan plan = swatch.plan();
        // Upper case merges more names than CSS or JSON do, so this one check covers all three.
        Plan rival = byConstant.putIfAbsent(Names.constant(plan.name()), plan);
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
          aliases = GivenColors.aliases(color, work);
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

  static String clash(String token, Member member, Member rival) {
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
