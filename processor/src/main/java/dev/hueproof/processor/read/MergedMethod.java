package dev.hueproof.processor.read;

import java.util.List;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * A method with all that it overrides merged in.
 *
 * @param element its latest declaration
 * @param annotatedIn the latest declaration that had annotations
 * @param rival an unrelated interface's annotated declaration that no later one has settled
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
