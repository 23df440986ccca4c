package dev.hueproof.processor.studio.fix;

import dev.hueproof.color.Oklch;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.processor.studio.document.Draft;
import dev.hueproof.processor.studio.document.DraftEditor;
import dev.hueproof.processor.studio.document.Schema;
import dev.hueproof.processor.studio.document.SolvedDraft;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ways out that do not depend on an entity's contrast. */
record GeneralRemedies(DraftEditor edits, SolvedDraft.Failure failure) {
  private static final Pattern UNKNOWN =
      Pattern.compile("\"([^\"]+)\"(?:.*Did you mean \"([^\"]+)\"\\?)?");
  private static final Pattern DIFFERENCE = Pattern.compile("differ by (\\d\\.\\d+)");
  private static final int BACKGROUND_STEPS = 8;

  /** Corrects what the failure names. */
  Stream<Remedy> direct() {
    return atFault().stream()
        .flatMap(
            annotation ->
                switch (failure.tag()) {
                  case REFERENCE -> respell(annotation);
                  case DISTINCT -> separate(annotation);
                  case SIZE ->
                      annotation.value("purpose").equals("TOUCH_TARGET")
                          ? Remedy.of(
                              "Make it 24px", edits.set(owner(), annotation, "value", "24px"))
                          : Stream.empty();
                  default -> Stream.empty();
                });
  }

  /** Moves the backgrounds of the failing modes toward white or black, a little more each time. */
  Stream<Remedy> backgrounds() {
    List<SolvedMode> modes =
        edits.solution().theme().modes().stream()
            .filter(mode -> failure.messages().stream().anyMatch(each -> names(each, mode)))
            .filter(mode -> declared(mode).type().equals("Mode"))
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

  /** Removes more and more of what is at fault. */
  Stream<Remedy> removals() {
    Optional<Declaration> own =
        atFault().flatMap(like -> DraftEditor.find(like, edits.draft().annotationsOf(owner())));
    Stream<Remedy> attributes =
        own.stream()
            .flatMap(
                annotation ->
                    optional(annotation)
                        .flatMap(
                            name ->
                                Remedy.of(
                                    "Remove " + name + " from " + describe(owner(), annotation),
                                    edits.unset(owner(), annotation, name))));
    Stream<Remedy> whole =
        own.filter(annotation -> !annotation.type().equals("Theme")).stream()
            .filter(annotation -> !Declaration.KINDS.contains(annotation.type()))
            .flatMap(
                annotation ->
                    Remedy.of(
                        "Remove " + describe(owner(), annotation),
                        edits.remove(owner(), annotation)));
    Remedy method = new Remedy("Remove " + owner(), edits.draft().withoutMethod(owner()));
    return Stream.of(attributes, whole, Stream.of(method)).flatMap(Function.identity());
  }

  private Stream<Remedy> respell(Declaration annotation) {
    Matcher found = UNKNOWN.matcher(failure.messages().get(0));
    if (!found.find()) {
      return Stream.empty();
    }
    String unknown = found.group(1);
    String meant = found.group(2);
    Pattern word = Pattern.compile("(?<![\\w-])" + Pattern.quote(unknown) + "(?![\\w-])");
    DraftEditor changed = edits;
    for (Map.Entry<String, List<String>> attribute : annotation.attributes().entrySet()) {
      List<String> values = attribute.getValue();
      List<String> others =
          meant == null
              ? values.stream().filter(value -> !value.equals(unknown)).toList()
              : values.stream()
                  .map(value -> word.matcher(value).replaceAll(Matcher.quoteReplacement(meant)))
                  .toList();
      if (!others.equals(values)) {
        changed = changed.set(owner(), annotation, attribute.getKey(), others);
      }
    }
    return Remedy.of(
        meant == null ? "Leave out " + unknown : "Change " + unknown + " to " + meant, changed);
  }

  private Stream<Remedy> separate(Declaration set) {
    Stream<Remedy> stronger =
        edits.solution().theme().definition().members().stream()
            .filter(member -> set.values("value").contains(member.name()))
            .filter(member -> failure.messages().get(0).contains(member.name() + " ("))
            .flatMap(
                member -> member instanceof EntityDefinition e ? strengthen(e) : Stream.empty());
    String least =
        failure.messages().stream()
            .flatMap(message -> DIFFERENCE.matcher(message).results())
            .map(found -> found.group(1))
            .min(Comparator.naturalOrder())
            .orElse("0");
    return Stream.concat(
        stronger,
        Remedy.of("Accept a difference of " + least, edits.set("", set, "difference", least)));
  }

  private Stream<Remedy> strengthen(EntityDefinition entity) {
    Declaration kind = edits.solution().annotationsOf(entity.name()).get(0);
    return Stream.of(1.3, 1.7, 2.2, 3.0)
        .map(factor -> entity.rungs().stream().map(rung -> Remedy.number(rung * factor)).toList())
        .flatMap(
            ratios ->
                Remedy.of(
                    "Raise the contrast of " + entity.name() + " to " + String.join(", ", ratios),
                    edits.set(entity.name(), kind, "contrast", ratios)));
  }

  private Remedy move(List<SolvedMode> modes, double share) {
    DraftEditor moved = edits;
    List<String> changes = new ArrayList<>();
    for (SolvedMode mode : modes) {
      Oklch color = mode.modeBackground().toOklch();
      double room = (mode.isDarkMode() ? 0 : 1) - color.lightness();
      String hex = color.lighten(room * share).fitToGamut().clip().hex();
      moved = moved.set("", declared(mode), "background", hex);
      changes.add(mode.modeName() + " to " + hex);
    }
    return new Remedy("Move the background of " + String.join(", ", changes), moved.draft());
  }

  private Stream<Remedy> revert(String owner, Declaration own, List<Declaration> saved) {
    Optional<Declaration> before = DraftEditor.find(own, saved);
    if (before.isEmpty() && DraftEditor.find(own, edits.inherited(owner)).isEmpty()) {
      return Remedy.of("Remove " + describe(owner, own), edits.remove(owner, own));
    }
    Map<String, List<String>> was = before.map(Declaration::attributes).orElse(Map.of());
    return own.attributes().keySet().stream()
        .filter(
            name -> !name.equals(DraftEditor.keyOf(own)) && !own.values(name).equals(was.get(name)))
        .flatMap(
            name ->
                Remedy.of(
                    "Put back the " + name + " of " + describe(owner, own),
                    was.containsKey(name)
                        ? edits.set(owner, own, name, was.get(name))
                        : edits.unset(owner, own, name)));
  }

  private static Stream<String> optional(Declaration annotation) {
    return Schema.of(annotation.type()).stream()
        .filter(attribute -> !attribute.required())
        .map(Schema.Attribute::name)
        .filter(annotation.attributes()::containsKey);
  }

  private static String describe(String owner, Declaration annotation) {
    return Declaration.KINDS.contains(annotation.type())
        ? owner
        : "@" + DraftEditor.identity(annotation) + (owner.isEmpty() ? "" : " on " + owner);
  }

  private static boolean names(String message, SolvedMode mode) {
    return Pattern.compile(" in mode " + Pattern.quote(mode.modeName()) + "[ ;]")
        .matcher(message)
        .find();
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
