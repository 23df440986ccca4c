package dev.hueproof.processor.fix;

import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.Site;
import dev.hueproof.syntax.Term;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One of an interface's own annotations, which may have broken something that it inherits.
 *
 * @param owner the method, or empty for the interface
 */
record Suspect(String owner, Declaration annotation) {
  /** How many places to try between a colour that fails and the one that it overrides. */
  private static final int STEPS = 12;

  /** A change of OKLCH lightness after which a colour is still much the same. */
  private static final double SLIGHTLY = 0.06;

  /** The interface's overrides. A pin leads, because it takes away the engine's room to adapt. */
  static List<Suspect> in(DraftEditor edits) {
    List<Suspect> suspects = new ArrayList<>();
    for (MethodSource method : edits.draft().methods()) {
      if (!edits.inherited(method.name()).isEmpty()) {
        method.annotations().forEach(each -> suspects.add(new Suspect(method.name(), each)));
      }
    }
    edits.draft().annotations().forEach(each -> suspects.add(new Suspect("", each)));
    suspects.sort(
        Comparator.comparing((Suspect each) -> !each.annotation.is(AnnotationType.PIN))
            .thenComparing(each -> each.annotation.is(AnnotationType.PALETTE)));
    return suspects;
  }

  /** The draft without it. A theme cannot lose {@code @Theme}, so that loses its attributes. */
  DraftEditor takenBack(DraftEditor edits) {
    if (!annotation.is(AnnotationType.THEME)) {
      return edits.remove(owner, annotation);
    }
    return edits.replace(owner, annotation, Declaration.of(AnnotationType.THEME));
  }

  /** Where it stands in the merged theme. */
  Site site(SolvedDraft solution) {
    List<Declaration> merged = solution.annotationsOf(owner);
    return new Site(owner, Annotations.find(annotation, merged).map(merged::indexOf).orElse(0));
  }

  /**
   * If it makes an entity into a palette, the colour was probably meant for the entity's palette.
   */
  Stream<Draft> movedToPalette(DraftEditor edits) {
    if (!changesKind(edits)) {
      return Stream.empty();
    }
    return edits.inherited(owner).get(0).values(Attribute.COLOR).stream()
        .flatMap(color -> Stream.concat(Stream.of(color), Term.references(color).stream()))
        .filter(
            name ->
                edits.inherited(name).stream().anyMatch(kind -> kind.is(AnnotationType.PALETTE)))
        .map(
            name ->
                takenBack(edits)
                    .set(
                        name,
                        Declaration.of(AnnotationType.PALETTE),
                        Attribute.VALUE,
                        annotation.values(Attribute.VALUE))
                    .draft());
  }

  /**
   * The same colour as a pin: for every mode, for the default mode, slightly changed for the
   * default mode, and then for each other mode.
   */
  Stream<Draft> pinned(DraftEditor edits) {
    boolean pinsEveryMode =
        annotation.is(AnnotationType.PIN) && annotation.value(Attribute.MODE).isEmpty();
    if (!pinsEveryMode && !changesKind(edits)) {
      return Stream.empty();
    }
    List<Draft> byMode =
        Stream.concat(
                Stream.of(""), edits.solution().theme().modes().stream().map(SolvedMode::modeName))
            .map(
                mode ->
                    ContrastRemedies.pin(mode)
                        .with(Attribute.VALUE, annotation.value(Attribute.VALUE)))
            .map(pin -> edits.replace(owner, annotation, pin).draft())
            .toList();
    return Stream.of(byMode.stream().limit(2), relit(edits, SLIGHTLY), byMode.stream().skip(2))
        .flatMap(Function.identity());
  }

