package dev.hueproof.processor.fix;

import dev.hueproof.annotation.Purpose;
import dev.hueproof.color.Oklch;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits that may cure a failure of any kind. */
record GeneralRemedies(DraftEditor edits, SolvedDraft.Failure failure) {
  private static final int BACKGROUND_STEPS = 8;

  /** Corrects the name, the distinct set or the size that the failure is about. */
  Stream<Remedy> direct() {
    return atFault().stream()
        .flatMap(
            annotation ->
                switch (failure.tag()) {
                  case REFERENCE -> respell(annotation);
                  case DISTINCT -> separate(annotation);
                  case SIZE ->
                      annotation.value(Attribute.PURPOSE).equals(Purpose.TOUCH_TARGET.name())
                          ? Remedy.of(
                              "Make it 24px",
                              edits.set(owner(), annotation, Attribute.VALUE, "24px"))
                          : Stream.empty();
                  default -> Stream.empty();
                });
  }

  /** Moves the backgrounds of the failing modes toward white or black, a little more each time. */
  Stream<Remedy> backgrounds() {
    List<SolvedMode> modes =
        edits.solution().theme().modes().stream()
            .filter(mode -> findings().anyMatch(each -> needsRoomIn(mode, each)))
            .filter(mode -> declared(mode).is(AnnotationType.MODE))
            .toList();
    return IntStream.rangeClosed(1, modes.isEmpty() ? 0 : BACKGROUND_STEPS)
        .mapToObj(step -> move(modes, (double) step / BACKGROUND_STEPS));
  }

  /** Takes back one edit at a time, those of the failing method first. */
  Stream<Remedy> reverts() {
    Draft saved = edits.document().draft();
    Draft draft = edits.draft();
    Stream<Remedy> single =
        Stream.concat(Stream.of(owner(), ""), draft.methods().stream().map(MethodSource::name))
            .distinct()
            .flatMap(
                owner ->
                    draft.annotationsOf(owner).stream()
                        .flatMap(own -> revert(owner, own, saved.annotationsOf(owner))));
    Stream<Remedy> restored =
        saved.methods().stream()
            .filter(method -> draft.method(method.name()).isEmpty())
            .map(method -> new Remedy("Bring back " + method.name(), draft.withMethod(method)));
    return Stream.concat(single, restored);
  }

  /** Gives up the ceiling or the equal lightness that the failure is about. */
  Stream<Remedy> loosen() {
    if (failure.tag() == Tag.CEILING) {
      double most =
          findings()
              .mapToDouble(each -> each instanceof Finding.OverCeiling over ? over.ratio() : 1)
              .max()
              .orElseThrow();
      Declaration kind = edits.solution().annotationsOf(owner()).get(0);
      return DoubleStream.of(most + 0.01, most * 1.2, most * 1.5, EntityDefinition.NO_CEILING)
          .mapToObj(ceiling -> Remedy.number(Math.min(ceiling, EntityDefinition.NO_CEILING)))
          .flatMap(
              ceiling ->
                  Remedy.of(
                      "Raise the ceiling of " + owner() + " to " + ceiling,
                      edits.set(owner(), kind, Attribute.CEILING, ceiling)));
    }
    return atFault().stream()
        .filter(annotation -> annotation.is(AnnotationType.GROUP))
        .flatMap(
            group ->
                Remedy.of(
                    "Let the members differ in lightness",
                    edits.set("", group, Attribute.EQUAL_LIGHTNESS, "false")));
  }

  /** Removes one attribute, then the annotation at fault, and last of all its method. */
  Stream<Remedy> removals() {
    Optional<Declaration> own =
        atFault().flatMap(like -> Annotations.find(like, edits.draft().annotationsOf(owner())));
    Stream<Remedy> attributes =
        own.stream()
            .flatMap(
                annotation ->
                    Annotations.optional(annotation)
                        .flatMap(
                            attribute ->
                                Remedy.of(
                                    "Remove "
                                        + attribute.javaName()
                                        + " from "
                                        + describe(owner(), annotation),
                                    edits.unset(owner(), annotation, attribute))));
    Stream<Remedy> whole =
        own.filter(annotation -> !annotation.is(AnnotationType.THEME)).stream()
            .filter(annotation -> !annotation.declaresKind())
            .flatMap(
                annotation ->
                    Remedy.of(
                        "Remove " + describe(owner(), annotation),
                        edits.remove(owner(), annotation)));
    Remedy method = new Remedy("Remove " + owner(), edits.draft().withoutMethod(owner()));
    return Stream.of(attributes, whole, Stream.of(method)).flatMap(Function.identity());
  }

  private Stream<Remedy> respell(Declaration annotation) {
    Finding finding = failure.problems().get(0).finding();
    if (finding instanceof Finding.UnknownName unknown) {
      return replaceName(annotation, unknown.name(), unknown.spelling().meant().orElse(null));
    }
    return finding instanceof Finding.WrongKind wrong
        ? replaceName(annotation, wrong.name(), null)
        : Stream.empty();
  }

