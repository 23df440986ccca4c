package dev.hueproof.processor.read;

import java.util.Map;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Javadoc of an interface's methods by the quickest way that the compiler has. With the
 * standard way, the time grows with the square of the number of methods.
 */
final class MethodJavadoc {
  private MethodJavadoc() {}

  /** Gives the comment of each of the type's own methods that has no parameters. */
  static Function<Element, @Nullable String> of(
      TypeElement type, ProcessingEnvironment environment) {
    Map<String, String> comments;
    try {
      comments = fromAnyCompiler(type, environment);
    } catch (ReflectiveOperationException | RuntimeException unknownCompiler) {
      return environment.getElementUtils()::getDocComment;
    }
    return method -> comments.get(method.getSimpleName().toString());
  }

  private static Map<String, String> fromAnyCompiler(
      TypeElement type, ProcessingEnvironment environment) throws ReflectiveOperationException {
    try {
      return JavacJavadoc.ofMethods(type, environment);
    } catch (IllegalArgumentException | LinkageError notJavac) {
      return EcjJavadoc.ofMethods(type, environment.getElementUtils());
    }
  }
}
