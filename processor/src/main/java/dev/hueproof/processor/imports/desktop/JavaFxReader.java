package dev.hueproof.processor.imports.desktop;

import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.common.ContextChoice;
import dev.hueproof.processor.imports.common.FileMode;
import dev.hueproof.processor.imports.common.ImportJob;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenCandidate.Reading;
import dev.hueproof.processor.imports.common.TokenReader;
import dev.hueproof.processor.imports.desktop.FxSheet.Declared;
import dev.hueproof.syntax.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads the looked-up colours that JavaFX stylesheets set for a whole scene. */
public final class JavaFxReader implements TokenReader {
  private static final String SELECTOR = "selector";
  private static final int IMPORTANT = 1_000_000;

  private final ImportJob job;
  private final IdentityHashMap<TextFile, Optional<FxSheet>> sheets = new IdentityHashMap<>();

  public JavaFxReader(ImportJob job) {
    this.job = job;
  }

  @Override
  public boolean reads(TextFile file) {
    return sheet(file).isPresent();
  }

  @Override
  public List<FileMode> modes(ImportRequest request, Predicate<String> wanted) {
    Stream<String> named =
        scopes(request)
            .filter(FxScope::isOfRoot)
            .map(FxScope::modeName)
            .filter(name -> !name.isEmpty());
    return Stream.concat(Stream.of("default"), named).distinct().map(FileMode::named).toList();
  }

  @Override
  public List<TokenCandidate> candidates(ImportRequest request, String mode) {
    Map<String, Declared> winners = winners(request, mode);
    Map<String, String> values = new HashMap<>();
    winners.forEach((name, winner) -> values.put(name, winner.value()));
    FxLookups lookups = new FxLookups(values);
    Set<String> own = new HashSet<>();
    definitions(request).forEach(each -> own.add(each.name()));
    return winners.values().stream()
        .filter(each -> own.contains(each.name()))
        .map(
            each ->
                Candidates.of(
                    each.path(),
                    each.place(),
                    () -> new Reading(ValueType.COLOR, lookups.lookUp(each.name()).toRgba().hex())))
        .toList();
  }

  @Override
  public List<TokenCandidate> strays(ImportRequest request) {
    // A value that another file overrides is not lost: that is what the later import is for.
    Set<Declared> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<String> applying = new HashSet<>();
    for (String mode : job.modes()) {
      if (job.requestsFor(mode).contains(request)) {
        Set<String> marks = marks(peers(request, mode), mode);
        taken.addAll(cascade(List.of(request), marks).values());
        definitions(request).stream()
            .filter(each -> rank(each, marks) >= 0)
            .forEach(each -> applying.add(each.place() + each.selector()));
      }
    }
    List<TokenCandidate> strays = new ArrayList<>();
    for (Declared each : definitions(request)) {
      if (!taken.contains(each)) {
        String cause =
            applying.contains(each.place() + each.selector())
                ? " is overridden in every mode"
                : " is for no mode of the theme";
        strays.add(
            Candidates.faulty(
                each.path(), each.place(), "its value under " + each.selector() + cause));
      }
    }
    FxSheet sheet = sheet(request.file()).orElseThrow();
    Set<String> named = new HashSet<>();
    for (Declared each : sheet.styles()) {
      if (named.add(each.name())) {
        strays.add(
            Candidates.faulty(
                each.path(), each.place(), "it styles a node, and is not a looked-up colour"));
      }
    }
    for (String place : sheet.imports()) {
      strays.add(Candidates.faulty("@import", place, "it is not followed. Import that file too"));
    }
    return strays;
  }

  /** The files with the request's prefix cascade together, and can refer to all the others. */
  private Map<String, Declared> winners(ImportRequest request, String mode) {
    List<ImportRequest> all =
        job.requestsFor(mode).stream().filter(it -> reads(it.file())).toList();
    List<ImportRequest> peers = peers(request, mode);
    Map<String, Declared> winners = cascade(peers, marks(peers, mode));
    if (all.size() > peers.size()) {
      cascade(all, marks(all, mode)).forEach(winners::putIfAbsent);
    }
    return winners;
  }