  /** Replaces a name by the one that was meant, or leaves it out if there is none. */
  private Stream<Remedy> replaceName(
      Declaration annotation, String unknown, @Nullable String meant) {
    Pattern word = Pattern.compile("(?<![\\w-])" + Pattern.quote(unknown) + "(?![\\w-])");
    DraftEditor changed = edits;
    for (Attribute attribute : Annotations.stated(annotation)) {
      List<String> values = annotation.values(attribute);
      List<String> others =
          meant == null
              ? values.stream().filter(value -> !value.equals(unknown)).toList()
              : values.stream()
                  .map(value -> word.matcher(value).replaceAll(Matcher.quoteReplacement(meant)))
                  .toList();
      if (!others.equals(values)) {
        changed = changed.set(owner(), annotation, attribute, others);
      }
    }
    return Remedy.of(
        meant == null ? "Leave out " + unknown : "Change " + unknown + " to " + meant, changed);
  }

  private Stream<Remedy> separate(Declaration set) {
    List<Finding.TooAlike> pairs =
        findings()
            .filter(Finding.TooAlike.class::isInstance)
            .map(Finding.TooAlike.class::cast)
            .toList();
    if (pairs.isEmpty()) {
      return Stream.empty();
    }
    List<String> firstPair = List.of(pairs.get(0).first().method(), pairs.get(0).second().method());
    Stream<Remedy> stronger =
        edits.solution().theme().definition().members().stream()
            .filter(member -> set.values(Attribute.VALUE).contains(member.name()))
            .filter(member -> firstPair.contains(member.name()))
            .flatMap(
                member -> member instanceof EntityDefinition e ? strengthen(e) : Stream.empty());
    String least =
        Collections.min(pairs, Comparator.comparingDouble(Finding.TooAlike::difference))
            .printedDifference();
    return Stream.concat(
        stronger,
        Remedy.of(
            "Accept a difference of " + least, edits.set("", set, Attribute.DIFFERENCE, least)));
  }

  private Stream<Remedy> strengthen(EntityDefinition entity) {
    Declaration kind = edits.solution().annotationsOf(entity.name()).get(0);
    return Stream.of(1.3, 1.7, 2.2, 3.0)
        .map(factor -> entity.rungs().stream().map(rung -> Remedy.number(rung * factor)).toList())
        .flatMap(
            ratios ->
                Remedy.of(
                    "Raise the contrast of " + entity.name() + " to " + String.join(", ", ratios),
                    edits.set(entity.name(), kind, Attribute.CONTRAST, ratios)));
  }

  private Remedy move(List<SolvedMode> modes, double share) {
    DraftEditor moved = edits;
    List<String> changes = new ArrayList<>();
    for (SolvedMode mode : modes) {
      Oklch color = mode.modeBackground().toOklch();
      double room = (mode.isDarkMode() ? 0 : 1) - color.lightness();
      String hex = color.lighten(room * share).fitToGamut().clip().hex();
      moved = moved.set("", declared(mode), Attribute.BACKGROUND, hex);
      changes.add(mode.modeName() + " to " + hex);
    }
    return new Remedy("Move the background of " + String.join(", ", changes), moved.draft());
  }

  private Stream<Remedy> revert(String owner, Declaration own, List<Declaration> saved) {
    Optional<Declaration> before = Annotations.find(own, saved);
    if (before.isEmpty() && Annotations.find(own, edits.inherited(owner)).isEmpty()) {
      return Remedy.of("Remove " + describe(owner, own), edits.remove(owner, own));
    }
    Declaration was = before.orElseGet(() -> new Declaration(own.type(), Map.of()));
    return Annotations.stated(own).stream()
        .filter(attribute -> !Annotations.keys(own).contains(attribute))
        .filter(
            attribute ->
                !was.states(attribute) || !own.values(attribute).equals(was.values(attribute)))
        .flatMap(
            attribute ->
                Remedy.of(
                    "Put back the " + attribute.javaName() + " of " + describe(owner, own),
                    was.states(attribute)
                        ? edits.set(owner, own, attribute, was.values(attribute))
                        : edits.unset(owner, own, attribute)));
  }

  private static String describe(String owner, Declaration annotation) {
    return annotation.declaresKind()
        ? owner
        : Annotations.label(annotation) + (owner.isEmpty() ? "" : " on " + owner);
  }

  /** Whether the finding is one that more room for contrast in this mode could cure. */
  private static boolean needsRoomIn(SolvedMode mode, Finding finding) {
    String name = mode.modeName();
    return (finding instanceof Finding.Shortfall shortfall && shortfall.mode().equals(name))
        || (finding instanceof Finding.TooAlike alike && alike.mode().equals(name))
        || (finding instanceof Finding.UnevenLightness uneven && uneven.mode().equals(name));
  }

  private Stream<Finding> findings() {
    return failure.problems().stream().map(Problem::finding);
  }

  /** The mode's annotation, or {@code Theme} for a default mode. */
  private Declaration declared(SolvedMode mode) {
    return edits.solution().source().annotations().get(mode.definition().site().annotation());
  }

  private Optional<Declaration> atFault() {
    int index = failure.site().annotation();
    return index < 0
        ? Optional.empty()
        : edits.solution().annotationsOf(owner()).stream().skip(index).findFirst();
  }

  private String owner() {
    return failure.site().method();
  }
}
