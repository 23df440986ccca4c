package dev.hueproof.processor.fix;

import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An interface's own annotations and methods, with the user's edits. Nothing inherited is here.
 *
 * @param document the id of the studio's document that it started from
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

  /** Replaces the method that has the same name, or adds this one at the end. */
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
