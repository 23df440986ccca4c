package dev.hueproof.processor.starter;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import dev.hueproof.model.source.Attribute;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds an annotation that stays on one line. JavaPoet would give each attribute its own. */
final class InlineAnnotation {
  private final Class<?> type;
  private final Map<Attribute, CodeBlock> values = new LinkedHashMap<>();

  InlineAnnotation(Class<?> type) {
    this.type = type;
  }

  /** Leaves the attribute out if the text is empty. */
  InlineAnnotation with(Attribute attribute, String text) {
    return with(attribute, text.isEmpty() ? List.of() : List.of(text));
  }

  InlineAnnotation with(Attribute attribute, List<String> texts) {
    CodeBlock list =
        texts.stream().map(text -> CodeBlock.of("$S", text)).collect(CodeBlock.joining(",$W"));
    if (!texts.isEmpty()) {
      values.put(attribute, texts.size() == 1 ? list : CodeBlock.of("{$L}", list));
    }
    return this;
  }

  /** Leaves the attribute out if it has its default. */
  <E extends Enum<E>> InlineAnnotation with(Attribute attribute, E value, E byDefault) {
    if (!value.equals(byDefault)) {
      values.put(attribute, CodeBlock.of("$T.$L", value.getDeclaringClass(), value.name()));
    }
    return this;
  }

  AnnotationSpec build() {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(type);
    boolean isShort = values.keySet().equals(Set.of(Attribute.VALUE));
    CodeBlock all =
        values.entrySet().stream()
            .map(
                each ->
                    isShort
                        ? each.getValue()
                        : CodeBlock.of("$L = $L", each.getKey().javaName(), each.getValue()))
            .collect(CodeBlock.joining(",$W"));
    // JavaPoet writes a lone member named value as it is, without its name.
    return values.isEmpty() ? annotation.build() : annotation.addMember("value", all).build();
  }
}
