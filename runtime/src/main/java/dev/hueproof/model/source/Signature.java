package dev.hueproof.model.source;

import java.util.List;

/**
 * How some annotations declare an {@link Attribute}.
 *
 * @param javaType the declared type, which is an array if the attribute takes several values
 * @param required whether the attribute has no default
 * @param defaults the texts of the default's values, as a {@link Declaration} would hold them
 */
public record Signature(
    List<AnnotationType> annotations,
    Class<?> javaType,
    boolean required,
    List<String> defaults,
    KeyMatch key) {

  static Signature required(Class<?> javaType, AnnotationType... annotations) {
    return new Signature(List.of(annotations), javaType, true, List.of(), KeyMatch.NONE);
  }

  static Signature optional(Class<?> javaType, String byDefault, AnnotationType... annotations) {
    return new Signature(List.of(annotations), javaType, false, List.of(byDefault), KeyMatch.NONE);
  }

  /** An array that is empty by default. */
  static Signature list(Class<?> arrayType, AnnotationType... annotations) {
    return new Signature(List.of(annotations), arrayType, false, List.of(), KeyMatch.NONE);
  }

  /** A string that is empty by default. */
  static Signature text(AnnotationType... annotations) {
    return optional(String.class, "", annotations);
  }

  /** A boolean that is false by default. */
  static Signature flag(AnnotationType... annotations) {
    return optional(boolean.class, "false", annotations);
  }

  static Signature choice(Enum<?> byDefault, AnnotationType... annotations) {
    return optional(byDefault.getDeclaringClass(), byDefault.name(), annotations);
  }

  Signature asKey(KeyMatch match) {
    return new Signature(annotations, javaType, required, defaults, match);
  }
}
