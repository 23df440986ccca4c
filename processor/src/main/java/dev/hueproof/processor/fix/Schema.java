package dev.hueproof.processor.fix;

import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.KeyMatch;
import dev.hueproof.model.source.Signature;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The table of annotations in the form that the page needs, so a new attribute needs no code. */
public final class Schema {
  /** What the page has controls for, besides the annotations that say what a method is. */
  private static final List<AnnotationType> EDITABLE =
      List.of(
          AnnotationType.THEME,
          AnnotationType.MODE,
          AnnotationType.INTERACTION,
          AnnotationType.CONDITION,
          AnnotationType.DISTINCT,
          AnnotationType.PIN,
          AnnotationType.WAIVE);

  /** What an attribute's values are. */
  public enum Kind {
    TEXT,
    NUMBER,
    INTEGER,
    FLAG,
    CHOICE
  }

  /**
   * One attribute of one annotation.
   *
   * @param javaType the qualified name of one value's type
   */
  public record Field(
      String name,
      Kind kind,
      String javaType,
      boolean many,
      boolean required,
      List<String> choices,
      List<String> defaults) {}

  /** An attribute that tells repeated annotations apart, and how its values are compared. */
  public record Key(String name, KeyMatch match, List<String> defaults) {}

  private Schema() {}

  /** The fields of each annotation that the page can edit, by the annotation's name. */
  public static Map<String, List<Field>> editable() {
    Map<String, List<Field>> all = new TreeMap<>();
    Stream.concat(EDITABLE.stream(), AnnotationType.KINDS.stream())
        .forEach(type -> all.put(type.simpleName(), of(type.simpleName())));
    return all;
  }

  /** The keys of every annotation, by the annotation's name. */
  public static Map<String, List<Key>> keys() {
    Map<String, List<Key>> all = new TreeMap<>();
    for (AnnotationType type : AnnotationType.values()) {
      all.put(type.simpleName(), type.keys().stream().map(each -> key(each, type)).toList());
    }
    return all;
  }

  /**
   * An annotation's fields, in the order in which people write them.
   *
   * @throws InvalidDraftException if there is no such annotation
   */
  public static List<Field> of(String annotation) {
    AnnotationType type =
        AnnotationType.named(annotation)
            .orElseThrow(
                () -> new InvalidDraftException("There is no annotation @" + annotation + "."));
    return type.attributes().stream().map(each -> field(each, type)).toList();
  }

  private static Key key(Attribute attribute, AnnotationType annotation) {
    Signature signature = attribute.signatureIn(annotation);
    return new Key(attribute.javaName(), signature.key(), signature.defaults());
  }

  private static Field field(Attribute attribute, AnnotationType annotation) {
    Signature signature = attribute.signatureIn(annotation);
    Class<?> declared = signature.javaType();
    Class<?> type = declared.isArray() ? declared.getComponentType() : declared;
    return new Field(
        attribute.javaName(),
        kindOf(type),
        type.getName(),
        declared.isArray(),
        signature.required(),
        type.isEnum()
            ? Arrays.stream(type.getEnumConstants()).map(each -> ((Enum<?>) each).name()).toList()
            : List.of(),
        signature.defaults());
  }

  private static Kind kindOf(Class<?> type) {
    return switch (type.getName()) {
      case "double", "float" -> Kind.NUMBER;
      case "int", "long" -> Kind.INTEGER;
      case "boolean" -> Kind.FLAG;
      default -> type.isEnum() ? Kind.CHOICE : Kind.TEXT;
    };
  }
}
