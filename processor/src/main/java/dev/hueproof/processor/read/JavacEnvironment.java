package dev.hueproof.processor.read;

import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * Reaches javac's tree API, which accepts only javac's own environment. Gradle gives a processor an
 * object that wraps it, and IntelliJ a dynamic proxy. Files are still made through the wrapper,
 * which is how the tool learns of them.
 */
final class JavacEnvironment {
  private static final int MOST_WRAPPERS = 8;

  private JavacEnvironment() {}

  /** Throws an IllegalArgumentException or a LinkageError if the compiler is not javac. */
  static Trees trees(ProcessingEnvironment environment) {
    ProcessingEnvironment inner = environment;
    for (int i = 0; i < MOST_WRAPPERS && !isJavacs(inner); i++) {
      inner = wrappedBy(inner).orElseThrow(IllegalArgumentException::new);
    }
    return Trees.instance(inner);
  }

  private static boolean isJavacs(ProcessingEnvironment environment) {
    return environment.getClass().getName().startsWith("com.sun.tools.javac.");
  }

  /** Goes by the type of a field's value, since the fields' names are no API. */
  private static Optional<ProcessingEnvironment> wrappedBy(ProcessingEnvironment wrapper) {
    Object holder =
        Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
    for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        try {
          if (field.trySetAccessible()
              && field.get(holder) instanceof ProcessingEnvironment inner) {
            return Optional.of(inner);
          }
        } catch (IllegalAccessException e) {
          throw new IllegalArgumentException(e);
        }
      }
    }
    return Optional.empty();
  }
}
