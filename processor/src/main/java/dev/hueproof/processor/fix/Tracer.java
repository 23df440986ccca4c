package dev.hueproof.processor.fix;

import dev.hueproof.annotation.Usage;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.Site;
import dev.hueproof.processor.fix.SolvedDraft.Failure;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds the overrides behind the failures of inherited roles. One override can break dozens of
 * them. To find it, this takes back each override in turn and solves the theme again.
 */
final class Tracer {
  /** Past this many tokens, solving a theme again and again would hold up its errors. */
  static final int MOST_TOKENS = 5000;

  /**
   * What one override breaks.
   *
   * @param alone the draft in which it is the only culprit left
   * @param broken with the best example first
   */
  record Blame(Suspect culprit, DraftEditor alone, List<Failure> broken) {
    /** One problem on the override's line, in place of all that it breaks. */
    Problem problem(SolvedDraft solution) {
      Failure first = broken.get(0);
      return new Problem(
          first.tag(),
          culprit.site(solution),
          new Finding.BrokenByOverride(
              culprit.owner(),
              Quotes.excerpt(AnnotationText.of(culprit.annotation())),
              broken.stream().map(Failure::place).distinct().toList(),
              first.problems().get(0).finding()));
    }
  }

  /**
   * The outcome.
   *
   * @param unexplained the ids of the failures that the draft has without any of the culprits
   */
  record Trace(List<Blame> blames, Set<String> unexplained) {}

  private final DraftEditor edits;
  private final Trials trials;
  private final Predicate<Site> isInherited;
  private final boolean contrastWarns;

  Tracer(DraftEditor edits, Trials trials, Predicate<Site> isInherited, boolean contrastWarns) {
    this.edits = edits;
    this.trials = trials;
    this.isInherited = isInherited;
    this.contrastWarns = contrastWarns;
  }

  Trace trace() {
    SolvedDraft solution = edits.solution();
    List<Suspect> culprits =
        solution.failures().stream().anyMatch(this::isInherited) ? culprits() : List.of();
    Set<String> unexplained =
        culprits.isEmpty() ? null : trials.failuresOf(without(culprits).draft()).orElse(null);
    if (unexplained == null) {
      return new Trace(List.of(), solution.failureIds());
    }
    return new Trace(
        culprits.stream()
            .map(culprit -> blame(culprit, culprits, unexplained))
            .filter(blame -> !blame.broken().isEmpty())
            .toList(),
        unexplained);
  }

  private Blame blame(Suspect culprit, List<Suspect> culprits, Set<String> unexplained) {
    List<Suspect> others = culprits.stream().filter(other -> !other.equals(culprit)).toList();
    DraftEditor alone =
        others.isEmpty() ? edits : DraftEditor.of(edits.document(), without(others).draft());
    return new Blame(
        culprit,
        alone,
        alone.solution().failures().stream()
            .filter(each -> !unexplained.contains(each.id()))
            .sorted(Comparator.comparingInt(this::rank).thenComparingDouble(Tracer::ratio))
            .toList());
  }

  /** The fewest overrides that must go for the inherited roles to be as sound as without any. */
  private List<Suspect> culprits() {
    List<Suspect> culprits = Suspect.in(edits);
    Set<String> inherited =
        edits.solution().failures().stream()
            .filter(this::isInherited)
            .map(Failure::id)
            .collect(Collectors.toCollection(HashSet::new));
    trials.failuresOf(without(culprits).draft()).ifPresent(inherited::removeAll);
    for (Suspect suspect : culprits) {
      if (cures(List.of(suspect), inherited)) {
        return inherited.isEmpty() ? List.of() : List.of(suspect);
      }
    }
    // There are several mistakes. Each override is put back, and stays if it breaks nothing.
    for (int i = culprits.size() - 1; i >= 0; i--) {
      List<Suspect> fewer = new ArrayList<>(culprits);
      fewer.remove(i);
      culprits = cures(fewer, inherited) ? fewer : culprits;
    }
    return culprits;
  }

  private boolean cures(List<Suspect> takenBack, Set<String> failures) {
    return trials
        .failuresOf(without(takenBack).draft())
        .filter(left -> Collections.disjoint(left, failures))
        .isPresent();
  }

  private DraftEditor without(List<Suspect> suspects) {
    DraftEditor rest = edits;
    for (Suspect suspect : suspects) {
      rest = suspect.takenBack(rest);
    }
    return rest;
  }

  /** Unreadable text is the best example, but a contrast warning must not hide an error. */
  private int rank(Failure failure) {
    if (failure.tag() != Tag.CONTRAST) {
      return contrastWarns ? 0 : 3;
    }
    boolean text =
        failure.problems().get(0).finding() instanceof Finding.Shortfall shortfall
            && shortfall.floor().filter(floor -> floor.usage() == Usage.TEXT).isPresent();
    return text ? 1 : 2;
  }

  private static double ratio(Failure failure) {
    return failure.problems().get(0).finding() instanceof Finding.Shortfall shortfall
        ? shortfall.readings().get(0).ratio()
        : 0;
  }

  private boolean isInherited(Failure failure) {
    return isInherited.test(failure.site());
  }
}
