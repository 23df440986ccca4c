package dev.hueproof.processor.fix;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds a fix for a failure. It solves each remedy in turn, and offers only one that works. */
public final class FixFinder {
  /** With this many failures the cause is likely a shared one, such as a background. */
  private static final int WIDESPREAD = 3;

  private static final int MOST_REMEMBERED = 256;

  /** The failures that each remedy left, because several failures often try the same remedy. */
  private final Map<Draft, Set<String>> tried = new ConcurrentHashMap<>();

  /**
   * A draft without the failure, and with no failure that is new.
   *
   * @param cures how many failures it removes
   */
  public record Fix(String label, Draft draft, int cures) {}

  /** Empty if no single remedy cures the failure without causing another. */
  public Optional<Fix> find(DraftEditor edits, SolvedDraft.Failure failure) {
    SolvedDraft solution = edits.solution();
    GeneralRemedies general = new GeneralRemedies(edits, failure);
    Optional<ContrastRemedies> contrast = ContrastRemedies.of(edits, failure);
    Set<String> before = solution.failureIds();
    Set<String> others = new HashSet<>(before);
    others.remove(failure.id());
    Optional<Fix> shared =
        before.size() < WIDESPREAD
            ? Optional.empty()
            : first(edits, Set.of(), Stream.concat(general.backgrounds(), general.reverts()));
    return shared.or(
        () ->
            first(
                edits,
                others,
                Stream.of(
                        general.direct(),
                        contrast.stream().flatMap(ContrastRemedies::mild),
                        general.backgrounds(),
                        general.reverts(),
                        contrast.isPresent()
                            ? contrast.get().drastic("Accepted in the studio")
                            : general.removals(),
                        Stream.of(
                            new Remedy(
                                "Take back every edit", unedited(edits.document(), edits.draft()))))
                    .flatMap(Function.identity())));
  }

  /** The first remedy whose remaining failures are all in {@code mayStay}. */
  private Optional<Fix> first(DraftEditor edits, Set<String> mayStay, Stream<Remedy> remedies) {
    for (Remedy remedy : remedies.filter(each -> !each.draft().equals(edits.draft())).toList()) {
      Optional<Set<String>> left = failuresOf(edits.document(), remedy.draft());
      if (left.isPresent() && mayStay.containsAll(left.get())) {
        int cures = edits.solution().failures().size() - left.get().size();
        return Optional.of(new Fix(remedy.label(), remedy.draft(), cures));
      }
    }
    return Optional.empty();
  }

  /** Empty if the draft could not be written as Java. */
  Optional<Set<String>> failuresOf(Editable document, Draft draft) {
    if (!document.canWrite(draft)) {
      return Optional.empty();
    }
    if (tried.size() > MOST_REMEMBERED) {
      tried.clear();
    }
    return Optional.of(
        tried.computeIfAbsent(draft, key -> SolvedDraft.of(document, key).failureIds()));
  }

  private static Draft unedited(Editable document, Draft draft) {
    Draft saved = document.draft();
    return new Draft(
        draft.document(),
        draft.packageName(),
        draft.typeName(),
        saved.annotations(),
        saved.methods());
  }
}
