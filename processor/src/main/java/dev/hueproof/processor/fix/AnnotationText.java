package dev.hueproof.processor.fix;

import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.text.Ascii;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes an annotation's values as Java. */
public final class AnnotationText {
  private AnnotationText() {}

  /** The annotation on one line, with simple names. */
  static String of(Declaration annotation) {
    Map<String, String> expressions = expressions(annotation, AnnotationText::simpleName);
    String value = expressions.size() == 1 ? expressions.get(Attribute.VALUE.javaName()) : null;
    List<String> pairs =
        expressions.entrySet().stream()
            .map(each -> each.getKey() + " = " + each.getValue())
            .toList();
    return "@"
        + annotation.type()
        + (pairs.isEmpty() ? "" : "(" + (value == null ? String.join(", ", pairs) : value) + ")");
  }

  /** One attribute, as in {@code fit = Fit.SOURCE}. */
  static String of(Declaration annotation, Attribute attribute) {
    return attribute.javaName()
        + " = "
        + expressions(annotation, AnnotationText::simpleName).get(attribute.javaName());
  }

  /**
   * The expression for each stated attribute, in the order in which people write them.
   *
   * @param nameOf how to write the qualified name of an enum
   */
  public static Map<String, String> expressions(
      Declaration annotation, UnaryOperator<String> nameOf) {
    Map<String, String> expressions = new LinkedHashMap<>();
    for (Schema.Field attribute : Schema.of(annotation.type())) {
      List<String> stated = annotation.attributes().get(attribute.name());
      if (stated != null) {
        List<String> values =
            stated.stream().map(value -> literal(value, attribute, nameOf)).toList();
        expressions.put(
            attribute.name(),
            values.size() == 1 ? values.get(0) : "{" + String.join(", ", values) + "}");
      }
    }
    return expressions;
  }

  private static String literal(
      String value, Schema.Field attribute, UnaryOperator<String> nameOf) {
    return switch (attribute.kind()) {
      case TEXT -> quote(value);
      case CHOICE -> nameOf.apply(attribute.javaType()) + "." + value;
      case NUMBER, INTEGER, FLAG -> value;
    };
  }

  private static String simpleName(String qualified) {
    return qualified.substring(qualified.lastIndexOf('.') + 1);
  }

  /** Line ends are escaped by name, because javac turns a Unicode escape into a real line end. */
  private static String quote(String value) {
    String escaped =
        value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r");
    return '"' + Ascii.escapeJava(escaped, ' ') + '"';
  }
}
