package dev.hueproof.engine.rule;

import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.engine.plan.Backdrop;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Goal;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.proof.Checker;
import dev.hueproof.engine.search.Search;
import dev.hueproof.engine.search.Side;
import dev.hueproof.engine.solve.Ceiling;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.PinnedColor;
import dev.hueproof.model.definition.EntityDefinition.Trait;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts one method's failing pairs into words, each with a way out. */
public final class ContrastDiagnostics {
  /** A method with hundreds of failing tokens has one cause, and a few examples show it. */
  private static final int MOST_REPORTED = 8;

  private static final int MOST_OTHER_PARENTS = 3;

  /** One token in one mode, with its failing pairs, the worst first. */
  private record Failure(ColoredToken swatch, SolvedMode mode, List<Pair> pairs) {}

  private final Member member;
  private final Workspace work;
  private final List<Failure> failures = new ArrayList<>();

  public ContrastDiagnostics(Member member, Workspace work) {
    this.member = member;
    this.work = work;
  }

  public void add(ColoredToken swatch, List<Pair> pairs) {
    for (Pair pair : pairs) {
      if (!pair.passes()) {
        addFailures(swatch, pairs);
        return;
      }
    }
  }

  private void addFailures(ColoredToken swatch, List<Pair> pairs) {
    for (SolvedMode mode : work.modes()) {
      List<Pair> failing =
          pairs.stream()
              .filter(pair -> pair.mode().ordinal() == mode.ordinal() && !pair.passes())
              .sorted(Comparator.comparingDouble(Checker::margin))
              .toList();
      if (!failing.isEmpty() && work.trusts(mode.definition().site())) {
        failures.add(new Failure(swatch, mode, failing));
      }
    }
  }

  public void report() {
    if (member instanceof EntityDefinition entity) {
      if (entity.ceiling() < EntityDefinition.NO_CEILING) {
        new Ceiling(entity, work).check(work.swatchesOf(entity));
      }
      if (entity.waiver() != null) {
        return;
      }
      checkDeclared(entity);
    }
    int shown = work.trusts(member.site()) ? Math.min(MOST_REPORTED, failures.size()) : 0;
    for (int i = 0; i < shown; i++) {
      Failure failure = failures.get(i);
      PinnedColor pin = pinOf(failure);
      int hidden = i == shown - 1 ? failures.size() - shown : 0;
      work.report(
          Tag.CONTRAST,
          pin == null ? member.site() : pin.site(),
          describe(failure)
              + (pin == null ? adviseSolved(failure) : advisePinned(failure))
              + (hidden == 0
                  ? ""
                  : "\n" + member.name() + "() has " + hidden + " more like this."));
    }
  }

  private void checkDeclared(EntityDefinition entity) {
    Level level = work.theme().level();
    double floor = Requirement.floor(entity.usage(), level);
    for (double declared : entity.rungs()) {
      if (declared < floor && !entity.is(Trait.DECLARED_IN_LC)) {
        work.report(
            Tag.CONTRAST,
            entity.site(),
            entity.name()
                + " declares "
                + ratio(declared)
                + ", but "
                + floorOf(entity.usage(), level)
                + ". Raise its contrast, or give it the usage that it really has.");
      }
    }
  }

  private String describe(Failure failure) {
    Pair worst = failure.pairs.get(0);
    StringBuilder text = new StringBuilder(failure.swatch.plan().label());
    text.append(" (").append(failure.swatch.in(failure.mode)).append(") on ");
    text.append(parentLabel(worst)).append(" (").append(worst.behind()).append(") is ");
    text.append(reading(worst)).append(" in mode ").append(failure.mode.modeName());
    List<String> others =
        failure.pairs.stream()
            .skip(1)
            .limit(MOST_OTHER_PARENTS)
            .map(pair -> reading(pair) + " on " + parentLabel(pair))
            .toList();
    if (!others.isEmpty()) {
      text.append(" (and ").append(String.join(", ", others)).append(')');
    }
    Requirement required = worst.required();
    Level level = failure.mode.definition().level();
    text.append("; ");
    if (worst.ratio() >= required.ratio()) {
      text.append("it needs Lc ").append(trim(required.lc())).append(" (APCA)");
    } else if (!worst.exempt() && required.ratio() == Requirement.floor(worst.usage(), level)) {
      text.append(floorOf(worst.usage(), level));
    } else {
      text.append("its declared contrast needs ").append(ratio(required.ratio()));
    }
    return text.append(". ").toString();
  }

