package dev.hueproof.processor.fix;

import dev.hueproof.model.problem.Edit;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells a person how to turn one draft into another. */
final class DraftDifference {
  private DraftDifference() {}

  static List<Edit> between(Draft before, Draft after) {
    Set<String> owners = new LinkedHashSet<>(List.of(""));
    before.methods().forEach(method -> owners.add(method.name()));
    after.methods().forEach(method -> owners.add(method.name()));
    List<Edit> edits = new ArrayList<>();
    for (String owner : owners) {
      boolean declared = owner.isEmpty() || before.method(owner).isPresent();
      compare(owner, declared, before.annotationsOf(owner), after.annotationsOf(owner), edits);
    }
    return List.copyOf(edits);
  }

  private static void compare(
      String owner,
      boolean declared,
      List<Declaration> before,
      List<Declaration> after,
      List<Edit> edits) {
    List<String> removed = new ArrayList<>();
    for (Declaration old : before) {
      Annotations.find(old, after)
          .ifPresentOrElse(
              changed -> compareAttributes(owner, old, changed, edits),
              () -> removed.add(Quotes.excerpt(AnnotationText.of(old))));
    }
    String added =
        after.stream()
            .filter(each -> Annotations.find(each, before).isEmpty())
            .map(AnnotationText::of)
            .collect(Collectors.joining(" "));
    if (!removed.isEmpty()) {
      edits.add(
          new Edit(
              added.isEmpty() ? Edit.Kind.REMOVE : Edit.Kind.REPLACE,
              owner,
              String.join(" ", removed),
              added));
    } else if (!added.isEmpty()) {
      edits.add(new Edit(declared ? Edit.Kind.ADD : Edit.Kind.OVERRIDE, owner, "", added));
    }
  }

  private static void compareAttributes(
      String owner, Declaration old, Declaration changed, List<Edit> edits) {
    if (old.equals(changed)) {
      return;
    }
    if (old.is(AnnotationType.PIN)) {
      // A pin is short, and a method may have several, so it is clearest when written out.
      edits.add(
          new Edit(
              Edit.Kind.REPLACE,
              owner,
              Quotes.excerpt(AnnotationText.of(old)),
              AnnotationText.of(changed)));
      return;
    }
    String label = Annotations.label(old);
    for (Attribute attribute : Attribute.values()) {
      if (old.states(attribute) && !changed.states(attribute)) {
        edits.add(new Edit(Edit.Kind.REMOVE_ATTRIBUTE, owner, label, attribute.javaName()));
      } else if (!old.values(attribute).equals(changed.values(attribute))) {
        edits.add(
            new Edit(Edit.Kind.SET_ATTRIBUTE, owner, label, AnnotationText.of(changed, attribute)));
      }
    }
  }
}