  private List<ImportRequest> peers(ImportRequest request, String mode) {
    return job.requestsFor(mode).stream()
        .filter(each -> each.prefix().equals(request.prefix()) && reads(each.file()))
        .toList();
  }

  private Map<String, Declared> cascade(List<ImportRequest> requests, Set<String> marks) {
    Map<String, Declared> winners = new LinkedHashMap<>();
    for (ImportRequest request : requests) {
      for (Declared each : definitions(request)) {
        Declared rival = winners.get(each.name());
        if (rank(each, marks) >= (rival == null ? 0 : rank(rival, marks))) {
          winners.put(each.name(), each);
        }
      }
    }
    return winners;
  }

  /** Negative if the declaration does not apply. */
  private static int rank(Declared declared, Set<String> marks) {
    return declared.scopes().stream()
        .filter(scope -> scope.matches(marks))
        .mapToInt(scope -> scope.rank() + (declared.important() ? IMPORTANT : 0))
        .max()
        .orElse(-1);
  }

  /** What the root has in a mode: the stated marks, and those that the mode's name has. */
  private Set<String> marks(List<ImportRequest> requests, String mode) {
    Set<String> marks = new HashSet<>();
    boolean isStated = false;
    for (ImportRequest request : requests) {
      StatedContexts.check(request, this::fault);
      for (ContextChoice choice : StatedContexts.stated(request, mode, SELECTOR)) {
        FxScope.parse(choice.context(), List.of()).ifPresent(it -> marks.addAll(it.ownMarks()));
        isStated |= !choice.mode().isEmpty();
      }
    }
    List<FxScope> named =
        requests.stream()
            .flatMap(this::scopes)
            .filter(scope -> scope.isOfRoot() || scope.modeName().equals(mode))
            .toList();
    for (FxScope scope : isStated ? List.<FxScope>of() : named) {
      for (String mark : scope.ownMarks()) {
        if (isNamedBy(mode, mark, named)) {
          marks.add(mark);
        }
      }
    }
    marks.add(StatedContexts.hasWords(mode, "dark") ? FxScope.DARK : FxScope.LIGHT);
    return marks;
  }

  /** In the mode dark-dim, a root with the class dark-dim does not have the class dark too. */
  private static boolean isNamedBy(String mode, String mark, List<FxScope> scopes) {
    String name = FxScope.nameOf(mark);
    Predicate<String> isCloser =
        other ->
            !other.equals(name)
                && StatedContexts.hasWords(mode, other)
                && StatedContexts.hasWords(other, name);
    return StatedContexts.hasWords(mode, name)
        && scopes.stream()
            .filter(scope -> !scope.marks().contains(mark))
            .flatMap(scope -> scope.ownMarks().stream())
            .map(FxScope::nameOf)
            .noneMatch(isCloser);
  }

  private String fault(ContextChoice choice) {
    Optional<FxScope> stated = FxScope.parse(choice.context(), List.of());
    if (!choice.modifier().equals(SELECTOR) || stated.isEmpty()) {
      return "is not a context of a JavaFX stylesheet. Write \"dark:selector=.root.night\"";
    }
    Set<String> known = new HashSet<>();
    job.requests().stream().flatMap(this::scopes).forEach(scope -> known.addAll(scope.marks()));
    return known.containsAll(stated.get().ownMarks())
        ? ""
        : "matches no rule that sets a looked-up colour";
  }

  private Stream<FxScope> scopes(ImportRequest request) {
    return definitions(request).stream().flatMap(each -> each.scopes().stream()).distinct();
  }

  private List<Declared> definitions(ImportRequest request) {
    return sheet(request.file()).map(FxSheet::definitions).orElse(List.of());
  }

  private Optional<FxSheet> sheet(TextFile file) {
    return sheets.computeIfAbsent(file, FxSheet::parse);
  }
}
