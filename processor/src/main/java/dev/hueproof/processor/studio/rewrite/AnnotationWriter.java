package dev.hueproof.processor.studio.rewrite;

import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.processor.fix.AnnotationText;
import dev.hueproof.processor.studio.document.SourceMap.Written;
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
    return layOut(annotation, AnnotationText.expressions(annotation, imports::name), indent);
  }

  /**
   * Rewrites an annotation that is already in the text. Unchanged attributes keep their order and
   * their expressions, which may name constants. Comments move to the lines above.
   */
  String rewrite(Declaration annotation, Declaration before, Written written, String indent) {
    Map<String, String> fresh = AnnotationText.expressions(annotation, imports::name);
    Map<String, String> ordered = new LinkedHashMap<>();
    List<String> comments = comments(written.span().in(text));
    written
        .values()
        .forEach(
            (name, span) -> {
              if (fresh.containsKey(name)
                  && Objects.equals(
                      annotation.attributes().get(name), before.attributes().get(name))) {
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
    String name = "@" + imports.name(AnnotationType.PACKAGE + annotation.type());
    if (expressions.isEmpty()) {
      return name;
    }
    if (expressions.keySet().equals(Set.of(Attribute.VALUE.javaName()))) {
      return name + "(" + expressions.get(Attribute.VALUE.javaName()) + ")";
    }
    List<String> pairs =
        expressions.entrySet().stream().map(e -> e.getKey() + " = " + e.getValue()).toList();
    String line = name + "(" + String.join(", ", pairs) + ")";
    String wrap = "\n" + indent + "    ";
    return indent.length() + line.length() <= WIDTH
        ? line
        : name + "(" + wrap + String.join("," + wrap, pairs) + ")";
  }
}
