package app;

import java.lang.reflect.Method;
import java.util.Arrays;

/** Prints each attribute's default, which japicmp does not compare, for the types named. */
final class AnnotationDefaults {
  private AnnotationDefaults() {}

  public static void main(String[] names) throws ClassNotFoundException {
    for (String name : names) {
      Class<?> type = Class.forName(name);
      if (type.isAnnotation()) {
        for (Method attribute : type.getDeclaredMethods()) {
          Object value = attribute.getDefaultValue();
          String text = value == null ? "required" : Arrays.deepToString(new Object[] {value});
          Facts.print(text, name + "#" + attribute.getName() + "()");
        }
      }
    }
  }
}
