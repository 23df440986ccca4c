package dev.hueproof.processor.read;

import dev.hueproof.model.source.AnnotationType;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Collects the methods of a theme and of all the interfaces that it extends. */
final class MethodCollector {
  private final Function<Element, @Nullable String> comments;
  private final Map<String, MergedMethod> bySignature = new LinkedHashMap<>();
  private final Map<Element, List<TypeElement>> ancestors = new HashMap<>();

  private MethodCollector(Function<Element, @Nullable String> comments) {
    this.comments = comments;
  }

  /** The methods that are abstract or annotated. Helpers with a body are left out. */
  static List<MergedMethod> of(
      List<TypeElement> lineage, Function<Element, @Nullable String> comments) {
    MethodCollector methods = inherited(lineage.subList(0, lineage.size() - 1), comments);
    methods.addAll(lineage.get(lineage.size() - 1), false);
    return methods.tokens();
  }

  static MethodCollector inherited(
      List<TypeElement> parents, Function<Element, @Nullable String> comments) {
    MethodCollector methods = new MethodCollector(comments);
    parents.forEach(parent -> methods.addAll(parent, true));
    methods.sort();
    return methods;
  }

  List<MergedMethod> tokens() {
    return bySignature.values().stream()
        .filter(
            m ->
                !m.annotations().isEmpty()
                    || m.element().getModifiers().contains(Modifier.ABSTRACT))
        .toList();
  }

  private void addAll(TypeElement type, boolean inherited) {
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      add(method, LocatedAnnotation.on(method, inherited), inherited);
    }
  }

  /** Compilers disagree on the order of a class file's members, so it cannot be relied on. */
  private void sort() {
    Map<String, MergedMethod> unsorted = new TreeMap<>(bySignature);
    bySignature.clear();
    unsorted.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> kindOrder(entry.getValue().annotations())))
        .forEachOrdered(entry -> bySignature.put(entry.getKey(), entry.getValue()));
  }

  private static int kindOrder(List<LocatedAnnotation> annotations) {
    return annotations.stream()
        .mapToInt(
            each -> each.declaration().knownType().map(AnnotationType.KINDS::indexOf).orElse(-1))
        .max()
        .orElse(-1);
  }

  private void add(ExecutableElement method, List<LocatedAnnotation> own, boolean inherited) {
    String signature =
        method.getSimpleName() + (method.getParameters().isEmpty() ? "" : method.toString());
    // A class file has no Javadoc, so using a parent's would make output depend on what is rebuilt.
    String description = inherited ? "" : JavadocSummary.of(comments.apply(method));
    MergedMethod before = bySignature.get(signature);
    if (before == null) {
      bySignature.put(
          signature,
          new MergedMethod(
              method, inherited, description, Overrides.ofMethod(List.of(), own), method, null));
      return;
    }
    ExecutableElement rival = before.rival();
    if (rival != null && overrides(method, rival) && overrides(method, before.annotatedIn())) {
      rival = null;
    } else if (!own.isEmpty()
        && !before.annotations().isEmpty()
        && !overrides(method, before.annotatedIn())) {
      rival = before.annotatedIn();
    }
    bySignature.put(
        signature,
        new MergedMethod(
            method,
            inherited,
            description,
            Overrides.ofMethod(before.annotations(), own),
            own.isEmpty() ? before.annotatedIn() : method,
            rival));
  }

  private boolean overrides(ExecutableElement method, ExecutableElement other) {
    return ancestors
        .computeIfAbsent(
            method.getEnclosingElement(),
            type -> new InterfaceHierarchy((TypeElement) type).order())
        .contains((TypeElement) other.getEnclosingElement());
  }
}
