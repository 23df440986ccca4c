package dev.hueproof.processor.fix;

import dev.hueproof.model.problem.Edit;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.fix.SolvedDraft.Failure;
import dev.hueproof.processor.read.Inheritance;
import java.util.ArrayList;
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
 * <p>The failures that {@link Tracer} blames on an override become one problem on its line.
 */
public final class Advisor {

  private record Saved(Inheritance theme, Draft draft) implements Editable {}

  private final DraftEditor edits;
  private final Trials trials;
  private final Tracer tracer;

  private final Set<Problem> replaced = new HashSet<>();
  private final List<Problem> added = new ArrayList<>();

  private Advisor(Inheritance theme, Predicate<Site> isInherited, boolean contrastWarns) {
    ThemeSource own = theme.own();
    Draft draft = new Draft("", "", own.typeName(), own.annotations(), own.methods());
    Saved saved = new Saved(theme, draft);
    this.edits = DraftEditor.of(saved, draft);
    this.trials = new Trials(saved, edits.solution().theme().names().size());
    this.tracer = new Tracer(edits, trials, isInherited, contrastWarns);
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
        worthIt && solved.names().size() <= Tracer.MOST_TOKENS ? theme.get() : Optional.empty();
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
    Tracer.Trace trace = tracer.trace();
    for (Tracer.Blame blame : trace.blames()) {
      Problem problem = blame.problem(edits.solution());
      List<List<Edit>> fixes =
          fixes(blame.culprit(), blame.alone(), blame.broken(), trace.unexplained());
      added.add(new Problem(problem.tag(), problem.site(), withFixes(problem.finding(), fixes)));
    }
    Map<Boolean, List<Failure>> stays =
        edits.solution().failures().stream()
            .collect(Collectors.partitioningBy(each -> trace.unexplained().contains(each.id())));
    stays.getOrDefault(false, List.of()).forEach(failure -> replaced.addAll(failure.problems()));
    return stays.getOrDefault(true, List.of());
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
}
