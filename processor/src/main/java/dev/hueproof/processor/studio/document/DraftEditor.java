package dev.hueproof.processor.studio.document;

import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Changes a draft. An owner is a method's name, or empty for the interface.
 *
 * @param solution of the draft before any of these changes
 */
public record DraftEditor(Document document, SolvedDraft solution, Draft draft) {
  private static final Map<String, String> KEYS =
      Map.of(
          "Mode",
          "name",
          "Interaction",
          "name",
          "Condition",
          "name",
          "Media",
          "name",
          "Group",
          "name",
          "Pin",
          "mode",
          "Token",
          "when",
          "Distinct",
          "value");

  private static final List<String> RECIPE_KEYS = List.of("name", "slot", "when");

  /** Starts to edit a draft, which it solves first. */
  public static DraftEditor of(Document document, Draft draft) {
    return new DraftEditor(document, SolvedDraft.of(document, draft), draft);
  }

  /** Tells an annotation from the others on its owner. */
  public static String identity(Declaration annotation) {
    if (annotation.type().equals("Recipe")) {
      return RECIPE_KEYS.stream()
          .flatMap(part -> annotation.values(part).stream())
          .collect(Collectors.joining(" ", "Recipe ", ""));
    }
    return annotation.type()
        + annotation.values(keyOf(annotation)).stream()
            .filter(value -> !value.isEmpty())
            .map(value -> " " + Names.kebab(value))
            .collect(Collectors.joining());
  }

  /** The attribute that names the annotation, or empty. */
  public static String keyOf(Declaration annotation) {
    return KEYS.getOrDefault(annotation.type(), "");
  }

  public static Optional<Declaration> find(Declaration like, List<Declaration> annotations) {
    return annotations.stream().filter(each -> identity(each).equals(identity(like))).findFirst();
  }

  /** States an attribute, in a new override if the annotation is inherited. */
  public DraftEditor set(String owner, Declaration like, String attribute, List<String> values) {
    Map<String, List<String>> attributes = new HashMap<>(like.attributes());
    attributes
        .keySet()
        .retainAll(like.type().equals("Recipe") ? RECIPE_KEYS : List.of(keyOf(like)));
    find(like, draft.annotationsOf(owner)).ifPresent(own -> attributes.putAll(own.attributes()));
    attributes.put(attribute, values);
    return put(owner, like, new Declaration(like.type(), attributes));
  }

  public DraftEditor set(String owner, Declaration like, String attribute, String value) {
    return set(owner, like, attribute, List.of(value));
  }

  /** Leaves an attribute of one of the draft's own annotations to its parent or its default. */
  public DraftEditor unset(String owner, Declaration own, String attribute) {
    Map<String, List<String>> attributes = new HashMap<>(own.attributes());
    attributes.remove(attribute);
    boolean idle =
        Set.of(keyOf(own)).containsAll(attributes.keySet())
            && !own.type().equals("Theme")
            && find(own, inherited(owner)).isPresent();
    return idle ? remove(owner, own) : put(owner, own, new Declaration(own.type(), attributes));
  }

  public DraftEditor remove(String owner, Declaration like) {
    List<Declaration> annotations = new ArrayList<>(draft.annotationsOf(owner));
    find(like, annotations).ifPresent(annotations::remove);
    return replace(owner, annotations);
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
    // What a method is comes before its pins and its waiver.
    boolean leads = Declaration.KINDS.contains(like.type()) && keyOf(like).isEmpty();
    find(like, annotations)
        .ifPresentOrElse(
            own -> annotations.set(annotations.indexOf(own), replacement),
            () -> annotations.add(leads ? 0 : annotations.size(), replacement));
    return replace(owner, annotations);
  }
}
