package dev.hueproof.processor.read;

import java.util.List;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * A method with all that it overrides merged in.
 *
 * @param element its latest declaration
 * @param annotatedIn the latest declaration that had annotations
 * @param rival a conflicting declaration in an unrelated interface, or null once an override of
 *     both has resolved the conflict
 */
record MergedMethod(
    ExecutableElement element,
    boolean isInherited,
    String description,
    List<LocatedAnnotation> annotations,
    ExecutableElement annotatedIn,
    @Nullable ExecutableElement rival) {

  String name() {
    return element.getSimpleName().toString();
  }

  Origin origin() {
    return new Origin(element, null, -1, isInherited);
  }
}
