package dev.hueproof.model.source;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * An annotation as its author wrote it. The names are kept as text, because a stored theme may come
 * from a release that has more of them. Code reads it through {@link AnnotationType} and {@link
 * Attribute}.
 *
 * @param type its simple name
 * @param attributes only those that were stated, each as the texts of its values
 */
public record Declaration(String type, Map<String, List<String>> attributes) {

  /** The modes of a theme that declares none. */
  public static final List<Declaration> DEFAULT_MODES =
      List.of(mode("light", "#ffffff"), mode("dark", "#121212"));

  /** Sorts the attributes, so that nothing downstream depends on a compiler's order. */
  public Declaration {
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(new TreeMap<>(attributes)));
  }

  /** An annotation that states no attribute. */
  public static Declaration of(AnnotationType type) {
    return new Declaration(type.simpleName(), Map.of());
  }

  private static Declaration mode(String name, String background) {
    return of(AnnotationType.MODE)
        .with(Attribute.NAME, name)
        .with(Attribute.BACKGROUND, background);
  }

  /** Whether this is an annotation of the given type. */
  public boolean is(AnnotationType annotation) {
    return type.equals(annotation.simpleName());
  }

  /** Empty if this release does not know the annotation. */
  public Optional<AnnotationType> knownType() {
    return AnnotationType.named(type);
  }

  /** Whether this is one of the {@link AnnotationType#KINDS}, which say what a method is. */
  public boolean declaresKind() {
    Optional<AnnotationType> known = knownType();
    return known.isPresent() && AnnotationType.KINDS.contains(known.get());
  }

  /** Whether the author wrote the attribute. */
  public boolean states(Attribute attribute) {
    return attributes.containsKey(attribute.javaName());
  }

  /** The values of an attribute; none if it was not stated. */
  public List<String> values(Attribute attribute) {
    return attributes.getOrDefault(attribute.javaName(), List.of());
  }

  /** The one value of an attribute; empty if it was not stated. */
  public String value(Attribute attribute) {
    List<String> values = values(attribute);
    return values.isEmpty() ? "" : values.get(0);
  }

  /** The one value that an attribute has when it is not stated; empty if there is none. */
  public String defaultOf(Attribute attribute) {
    return attribute.defaultIn(knownType().orElse(null));
  }

  /** A copy that states an attribute. */
  public Declaration with(Attribute attribute, List<String> values) {
    Map<String, List<String>> changed = new TreeMap<>(attributes);
    changed.put(attribute.javaName(), values);
    return new Declaration(type, changed);
  }

  /** A copy that states an attribute with one value. */
  public Declaration with(Attribute attribute, String value) {
    return with(attribute, List.of(value));
  }

  /** A copy that does not state an attribute. */
  public Declaration without(Attribute attribute) {
    Map<String, List<String>> changed = new TreeMap<>(attributes);
    changed.remove(attribute.javaName());
    return new Declaration(type, changed);
  }

  /**
   * A text that is equal for two annotations exactly when one would override the other. It is the
   * type, and then a space and the normalized value for each of {@link AnnotationType#keys}.
   */
  public String identity() {
    StringBuilder identity = new StringBuilder(type);
    Optional<AnnotationType> known = knownType();
    if (known.isPresent()) {
      for (Attribute key : known.get().keys()) {
        Signature signature = key.signatureIn(known.get());
        identity.append(' ').append(signature.key().normalize(values(key), signature.defaults()));
      }
    }
    return identity.toString();
  }

  /**
   * Merges this with the annotation that it overrides. An inherited attribute stays, unless this
   * states it again or states one that it would contradict.
   */
  public Declaration over(Declaration inherited) {
    Map<String, List<String>> merged = new TreeMap<>(inherited.attributes);
    dropIfStated(Attribute.VALUE, Attribute.POSITIONS, merged);
    dropIfStated(Attribute.CONTRAST, Attribute.LC, merged);
    dropIfStated(Attribute.LC, Attribute.CONTRAST, merged);
    dropIfStated(Attribute.PATTERN, Attribute.LEVELS, merged);
    if (is(AnnotationType.CONTENT)) {
      dropIfStated(Attribute.STYLE, Attribute.USAGE, merged);
      dropIfStated(Attribute.USAGE, Attribute.STYLE, merged);
    }
    merged.putAll(attributes);
    return new Declaration(type, merged);
  }

  private void dropIfStated(Attribute stated, Attribute dropped, Map<String, List<String>> from) {
    if (states(stated)) {
      from.remove(dropped.javaName());
    }
  }
}
