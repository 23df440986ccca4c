package dev.hueproof.engine.rule;

import dev.hueproof.annotation.Purpose;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.model.source.Site;
import dev.hueproof.syntax.Term;
import dev.hueproof.text.CssText;
import dev.hueproof.value.Length;
import dev.hueproof.value.TextStyle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Font sizes can be zoomed, and touch targets are large enough to hit. */
final class SizeRule implements ProofRule {
  private static final int LEAST_TARGET = 24;

  /** The most that Chrome, Firefox and Edge zoom. */
  private static final int MOST_ZOOM = 5;

  private static final int NARROWEST = 320;
  private static final int WIDEST = 7680;

  @Override
  public List<Problem> check(SolvedTheme theme, Workspace work) {
    List<Problem> problems = new ArrayList<>();
    for (SolvedValue value : theme.values()) {
      Site site = value.member().site();
      if (work.trusts(site)) {
        check(value).ifPresent(fault -> problems.add(new Problem(Tag.SIZE, site, fault)));
      }
    }
    return problems;
  }

  /** What is wrong with any of the values that the token can have. */
  private static Optional<String> check(SolvedValue token) {
    Set<Object> seen = new HashSet<>();
    for (SolvedValue.Case each : token.cases()) {
      for (Term term : each.byMode()) {
        if (!seen.add(term.value())) {
          continue;
        }
        Optional<String> fault = check(term.value(), token.member().purpose());
        if (fault.isPresent()) {
          return Optional.of(token.name() + fault.get());
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> check(Object value, Purpose purpose) {
    if (value instanceof TextStyle style) {
      return zoom(style.size());
    } else if (value instanceof Length length && purpose != Purpose.ANY) {
      return purpose == Purpose.FONT_SIZE ? zoom(length) : target(length);
    }
    return Optional.empty();
  }

  /** Zoom enlarges a pixel and narrows the viewport by the same factor, which undoes any vw. */
  private static Optional<String> zoom(Length size) {
    if (size.unit() == Length.Unit.VW || size.unit() == Length.Unit.VH) {
      return Optional.of(
          " is " + size + ", which zooming does not enlarge (WCAG 2.2, 1.4.4). Use fluid().");
    }
    if (!size.isFluid() || changesLittle(size)) {
      return Optional.empty();
    }
    for (int width = NARROWEST; width <= WIDEST; width++) {
      double growth = MOST_ZOOM * size.pxAt((double) width / MOST_ZOOM) / size.pxAt(width);
      if (growth < 2) {
        return Optional.of(
            " ("
                + size
                + ") cannot be zoomed to 200% in a window "
                + width
                + "px wide (WCAG 2.2, 1.4.4). Keep its largest size within 2.5 times its least.");
      }
    }
    return Optional.empty();
  }

  /** Whether even its least size, zoomed, is twice its largest. It has those two at the ends. */
  private static boolean changesLittle(Length size) {
    double narrow = size.pxAt((double) NARROWEST / MOST_ZOOM);
    double wide = size.pxAt(WIDEST);
    double least = Math.min(narrow, wide);
    return least > 0 && MOST_ZOOM * least / Math.max(narrow, wide) >= 2;
  }

  private static Optional<String> target(Length size) {
    if (size.unit() != Length.Unit.PX && size.unit() != Length.Unit.REM) {
      return Optional.of(
          " is " + size + ", which may be of any size. Give a touch target in px or rem.");
    }
    double least = size.pxAt(0);
    return least >= LEAST_TARGET
        ? Optional.empty()
        : Optional.of(
            " can be "
                + CssText.number(least)
                + "px; a touch target needs "
                + LEAST_TARGET
                + "px (WCAG 2.2, 2.5.8).");
  }
}
