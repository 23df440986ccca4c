package dev.hueproof.engine.rule;

import dev.hueproof.color.Oklab;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Vision;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.DistinctSet;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.PaletteDefinition;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.text.Spelling;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Checks that the colours of a set can be told apart. */
public final class DistinctRule {
  /** Far more than anyone can tell apart, and few enough to compare each with each. */
  private static final int MOST_COLORS = 256;

  private static final int MOST_REPORTED = 4;

  private record Likeness(
      ColoredToken first, ColoredToken second, Vision vision, double difference) {}

  private DistinctRule() {}

  public static void check(DistinctSet set, Workspace work) {
    List<ColoredToken> swatches = new ArrayList<>();
    boolean sound = true;
    for (String name : set.methods()) {
      Member member = work.member(name);
      if (member == null) {
        String hint = Spelling.hint(name, work.memberNames(any -> true));
        work.report(Tag.REFERENCE, set.site(), "no colour \"" + name + "\"." + hint);
      }
      sound &= member != null && work.trusts(member.site());
      if (member != null) {
        work.swatchesOf(member).stream()
            .filter(swatch -> swatch.plan().state().isRest())
            .limit(member instanceof PaletteDefinition ? 1 : Long.MAX_VALUE)
            .forEach(swatches::add);
      }
    }
    if (sound && (swatches.size() < 2 || swatches.size() > MOST_COLORS)) {
      work.report(
          Tag.ATTRIBUTE,
          set.site(),
          "a distinct set has 2 to "
              + MOST_COLORS
              + " colours, but this has "
              + swatches.size()
              + ".");
    } else if (sound) {
      for (SolvedMode mode : work.modes()) {
        alike(swatches, mode, set.difference()).stream()
            .limit(MOST_REPORTED)
            .forEach(pair -> work.report(Tag.DISTINCT, set.site(), describe(pair, mode, set)));
      }
    }
  }

  /** The pairs that are too alike, each under the first kind of vision in which it is. */
  private static List<Likeness> alike(List<ColoredToken> swatches, SolvedMode mode, double least) {
    List<Likeness> alike = new ArrayList<>();
    boolean[][] found = new boolean[swatches.size()][swatches.size()];
    for (Vision vision : Vision.values()) {
      List<Oklab> seen =
          swatches.stream().map(s -> vision.simulate(look(s, mode)).toOklab()).toList();
      for (int i = 0; i < seen.size(); i++) {
        for (int j = i + 1; j < seen.size(); j++) {
          double difference = seen.get(i).distanceTo(seen.get(j));
          if (difference < least && !found[i][j]) {
            found[i][j] = true;
            alike.add(new Likeness(swatches.get(i), swatches.get(j), vision, difference));
          }
        }
      }
    }
    return alike;
  }

  private static Rgba look(ColoredToken swatch, SolvedMode mode) {
    return swatch.in(mode).over(swatch.plan().behind(mode).get(0));
  }

  private static String describe(Likeness pair, SolvedMode mode, DistinctSet set) {
    String vision =
        pair.vision == Vision.TYPICAL
            ? ""
            : " under " + pair.vision.name().toLowerCase(Locale.ROOT);
    return pair.first.plan().label()
        + " ("
        + pair.first.in(mode)
        + ") and "
        + pair.second.plan().label()
        + " ("
        + pair.second.in(mode)
        + ") differ by "
        + BigDecimal.valueOf(pair.difference).setScale(3, RoundingMode.DOWN).toPlainString()
        + " in mode "
        + mode.modeName()
        + vision
        + "; the set needs "
        + BigDecimal.valueOf(set.difference()).toPlainString()
        + ". Give one more contrast than the other: everyone sees a difference in lightness.";
  }
}