  private String advisePinned(Failure failure) {
    boolean fixed = member instanceof EntityDefinition entity && entity.is(Trait.FIXED);
    Rgba nearest = nearestPassing(failure, fixed ? work.modes() : List.of(failure.mode));
    if (nearest == null) {
      return noColorPasses(failure);
    }
    PinnedColor pin = pinOf(failure);
    boolean breaksAnotherMode =
        work.modes().stream()
            .filter(mode -> pin != null && pin.equals(pinIn(mode)))
            .anyMatch(mode -> !search(failure, List.of(mode), nearest).accepts(nearest));
    return "The nearest colour that passes is "
        + nearest
        + "."
        + (breaksAnotherMode
            ? "\nPin it for this mode alone: @Pin(mode = \""
                + failure.mode.modeName()
                + "\", value = \""
                + nearest
                + "\")."
            : "");
  }

  private String adviseSolved(Failure failure) {
    if (!(member instanceof EntityDefinition entity) || entity.on().isEmpty()) {
      return "Lower its contrast, or change its direction or the mode's background.";
    }
    if (nearestPassing(failure, List.of(failure.mode)) == null) {
      return noColorPasses(failure);
    }
    if (entity.is(Trait.FIXED)) {
      return "No one colour does that in every mode. Remove fixed, or ask for less contrast.";
    }
    return entity.fit() == Fit.EXTREME && entity.direction() == Direction.AUTO
        ? "Neither black nor white passes on all its parents. Use Fit.TARGET."
        : "The other side of its parent has room. Use Direction.AUTO, or prune = true.";
  }

  private static String noColorPasses(Failure failure) {
    return failure.swatch.plan().parents().size() > 1
        ? "No colour does that on all its parents. Use perParent = true, ask for less contrast,"
            + " or move the parents (Fit.SOURCE moves a container for its content)."
        : "No colour does that on this parent. Ask for less contrast, or move the parent"
            + " (Fit.SOURCE moves a container for its content).";
  }

  private @Nullable Rgba nearestPassing(Failure failure, List<SolvedMode> modes) {
    Rgba seen = failure.swatch.in(failure.mode).over(failure.pairs.get(0).behind());
    return search(failure, modes, seen).nearest(seen.luminance(), Goal::required);
  }

  private static Search search(Failure failure, List<SolvedMode> modes, Rgba from) {
    List<Backdrop> backdrops = failure.swatch.plan().backdrops(modes);
    return new Search(Ramp.of(from), Side.allowed(Direction.AUTO, backdrops), backdrops);
  }

  private @Nullable PinnedColor pinOf(Failure failure) {
    return failure.swatch.plan().state().isRest() ? pinIn(failure.mode) : null;
  }

  private @Nullable PinnedColor pinIn(SolvedMode mode) {
    return member instanceof EntityDefinition entity ? entity.pins().get(mode.modeName()) : null;
  }

  private String parentLabel(Pair pair) {
    ColoredToken parent = pair.background().isEmpty() ? null : work.swatch(pair.background());
    return parent == null ? "the background" : parent.plan().label();
  }

  private static String reading(Pair pair) {
    return pair.ratio() < pair.required().ratio()
        ? Contrast.format(pair.ratio()) + ":1"
        : "Lc " + Contrast.format(pair.lc());
  }

  public static String floorOf(Usage usage, Level level) {
    String noun =
        switch (usage) {
          case TEXT -> "text";
          case LARGE_TEXT -> "large text";
          case UI -> "a control or graphic";
          case DECORATIVE -> "decoration";
        };
    return noun + " needs " + ratio(Requirement.floor(usage, level)) + " (WCAG 2.2 " + level + ")";
  }

  public static String ratio(double value) {
    return trim(value) + ":1";
  }

  private static String trim(double value) {
    return Contrast.format(value).replaceFirst("\\.?0{1,2}$", "");
  }
}
