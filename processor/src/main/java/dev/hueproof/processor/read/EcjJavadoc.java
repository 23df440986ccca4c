package dev.hueproof.processor.read;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Javadoc of an interface's methods from ECJ's syntax tree. Asked for one method's, ECJ
 * reads the whole source file from disk again.
 */
final class EcjJavadoc {
  private EcjJavadoc() {}

  /**
   * The comments of the methods without parameters, by name. Throws unless the compiler is ECJ, the
   * type is in its source, and no comment is in Markdown.
   */
  static Map<String, String> ofMethods(TypeElement type, Elements elements)
      throws ReflectiveOperationException {
    Object declaration = required(type, "_binding", "scope", "referenceContext");
    Object unit = required(declaration, "compilationResult", "compilationUnit");
    Method contents = unit.getClass().getMethod("getContents");
    contents.setAccessible(true);
    char[] source = (char[]) contents.invoke(unit);
    Method format = formatter(elements);
    Map<String, String> comments = new HashMap<>();
    Object methods = Objects.requireNonNullElse(field(declaration, "methods"), new Object[0]);
    for (Object method : (Object[]) methods) {
      Object javadoc = field(method, "javadoc");
      if (javadoc != null && field(method, "arguments") == null) {
        int start = (Integer) required(javadoc, "sourceStart");
        if (source[start + 1] != '*') {
          throw new NoSuchMethodException("a formatter for Markdown");
        }
        char[] comment =
            Arrays.copyOfRange(source, start, (Integer) required(javadoc, "sourceEnd") - 1);
        comments.put(
            new String((char[]) required(method, "selector")),
            (String) format.invoke(null, (Object) comment));
      }
    }
    return comments;
  }

  /** ECJ's own way to take the stars out of a comment. */
  private static Method formatter(Elements elements) throws NoSuchMethodException {
    for (Class<?> type = elements.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getSimpleName().equals("ElementsImpl")) {
        Method format = type.getDeclaredMethod("formatJavadoc", char[].class);
        format.setAccessible(true);
        return format;
      }
    }
    throw new NoSuchMethodException("formatJavadoc");
  }

  private static Object required(Object owner, String... path) throws ReflectiveOperationException {
    Object value = owner;
    for (String name : path) {
      Object next = field(value, name);
      if (next == null) {
        throw new NoSuchFieldException(name);
      }
      value = next;
    }
    return value;
  }

  private static @Nullable Object field(Object owner, String name)
      throws ReflectiveOperationException {
    return owner.getClass().getField(name).get(owner);
  }
}
