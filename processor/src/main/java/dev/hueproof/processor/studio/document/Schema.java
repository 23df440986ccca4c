package dev.hueproof.processor.studio.document;

import dev.hueproof.model.source.Declaration;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The annotations' attributes, read from the annotations, so that a new one needs no code here. */
public final class Schema {
  public static final String PACKAGE = "dev.hueproof.annotation.";

  private static final List<String> EDITABLE =
      List.of("Theme", "Mode", "Interaction", "Condition", "Distinct", "Pin", "Waive");

  /** Reflection gives no order. These come first, as people write them, and the rest by name. */
  private static final List<String> LEADING =
      List.of(
          "name",
          "title",
          "mode",
          "when",
          "value",
          "on",
          "background",
          "color",
          "contrast",
          "lc",
          "chroma",
          "usage",
          "fit",
          "direction",
          "interactions",
          "conditions");

  /** What an attribute's values are. */
  public enum Kind {
    TEXT,
    NUMBER,
    INTEGER,
    FLAG,
    CHOICE
  }

  /**
   * One attribute.
   *
   * @param javaType the qualified name of one value's type
   */
  public record Attribute(
      String name,
      Kind kind,
      String javaType,
      boolean many,
      boolean required,
      List<String> choices,
      List<String> defaults) {}

  private Schema() {}

  public static Map<String, List<Attribute>> editable() {
    Map<String, List<Attribute>> all = new TreeMap<>();
    Stream.concat(EDITABLE.stream(), Declaration.KINDS.stream())
        .forEach(type -> all.put(type, of(type)));
    return all;
  }

  /** Throws an {@link InvalidDraftException} if there is no such annotation. */
  public static List<Attribute> of(String type) {
    return Arrays.stream(load(type).getDeclaredMethods())
        .map(Schema::attribute)
        .sorted(Comparator.comparingInt(Schema::rank).thenComparing(Attribute::name))
        .toList();
  }

  private static Class<?> load(String type) {
    try {
      return Class.forName(PACKAGE + type).asSubclass(Annotation.class);
    } catch (ClassNotFoundException | ClassCastException | NoClassDefFoundError e) {
      throw new InvalidDraftException("There is no annotation @" + type + ".");
    }
  }

  private static int rank(Attribute attribute) {
    int index = LEADING.indexOf(attribute.name());
    return index < 0 ? LEADING.size() : index;
  }

  private static Attribute attribute(Method method) {
    Class<?> returned = method.getReturnType();
    Class<?> type = returned.isArray() ? returned.getComponentType() : returned;
    Kind kind =
        switch (type.getName()) {
          case "double", "float" -> Kind.NUMBER;
          case "int", "long" -> Kind.INTEGER;
          case "boolean" -> Kind.FLAG;
          default -> type.isEnum() ? Kind.CHOICE : Kind.TEXT;
        };
    Object fallback = method.getDefaultValue();
    return new Attribute(
        method.getName(),
        kind,
        type.getName(),
        returned.isArray(),
        fallback == null,
        type.isEnum() ? texts(type.getEnumConstants()) : List.of(),
        fallback == null ? List.of() : texts(fallback));
  }

  private static List<String> texts(Object value) {
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> text(Array.get(value, i)))
          .toList();
    }
    return List.of(text(value));
  }

  private static String text(Object value) {
    return value instanceof Double ? value.toString().replaceFirst("\\.0$", "") : value.toString();
  }
}
