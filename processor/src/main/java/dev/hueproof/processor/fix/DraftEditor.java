package dev.hueproof.processor.fix;

import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.ThemeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Changes a draft. Each change returns a new editor. An annotation's owner is the name of its
 * method, or empty for the interface.
 *
 * @param solution the draft as it was solved before any of these changes
 */
public record DraftEditor(Editable document, SolvedDraft solution, Draft draft) {

  /** Starts to edit a draft, which it solves first. */
  public static DraftEditor of(Editable document, Draft draft) {
    return new DraftEditor(document, SolvedDraft.of(document, draft), draft);
  }

  /** States an attribute. If the annotation is only inherited, this adds an override of it. */
  public DraftEditor set(String owner, Declaration like, Attribute attribute, List<String> values) {
    Declaration own =
        Annotations.find(like, draft.annotationsOf(owner)).orElseGet(() -> keysOnly(like));
    return put(owner, like, own.with(attribute, values));
  }

  /** States an attribute with one value. */
  public DraftEditor set(String owner, Declaration like, Attribute attribute, String value) {
    return set(owner, like, attribute, List.of(value));
  }

  /**
   * Removes an attribute from one of the draft's own annotations, so that the inherited value or
   * the default applies. An override that no longer changes anything is removed too.
   */
  public DraftEditor unset(String owner, Declaration own, Attribute attribute) {
    Declaration rest = own.without(attribute);
    boolean changesNothing =
        rest.equals(keysOnly(rest))
            && !own.is(AnnotationType.THEME)
            && Annotations.find(own, inherited(owner)).isPresent();
    return changesNothing ? remove(owner, own) : put(owner, own, rest);
  }

  /** Removes one of the draft's own annotations, if it has it. */
  public DraftEditor remove(String owner, Declaration like) {
    List<Declaration> annotations = new ArrayList<>(draft.annotationsOf(owner));
    Annotations.find(like, annotations).ifPresent(annotations::remove);
    return replace(owner, annotations);
  }

  /** Puts another annotation in the place of one of the draft's own. */
  DraftEditor replace(String owner, Declaration own, Declaration other) {
    List<Declaration> annotations = new ArrayList<>(draft.annotationsOf(owner));
    annotations.set(annotations.indexOf(own), other);
    return replace(owner, annotations);
  }

  /** The shortest annotation that overrides this one. */
  private static Declaration keysOnly(Declaration annotation) {
    Declaration bare = new Declaration(annotation.type(), Map.of());
    for (Attribute key : Annotations.keys(annotation)) {
      if (annotation.states(key)) {
        bare = bare.with(key, annotation.values(key));
      }
    }
    return bare;
  }

  private DraftEditor with(Draft other) {
    return new DraftEditor(document, solution, other);
  }

  /** Gives an owner other annotations. A new method that is left with none is dropped. */
  private DraftEditor replace(String owner, List<Declaration> annotations) {
    if (owner.isEmpty()) {
      return with(draft.withAnnotations(annotations));
    }
    MethodSource method = solution.method(owner).orElseThrow();
    return annotations.isEmpty() && document.draft().method(owner).isEmpty()
        ? with(draft.withoutMethod(owner))
        : with(
            draft.withMethod(
                new MethodSource(owner, method.returnType(), method.description(), annotations)));
  }

  public List<Declaration> inherited(String owner) {
    ThemeSource inherited = document.theme().inherited();
    return owner.isEmpty()
        ? inherited.annotations()
        : inherited.methods().stream()
            .filter(method -> method.name().equals(owner))
            .flatMap(method -> method.annotations().stream())
            .toList();
  }

  private DraftEditor put(String owner, Declaration like, Declaration replacement) {
    List<Declaration> annotations = new ArrayList<>(draft.annotationsOf(owner));
    // The annotation that says what a method is goes first, before its pins and its waiver.
    boolean leads = like.declaresKind() && Annotations.keys(like).isEmpty();
    Annotations.find(like, annotations)
        .ifPresentOrElse(
            own -> annotations.set(annotations.indexOf(own), replacement),
            () -> annotations.add(leads ? 0 : annotations.size(), replacement));
    return replace(owner, annotations);
  }
}
