package dev.hueproof.processor.studio.rewrite;

import dev.hueproof.model.source.Declaration;
import dev.hueproof.processor.studio.document.Schema;
import dev.hueproof.processor.studio.document.SourceMap.Written;
import dev.hueproof.text.Ascii;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes an annotation as a person would. */
record AnnotationWriter(String text, ImportEditor imports) {
  private static final int WIDTH = 100;

  /** Literals are matched too, so that what looks like a comment inside one is passed over. */
  private static final Pattern LITERAL_OR_COMMENT =
      Pattern.compile("\"\"\"(?s:.*?)\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|(//.*|/\\*(?s:.*?)\\*/)");

  String write(Declaration annotation, String indent) {
    return layOut(annotation, expressions(annotation), indent);
  }

  /**
   * Writes what was changed from an annotation in the text. The other attributes keep their order
   * and their expressions, which may name constants, and comments move to the lines above.
   */
  String rewrite(Declaration annotation, Declaration before, Written written, String indent) {
    Map<String, String> fresh = expressions(annotation);
    Map<String, String> ordered = new LinkedHashMap<>();
    List<String> comments = comments(written.span().in(text));
    written
        .values()
        .forEach(
            (name, span) -> {
              if (fresh.containsKey(name) && annotation.values(name).equals(before.values(name))) {
                ordered.put(name, span.in(text));
                comments(span.in(text)).forEach(comments::remove);
              } else if (fresh.containsKey(name)) {
                ordered.put(name, fresh.get(name));
              }
            });
    fresh.forEach(ordered::putIfAbsent);
    comments.add(layOut(annotation, ordered, indent));
    return String.join("\n" + indent, comments);
  }

  private static List<String> comments(String code) {
    return LITERAL_OR_COMMENT
        .matcher(code)
        .results()
        .map(found -> found.group(1))
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private String layOut(Declaration annotation, Map<String, String> expressions, String indent) {
    String name = "@" + imports.name(Schema.PACKAGE + annotation.type());
    if (expressions.isEmpty()) {
      return name;
    }
    if (expressions.keySet().equals(Set.of("value"))) {
      return name + "(" + expressions.get("value") + ")";
    }
    List<String> pairs =
        expressions.entrySet().stream().map(e -> e.getKey() + " = " + e.getValue()).toList();
    String line = name + "(" + String.join(", ", pairs) + ")";
    String wrap = "\n" + indent + "    ";
    return indent.length() + line.length() <= WIDTH
        ? line
        : name + "(" + wrap + String.join("," + wrap, pairs) + ")";
  }

  private Map<String, String> expressions(Declaration annotation) {
    Map<String, String> expressions = new LinkedHashMap<>();
    for (Schema.Attribute attribute : Schema.of(annotation.type())) {
      if (annotation.attributes().containsKey(attribute.name())) {
        List<String> values =
            annotation.values(attribute.name()).stream()
                .map(value -> literal(value, attribute))
                .toList();
        expressions.put(
            attribute.name(),
            values.size() == 1 ? values.get(0) : "{" + String.join(", ", values) + "}");
      }
    }
    return expressions;
  }

  private String literal(String value, Schema.Attribute attribute) {
    return switch (attribute.kind()) {
      case TEXT -> quote(value);
      case CHOICE -> imports.name(attribute.javaType()) + "." + value;
      case NUMBER, INTEGER, FLAG -> value;
    };
  }

  /** A line end needs its own escape, as the compiler reads a Unicode escape before all else. */
  private static String quote(String value) {
    String escaped =
        value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r");
    return '"' + Ascii.escapeJava(escaped, ' ') + '"';
  }
}
