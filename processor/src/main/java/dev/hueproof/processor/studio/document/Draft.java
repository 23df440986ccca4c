package dev.hueproof.processor.studio.document;

import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an interface states itself, with the user's edits.
 *
 * @param document the id of the {@link Document} that it started from
 */
public record Draft(
    String document,
    String packageName,
    String typeName,
    List<Declaration> annotations,
    List<MethodSource> methods) {

  public Optional<MethodSource> method(String name) {
    return methods.stream().filter(method -> method.name().equals(name)).findFirst();
  }

  /** A method's annotations, or for the empty name the interface's. */
  public List<Declaration> annotationsOf(String owner) {
    return owner.isEmpty()
        ? annotations
        : method(owner).map(MethodSource::annotations).orElse(List.of());
  }

  Draft withAnnotations(List<Declaration> others) {
    return new Draft(document, packageName, typeName, List.copyOf(others), methods);
  }

  /** In the place of the method of its name, or else last. */
  public Draft withMethod(MethodSource method) {
    Map<String, MethodSource> byName = new LinkedHashMap<>();
    methods.forEach(each -> byName.put(each.name(), each));
    byName.put(method.name(), method);
    return new Draft(document, packageName, typeName, annotations, List.copyOf(byName.values()));
  }

  public Draft withoutMethod(String name) {
    List<MethodSource> rest = methods.stream().filter(each -> !each.name().equals(name)).toList();
    return new Draft(document, packageName, typeName, annotations, rest);
  }
}
