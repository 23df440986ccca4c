package dev.hueproof.processor.fix;

import dev.hueproof.annotation.Usage;
import dev.hueproof.model.problem.Edit;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.fix.SolvedDraft.Failure;
import dev.hueproof.processor.read.Inheritance;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes one mistake give one error, with advice that is known to work.
 *
 * <p>One override can break dozens of inherited roles. To find it, this takes back each override in
 * turn and solves the theme again. The failures that go with it become one problem on its line.
 */
public final class Advisor {

  /** Past this many tokens, solving a theme again and again would hold up its errors. */
  private static final int MOST_TOKENS = 5000;

  private record Saved(Inheritance theme, Draft draft) implements Editable {}

  private final DraftEditor edits;
  private final Trials trials;
  private final Predicate<Site> isInherited;
  private final boolean contrastWarns;

  private final Set<Problem> replaced = new HashSet<>();
  private final List<Problem> added = new ArrayList<>();

  private Advisor(Inheritance theme, Predicate<Site> isInherited, boolean contrastWarns) {
    ThemeSource own = theme.own();
    Draft draft = new Draft("", "", own.typeName(), own.annotations(), own.methods());
    Saved saved = new Saved(theme, draft);
    this.edits = DraftEditor.of(saved, draft);
    this.trials = new Trials(saved, edits.solution().theme().names().size());
    this.isInherited = isInherited;
    this.contrastWarns = contrastWarns;
  }

  /**
   * Returns the problems to report in place of these.
   *
   * @param theme asked only if there is something to trace or to advise on
   */
  public static List<Problem> improve(
      List<Problem> problems,
      SolvedTheme solved,
      Supplier<Optional<Inheritance>> theme,
      Predicate<Site> isInherited,
      boolean contrastWarns) {
    boolean worthIt =
        problems.stream()
            .anyMatch(
                each ->
                    each.finding() instanceof Finding.OfColors || isInherited.test(each.site()));
    Optional<Inheritance> parts =
        worthIt && solved.names().size() <= MOST_TOKENS ? theme.get() : Optional.empty();
    if (parts.isEmpty()) {
      return problems;
    }
    Advisor advisor = new Advisor(parts.get(), isInherited, contrastWarns);
    advisor.trace().forEach(advisor::advise);
    return Stream.concat(
            problems.stream().filter(each -> !advisor.replaced.contains(each)),
            advisor.added.stream())
        .toList();
  }

  /** Blames overrides for inherited failures, and returns the failures that none explains. */
  private List<Failure> trace() {
    List<Failure> failures = edits.solution().failures();
    List<Suspect> culprits = failures.stream().anyMatch(this::isInherited) ? culprits() : List.of();
    Set<String> unexplained = trials.failuresOf(without(culprits).draft()).orElse(null);
    if (culprits.isEmpty() || unexplained == null) {
      return failures;
    }
    for (Suspect culprit : culprits) {
      DraftEditor alone =
          without(culprits.stream().filter(other -> !other.equals(culprit)).toList());
      blame(culprit, DraftEditor.of(edits.document(), alone.draft()), unexplained);
    }
    Map<Boolean, List<Failure>> stays =
        failures.stream()
            .collect(Collectors.partitioningBy(each -> unexplained.contains(each.id())));
    stays.getOrDefault(false, List.of()).forEach(failure -> replaced.addAll(failure.problems()));
    return stays.getOrDefault(true, List.of());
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

  /** Reports what one override breaks, from a draft in which it is the only culprit left. */
  private void blame(Suspect culprit, DraftEditor alone, Set<String> mayStay) {
    List<Failure> broken =
        alone.solution().failures().stream()
            .filter(each -> !mayStay.contains(each.id()))
            .sorted(Comparator.comparingInt(this::rank).thenComparingDouble(Advisor::ratio))
            .toList();
    if (broken.isEmpty()) {
      return;
    }
    Failure first = broken.get(0);
    Finding finding =
        new Finding.BrokenByOverride(
            culprit.owner(),
            Quotes.excerpt(AnnotationText.of(culprit.annotation())),
            broken.stream().map(Failure::place).distinct().toList(),
            first.problems().get(0).finding());
    added.add(
        new Problem(
            first.tag(),
            culprit.site(edits.solution()),
            withFixes(finding, fixes(culprit, alone, broken, mayStay))));
  }

  private List<List<Edit>> fixes(
      Suspect culprit, DraftEditor alone, List<Failure> broken, Set<String> mayStay) {
    Optional<String> mode = culprit.modeOfRegion(alone);
    Optional<Draft> region =
        trials.first(mode.map(name -> culprit.inMode(alone, name)).stream(), mayStay);
    if (region.isPresent()) {
      List<Edit> steps = new ArrayList<>(DraftDifference.between(alone.draft(), region.get()));
      steps.add(new Edit(Edit.Kind.SHOW_IN_MODE, culprit.owner(), "", mode.orElseThrow()));
      return List.of(steps);
    }
    List<Draft> fixes = new ArrayList<>();
    trials.first(culprit.movedToPalette(alone), mayStay).ifPresent(fixes::add);
    Stream<Draft> adaptTheRole = broken.size() == 1 ? mild(alone, broken.get(0)) : Stream.empty();
    trials.first(Stream.concat(culprit.pinned(alone), adaptTheRole), mayStay).ifPresent(fixes::add);
    if (fixes.isEmpty()) {
      trials
          .first(culprit.relit(alone, 1), mayStay)
          .or(() -> trials.first(culprit.reduced(alone), mayStay))
          .ifPresent(fixes::add);
    }
    return fixes.stream().map(fix -> DraftDifference.between(alone.draft(), fix)).toList();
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

  /** Gives a failure a fix that was tried, unless its own suggestion of a colour works. */
  private void advise(Failure failure) {
    Problem first = failure.problems().get(0);
    if (!(first.finding() instanceof Finding.OfColors)) {
      return;
    }
    Set<String> others = edits.solution().failureIds();
    others.remove(failure.id());
    Optional<ContrastRemedies> contrast = ContrastRemedies.of(edits, failure);
    if (trials
        .first(drafts(contrast.stream().flatMap(ContrastRemedies::movePins)), others)
        .isPresent()) {
      return;
    }
    GeneralRemedies general = new GeneralRemedies(edits, failure);
    Stream<Remedy> drastic =
        contrast.isPresent() ? contrast.get().drastic("your reason") : general.loosen();
    trials
        .first(
            Stream.concat(
                mild(edits, failure), drafts(Stream.concat(general.backgrounds(), drastic))),
            others)
        .ifPresent(
            fix -> {
              replaced.addAll(failure.problems());
              added.add(
                  new Problem(
                      first.tag(),
                      first.site(),
                      withFixes(
                          first.finding(), List.of(DraftDifference.between(edits.draft(), fix)))));
            });
  }

  private static Stream<Draft> mild(DraftEditor edits, Failure failure) {
    return drafts(
        Stream.concat(
            new GeneralRemedies(edits, failure).direct(),
            ContrastRemedies.of(edits, failure).stream().flatMap(ContrastRemedies::mild)));
  }

  private static Stream<Draft> drafts(Stream<Remedy> remedies) {
    return remedies.map(Remedy::draft);
  }

  private static Finding withFixes(Finding finding, List<List<Edit>> fixes) {
    return fixes.isEmpty() ? finding : new Finding.WithFixes(finding, fixes);
  }

  private boolean isInherited(Failure failure) {
    return isInherited.test(failure.site());
  }
}
