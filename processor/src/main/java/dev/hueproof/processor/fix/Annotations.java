package dev.hueproof.processor.fix;

import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.text.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the annotations of a draft, and names them for the user. */
public final class Annotations {
  private Annotations() {}

  /** The annotation in the list that the compiler would take for the same one. */
  public static Optional<Declaration> find(Declaration like, List<Declaration> annotations) {
    String identity = like.identity();
    return annotations.stream().filter(each -> each.identity().equals(identity)).findFirst();
  }

  /** The attributes that tell this annotation from others of its type. */
  public static List<Attribute> keys(Declaration annotation) {
    return annotation.knownType().map(AnnotationType::keys).orElse(List.of());
  }

  /** The attributes that the annotation states, sorted by name. */
  public static List<Attribute> stated(Declaration annotation) {
    return Stream.of(Attribute.values())
        .filter(annotation::states)
        .sorted(Comparator.comparing(Attribute::javaName))
        .toList();
  }

  /** A short name such as {@code @Mode dark}. It is for people, and need not be unique. */
  public static String label(Declaration annotation) {
    Stream<String> words;
    if (annotation.is(AnnotationType.RECIPE)) {
      words =
          Stream.of(Attribute.NAME, Attribute.SLOT, Attribute.WHEN)
              .flatMap(part -> annotation.values(part).stream());
    } else if (annotation.is(AnnotationType.IMPORT_TOKENS)) {
      words = Stream.empty();
    } else {
      words =
          keys(annotation).stream()
              .flatMap(key -> annotation.values(key).stream())
              .filter(value -> !value.isEmpty())
              .map(Names::kebab);
    }
    return Stream.concat(Stream.of("@" + annotation.type()), words)
        .collect(Collectors.joining(" "));
  }

  /** The attributes that the annotation states and could do without. */
  static Stream<Attribute> optional(Declaration annotation) {
    AnnotationType type = annotation.knownType().orElseThrow();
    return type.attributes().stream()
        .filter(
            attribute -> annotation.states(attribute) && !attribute.signatureIn(type).required());
  }
}
