package dev.hueproof.processor.read;

import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Where the compiler can point for a declaration.
 *
 * @param annotation null for a method that has none
 * @param repetition its place among the element's repeated annotations of its type, or -1
 */
public record Origin(
    Element element, @Nullable AnnotationMirror annotation, int repetition, boolean isInherited) {
  /** Prints a diagnostic at this place. */
  public void print(ProcessingEnvironment environment, Diagnostic.Kind kind, String message) {
    try {
      if (repetition >= 0 && RepeatedAnnotations.print(this, environment, kind, message)) {
        return;
      }
    } catch (IllegalArgumentException | LinkageError notJavac) {
      // ECJ has no tree API. The messager does as well as it can.
    }
    environment.getMessager().printMessage(kind, message, element, annotation);
  }

  /** The same place, as seen from an interface that is not its own. */
  Origin inherited() {
    return new Origin(element, annotation, repetition, true);
  }

  /** Names the place, for a message that cannot point at it. */
  public String describe() {
    return element instanceof ExecutableElement
        ? element.getEnclosingElement() + "." + element.getSimpleName() + "()"
        : element.toString();
  }
}
