package dev.hueproof.processor.read;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * Where the compiler can point for a declaration.
 *
 * @param annotation null for a method that has none
 */
public record Origin(Element element, @Nullable AnnotationMirror annotation, boolean isInherited) {
  /** Names the place, for a message that cannot point at it. */
  public String describe() {
    return element instanceof ExecutableElement
        ? element.getEnclosingElement() + "." + element.getSimpleName() + "()"
        : element.toString();
  }
}
