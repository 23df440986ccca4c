package dev.hueproof.engine;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.EntityDefinition;
import dev.hueproof.model.Member;
import dev.hueproof.model.Names;
import dev.hueproof.model.Pair;
import dev.hueproof.model.PaletteDefinition;
import dev.hueproof.model.Problem;
import dev.hueproof.model.SolvedTheme;
import dev.hueproof.model.SolvedToken;
import dev.hueproof.model.Tag;
import dev.hueproof.model.ThemeDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
    for (Schedule.Step step : Schedule.of(work)) {
      Member member = step.member();
      if (member instanceof EntityDefinition entity) {
        EntitySolver.solve(entity, work);
      } else if (member instanceof PaletteDefinition palette && step.scale()) {
        Scales.solve(palette, work);
      } else if (member instanceof PaletteDefinition palette) {
        Palettes.solve(palette, work);
      } else {
        Modes.solve(work);
      }
    }
    List<SolvedToken> tokens = prove(work);
    theme.distinctSets().forEach(set -> Distinctness.check(set, work));
    return new SolvedTheme(theme, work.modes(), tokens, work.pruned(), work.problems());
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
            work.report(Tag.DUPLICATE, member.site(), clash(plan, rival));
          }
          clashed = true;
          continue;
        }
        List<Pair> pairs = Checker.measure(swatch, work.modes());
        shortfalls.add(swatch, pairs);
        String alias =
            work.theme().aliases()
                ? firstWithValues.putIfAbsent(swatch.values(), plan.name())
                : null;
        tokens.add(
            new SolvedToken(
                plan.name(),
                member,
                swatch.values(),
                plan.parents().isEmpty() ? List.of() : pairs,
                alias));
      }
      shortfalls.report();
    }
    return List.copyOf(tokens);
  }

  private static String clash(Plan plan, Plan rival) {
    return plan.member().name()
        + "() and "
        + rival.member().name()
        + "() both make the token "
        + plan.name()
        + " ("
        + Names.constant(plan.name())
        + "). Rename one.";
  }
}