  /**
   * A surface that is pinned dark in a light mode, or the reverse, is probably meant to be a dark
   * region. That works if it is pinned in the mode that it suits, and shown in that mode.
   */
  Optional<String> modeOfRegion(DraftEditor edits) {
    SolvedTheme theme = edits.solution().theme();
    boolean region =
        annotation.is(AnnotationType.PIN)
            && !owner.equals("page")
            && edits.solution().annotationsOf(owner).get(0).is(AnnotationType.SURFACE);
    String pinned = modeName(theme);
    Optional<Boolean> dark =
        region ? color(theme, pinned).map(SolvedMode::isDark) : Optional.empty();
    return theme.modes().stream()
        .filter(mode -> dark.equals(Optional.of(mode.isDarkMode())))
        .map(SolvedMode::modeName)
        .min(Comparator.comparing(name -> !name.equals(pinned)))
        .filter(name -> !name.equals(pinned));
  }

  /** The same pin for another mode. */
  Draft inMode(DraftEditor edits, String mode) {
    return edits.replace(owner, annotation, annotation.with(Attribute.MODE, mode)).draft();
  }

  /** A pin or a background with its lightness ever nearer to what it would be without this. */
  Stream<Draft> relit(DraftEditor edits, double furthest) {
    boolean pin = annotation.is(AnnotationType.PIN);
    if (!pin && !(annotation.is(AnnotationType.MODE) && annotation.states(Attribute.BACKGROUND))) {
      return Stream.empty();
    }
    SolvedTheme with = edits.solution().theme();
    String mode = modeName(with);
    Optional<Rgba> from = color(with, mode);
    if (from.isEmpty()) {
      return Stream.empty();
    }
    // A new mode overrides nothing, so it moves toward white or black.
    Rgba extreme = SolvedMode.isDark(from.get()) ? Rgba.BLACK : Rgba.WHITE;
    Rgba to =
        color(SolvedDraft.of(edits.document(), takenBack(edits).draft()).theme(), mode)
            .orElse(extreme);
    Oklch start = from.get().toOklch();
    double whole = to.toOklch().lightness() - start.lightness();
    double distance = Math.max(-furthest, Math.min(furthest, whole));
    Declaration inMode = pin ? annotation.with(Attribute.MODE, mode) : annotation;
    return IntStream.rangeClosed(1, STEPS)
        .mapToObj(step -> start.lighten(distance * step / STEPS).fitToGamut().clip().hex())
        .map(hex -> inMode.with(pin ? Attribute.VALUE : Attribute.BACKGROUND, hex))
        .map(moved -> edits.replace(owner, annotation, moved).draft());
  }

  /** The annotation without one of its attributes, and last of all the draft without it. */
  Stream<Draft> reduced(DraftEditor edits) {
    Stream<DraftEditor> attributes =
        Annotations.optional(annotation)
            .filter(attribute -> !Annotations.keys(annotation).contains(attribute))
            .map(attribute -> edits.unset(owner, annotation, attribute));
    return Stream.concat(attributes, Stream.of(takenBack(edits))).map(DraftEditor::draft);
  }

  /** The mode that a pin or a mode names, or else the default one. */
  private String modeName(SolvedTheme theme) {
    String stated =
        Names.kebab(
            annotation.value(annotation.is(AnnotationType.PIN) ? Attribute.MODE : Attribute.NAME));
    return stated.isEmpty() ? theme.modes().get(0).modeName() : stated;
  }

  private boolean changesKind(DraftEditor edits) {
    return (annotation.is(AnnotationType.PALETTE) || annotation.is(AnnotationType.TOKEN))
        && !edits.inherited(owner).isEmpty()
        && !edits.inherited(owner).get(0).type().equals(annotation.type());
  }

  private Optional<Rgba> color(SolvedTheme theme, String modeName) {
    return theme.modes().stream()
        .filter(mode -> mode.modeName().equals(modeName))
        .findFirst()
        .flatMap(
            mode ->
                owner.isEmpty()
                    ? Optional.of(mode.modeBackground())
                    : theme.tokens().stream()
                        .filter(token -> token.member().name().equals(owner))
                        .findFirst()
                        .map(token -> token.values().get(mode.ordinal())));
  }
}
