package dev.hueproof.processor.fix;

import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Level;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.problem.Advice;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Edits that may cure one entity's contrast failure. Those that change it least come first. */
final class ContrastRemedies {

  private final DraftEditor edits;
  private final SolvedDraft.Failure failure;
  private final EntityDefinition entity;
  private final String name;
  private final Declaration kind;
  private final List<Pair> failing;

  /** Empty unless the failure is of an entity's contrast. */
  static Optional<ContrastRemedies> of(DraftEditor edits, SolvedDraft.Failure failure) {
    return edits.solution().theme().definition().members().stream()
        .filter(
            member ->
                failure.tag() == Tag.CONTRAST && member.name().equals(failure.site().method()))
        .filter(EntityDefinition.class::isInstance)
        .map(entity -> new ContrastRemedies(edits, failure, (EntityDefinition) entity))
        .findFirst();
  }

  private ContrastRemedies(
      DraftEditor edits, SolvedDraft.Failure failure, EntityDefinition entity) {
    this.edits = edits;
    this.failure = failure;
    this.entity = entity;
    this.name = entity.name();
    this.kind = edits.solution().annotationsOf(name).get(0);
    this.failing =
        edits.solution().theme().tokens().stream()
            .filter(token -> token.member().name().equals(name))
            .flatMap(token -> token.pairs().stream())
            .filter(pair -> !pair.passes())
            .toList();
  }

  /** Edits after which every token keeps its name and is still proven. */
  Stream<Remedy> mild() {
    return Stream.of(
            movePins(),
            raiseToFloor(),
            unpin(name),
            restate(
                Attribute.DIRECTION, Direction.AUTO.name(), "Let " + name + " take either side"),
            restate(Attribute.FIT, Fit.TARGET.name(), "Use Fit.TARGET for " + name),
            restate(Attribute.FIXED, "false", "Let " + name + " differ between modes"),
            askForLess(),
            moveParents())
        .flatMap(Function.identity());
  }

  /** Changes that rename or drop tokens, or give up on the proof. */
  Stream<Remedy> drastic(String reason) {
    Stream<Remedy> split =
        entity.on().isEmpty()
            ? Stream.empty()
            : Remedy.of(
                "Give " + name + " a token for each parent",
                edits.set(name, kind, Attribute.PER_PARENT, "true"));
    // Sometimes a token is held back twice, so that no single edit frees it.
    Stream<Remedy> splitAndMore =
        entity.on().size() < 2
            ? Stream.empty()
            : mild()
                .map(
                    first ->
                        new Remedy(
                            first.label() + ", with a token for each parent",
                            new DraftEditor(edits.document(), edits.solution(), first.draft())
                                .set(name, kind, Attribute.PER_PARENT, "true")
                                .draft()));
    Declaration waiver = Declaration.of(AnnotationType.WAIVE);
    return Stream.concat(
        Stream.concat(split, splitAndMore),
        Remedy.of(
            "Waive " + name + ", which stays hard to read",
            edits.set(name, waiver, Attribute.VALUE, reason)));
  }

  /** Pins the colours that the engine suggested. */
  Stream<Remedy> movePins() {
    Map<String, String> nearest = new LinkedHashMap<>();
    for (Problem problem : failure.problems()) {
      if (problem.finding() instanceof Finding.Shortfall shortfall
          && shortfall.advice() instanceof Advice.NearestPassing passing) {
        nearest.putIfAbsent(shortfall.mode(), passing.color().hex());
      }
    }
    if (nearest.isEmpty()) {
      return Stream.empty();
    }
    DraftEditor byMode = edits;
    for (Map.Entry<String, String> each : nearest.entrySet()) {
      byMode = byMode.set(name, pin(each.getKey()), Attribute.VALUE, each.getValue());
    }
    String first = nearest.values().iterator().next();
    boolean pinnedEverywhere =
        Annotations.find(pin(""), edits.solution().annotationsOf(name)).isPresent();
    return Stream.concat(
        pinnedEverywhere
            ? Remedy.of(
                "Pin " + name + " to " + first, edits.set(name, pin(""), Attribute.VALUE, first))
            : Stream.empty(),
        Remedy.of(
            nearest.entrySet().stream()
                .map(each -> each.getValue() + " in " + each.getKey())
                .collect(Collectors.joining(", ", "Pin " + name + " to ", "")),
            byMode));
  }

  private Stream<Remedy> unpin(String method) {
    List<Declaration> pins =
        edits.solution().annotationsOf(method).stream()
            .filter(each -> each.is(AnnotationType.PIN))
            .toList();
    Set<String> modes =
        failing.stream().map(pair -> pair.mode().modeName()).collect(Collectors.toSet());
    DraftEditor unpinned = edits;
    for (Declaration pin : pins) {
      if (pin.value(Attribute.MODE).isEmpty()
          || modes.contains(Names.kebab(pin.value(Attribute.MODE)))) {
        unpinned =
            Annotations.find(pin, edits.inherited(method)).isPresent()
                ? unpinned.set(method, pin, Attribute.VALUE, "auto")
                : unpinned.remove(method, pin);
      }
    }
    return Remedy.of("Unpin " + method + " and let it be solved", unpinned);
  }

  private Stream<Remedy> raiseToFloor() {
    double floor = floor(edits.solution().theme().definition().level());
    return contrast("Raise", entity.rungs().stream().map(rung -> Math.max(rung, floor)).toList());
  }

  private Stream<Remedy> askForLess() {
    double floor = floor(edits.solution().theme().definition().level());
    double reached = failing.stream().mapToDouble(Pair::ratio).min().orElse(floor);
    return Stream.of(Math.max(reached, floor), floor)
        .flatMap(
            most ->
                contrast("Lower", entity.rungs().stream().map(r -> Math.min(r, most)).toList()));
  }

  private Stream<Remedy> contrast(String verb, List<Double> rungs) {
    if (rungs.equals(entity.rungs())) {
      return Stream.empty();
    }
    List<String> ratios = rungs.stream().map(Remedy::number).toList();
    DraftEditor changed = edits.set(name, kind, Attribute.CONTRAST, ratios);
    Declaration own = Annotations.find(kind, changed.draft().annotationsOf(name)).orElseThrow();
    return Remedy.of(
        verb + " the contrast of " + name + " to " + String.join(", ", ratios),
        changed.unset(name, own, Attribute.LC));
  }

  private Stream<Remedy> moveParents() {
    return entity.on().stream()
        .flatMap(parent -> edits.solution().method(parent.name()).stream())
        .filter(parent -> !parent.annotations().isEmpty())
        .flatMap(
            parent -> {
              Declaration its = parent.annotations().get(0);
              return Stream.concat(
                  its.is(AnnotationType.CONTAINER)
                          && !its.value(Attribute.FIT).equals(Fit.SOURCE.name())
                      ? Remedy.of(
                          "Let " + parent.name() + " move to suit " + name,
                          edits.set(parent.name(), its, Attribute.FIT, Fit.SOURCE.name()))
                      : Stream.empty(),
                  unpin(parent.name()));
            });
  }

  private Stream<Remedy> restate(Attribute attribute, String value, String label) {
    return kind.value(attribute).isEmpty() || kind.value(attribute).equals(value)
        ? Stream.empty()
        : Remedy.of(label, edits.set(name, kind, attribute, value));
  }

  private double floor(Level level) {
    return Requirement.floor(entity.usage(), level);
  }

  static Declaration pin(String mode) {
    Declaration pin = Declaration.of(AnnotationType.PIN);
    return mode.isEmpty() ? pin : pin.with(Attribute.MODE, mode);
  }
}
