package dev.hueproof.processor.read;

import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Declaration;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** One of Hueproof's annotations, with its place in the source. */
record LocatedAnnotation(Declaration declaration, Origin origin)
    implements Overridable<LocatedAnnotation> {

  /** What compilers give for a value that refers to something unknown. */
  private static final String UNRESOLVED = "<error>";

  /** Reads an element's annotations, with repeated ones taken out of their container. */
  static List<LocatedAnnotation> on(Element element, boolean inherited) {
    List<LocatedAnnotation> stated = new ArrayList<>();
    element
        .getAnnotationMirrors()
        .forEach(mirror -> add(new Origin(element, mirror, -1, inherited), mirror, stated));
    return stated;
  }

  boolean isIncomplete() {
    return declaration.attributes().values().stream()
        .anyMatch(values -> values.contains(UNRESOLVED));
  }

  @Override
  public LocatedAnnotation with(Declaration other) {
    return new LocatedAnnotation(other, origin);
  }

  private static void add(Origin origin, AnnotationMirror mirror, List<LocatedAnnotation> stated) {
    String name =
        ((TypeElement) mirror.getAnnotationType().asElement()).getQualifiedName().toString();
    if (!name.startsWith(AnnotationType.PACKAGE)) {
      return;
    }
    String type = name.substring(AnnotationType.PACKAGE.length());
    boolean container = type.contains(".");
    Map<String, List<String>> attributes = new HashMap<>();
    mirror
        .getElementValues()
        .forEach(
            (attribute, value) -> {
              List<String> texts = new ArrayList<>();
              int repetition = 0;
              for (Object item : items(value)) {
                if (container && item instanceof AnnotationMirror repeated) {
                  add(
                      new Origin(origin.element(), repeated, repetition++, origin.isInherited()),
                      repeated,
                      stated);
                } else {
                  texts.add(text(item));
                }
              }
              attributes.put(attribute.getSimpleName().toString(), List.copyOf(texts));
            });
    if (!container) {
      stated.add(new LocatedAnnotation(new Declaration(type, attributes), origin));
    }
  }

  private static List<?> items(AnnotationValue value) {
    return value.getValue() instanceof List<?> list
        ? list.stream().map(item -> ((AnnotationValue) item).getValue()).toList()
        : Collections.singletonList(value.getValue());
  }

  private static String text(@Nullable Object item) {
    if (item instanceof VariableElement constant) {
      return constant.getSimpleName().toString();
    }
    if (item instanceof Number number && Double.isFinite(number.doubleValue())) {
      // Most numbers are short decimals, which need no long division.
      long millionths = Math.round(number.doubleValue() * 1e6);
      if (Math.abs(number.doubleValue()) < 1e9 && millionths / 1e6 == number.doubleValue()) {
        return BigDecimal.valueOf(millionths, 6).stripTrailingZeros().toPlainString();
      }
      // Double.toString changed its digits in JDK 19; fifteen of them are the same everywhere.
      return new BigDecimal(number.doubleValue())
          .round(new MathContext(15))
          .stripTrailingZeros()
          .toPlainString();
    }
    return item == null ? UNRESOLVED : item.toString();
  }
}
