package dev.hueproof.processor.fix;

import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.Site;
import dev.hueproof.processor.fix.FixFinder.Fix;
import dev.hueproof.processor.fix.SolvedDraft.Failure;
import dev.hueproof.processor.fix.Tracer.Blame;
import dev.hueproof.processor.fix.Tracer.Trace;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A draft's failures as the compiler counts them: all that one override breaks is one failure. */
public final class Diagnosis {
  private final DraftEditor edits;
  private final Trace trace;

  public Diagnosis(DraftEditor edits) {
    this.edits = edits;
    int tokens = edits.solution().theme().names().size();
    this.trace =
        tokens > Tracer.MOST_TOKENS
            ? new Trace(List.of(), edits.solution().failureIds())
            : new Tracer(
                    edits,
                    new Trials(edits.document(), tokens),
                    site -> isInherited(edits, site),
                    false)
                .trace();
  }

  /**
   * One for each override that breaks inherited roles, and then those that no override explains.
   */
  public List<Failure> failures() {
    return Stream.concat(trace.blames().stream().map(this::failure), unexplained()).toList();
  }

  /** A fix for one of {@link #failures}, which counts its cures among those. */
  public Optional<Fix> fix(Failure failure, FixFinder finder) {
    return trace.blames().stream()
        .filter(blame -> failure(blame).id().equals(failure.id()))
        .findFirst()
        .map(blame -> cure(blame, finder))
        .orElseGet(() -> found(failure, finder).findFirst())
        .map(remedy -> new Fix(remedy.label(), remedy.draft(), cures(remedy, finder)));
  }

  /** Tries a better pin, as the compiler does; then the usual fixes; then no override at all. */
  private Optional<Remedy> cure(Blame blame, FixFinder finder) {
    Suspect culprit = blame.culprit();
    Stream<Supplier<Stream<Remedy>>> remedies =
        Stream.of(
            () ->
                Stream.concat(culprit.pinned(edits), culprit.relit(edits, 1))
                    .flatMap(draft -> newPin(culprit.owner(), draft)),
            () ->
                edits.solution().failures().stream()
                    .filter(each -> ids(blame).contains(each.id()))
                    .limit(1)
                    .flatMap(each -> found(each, finder)),
            () -> Remedy.of("Take back the override", culprit.takenBack(edits)));
    return remedies
        .flatMap(Supplier::get)
        .filter(remedy -> edits.document().canWrite(remedy.draft()))
        .filter(
            remedy ->
                finder
                    .failuresOf(edits.document(), withoutOthers(culprit, remedy.draft()))
                    .filter(trace.unexplained()::containsAll)
                    .isPresent())
        .findFirst();
  }

  /** Two overrides can break the same roles, so a remedy for one is judged without the others. */
  private Draft withoutOthers(Suspect culprit, Draft draft) {
    DraftEditor rest = new DraftEditor(edits.document(), edits.solution(), draft);
    for (Blame blame : trace.blames()) {
      Suspect other = blame.culprit();
      if (!other.equals(culprit)
          && draft.annotationsOf(other.owner()).contains(other.annotation())) {
        rest = other.takenBack(rest);
      }
    }
    return rest.draft();
  }

  private Stream<Remedy> found(Failure failure, FixFinder finder) {
    return finder.find(edits, failure).stream().map(fix -> new Remedy(fix.label(), fix.draft()));
  }

  /** Names a draft by the pin that it adds, if it adds one. */
  private Stream<Remedy> newPin(String owner, Draft draft) {
    return draft.annotationsOf(owner).stream()
        .filter(
            each ->
                each.is(AnnotationType.PIN) && !edits.draft().annotationsOf(owner).contains(each))
        .map(
            pin -> {
              String mode = pin.value(Attribute.MODE);
              return new Remedy(
                  "Pin %s to %s in %s"
                      .formatted(
                          owner, pin.value(Attribute.VALUE), mode.isEmpty() ? "every mode" : mode),
                  draft);
            });
  }

  /** How many of {@link #failures} are gone after a remedy. It is known to cure its own. */
  private int cures(Remedy remedy, FixFinder finder) {
    Set<String> left = finder.failuresOf(edits.document(), remedy.draft()).orElseThrow();
    long gone =
        trace.blames().stream().filter(blame -> Collections.disjoint(ids(blame), left)).count()
            + unexplained().filter(each -> !left.contains(each.id())).count();
    return Math.max(1, (int) gone);
  }

  private Stream<Failure> unexplained() {
    return edits.solution().failures().stream()
        .filter(each -> trace.unexplained().contains(each.id()));
  }

  private Failure failure(Blame blame) {
    Problem problem = blame.problem(edits.solution());
    Suspect culprit = blame.culprit();
    return new Failure(
        "override " + culprit.owner() + "@" + culprit.annotation().identity(),
        culprit.owner().isEmpty() ? Annotations.label(culprit.annotation()) : culprit.owner(),
        problem.tag(),
        problem.site(),
        List.of(problem));
  }

  private static Set<String> ids(Blame blame) {
    return blame.broken().stream().map(Failure::id).collect(Collectors.toSet());
  }

  /** Whether the annotation at a site, or else its method, is inherited and not overridden. */
  private static boolean isInherited(DraftEditor edits, Site site) {
    String owner = site.method();
    if (site.annotation() < 0) {
      return !owner.isEmpty()
          && edits.draft().method(owner).isEmpty()
          && !edits.inherited(owner).isEmpty();
    }
    Declaration annotation = edits.solution().annotationsOf(owner).get(site.annotation());
    return Annotations.find(annotation, edits.draft().annotationsOf(owner)).isEmpty()
        && Annotations.find(annotation, edits.inherited(owner)).isPresent();
  }
}
