package dev.hueproof.swing;

import java.awt.Component;
import java.awt.Graphics;
import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import javax.swing.Icon;

/**
 * Whose code is drawing now, read from the stack as far as the innermost component's painting
 * method. An override that only calls {@code super} lies beyond that, and so does not count.
 *
 * @param application whether any of that code is not the toolkit's
 * @param component whether the application's own {@code paint} or {@code paintComponent} draws
 * @param icon whether an {@link Icon} draws
 * @param lookAndFeel whether the call comes straight from a look and feel
 */
record PaintCaller(boolean application, boolean component, boolean icon, boolean lookAndFeel) {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
  private static final List<String> LOOKS =
      List.of(
          "javax.swing.plaf.",
          "sun.swing.",
          "com.sun.java.swing.plaf.",
          "com.apple.laf.",
          "com.formdev.flatlaf.ui.");
  private static final List<String> TOOLKIT =
      List.of(
          "java.",
          "javax.",
          "sun.",
          "com.sun.",
          "com.apple.",
          "com.formdev.flatlaf.ui.",
          "com.formdev.flatlaf.icons.",
          "com.formdev.flatlaf.util.");
  private static final Set<String> PAINTS_BODY = Set.of("paint", "paintComponent");
  private static final Set<String> PAINTS_REST = Set.of("paintBorder", "paintChildren");

  static PaintCaller ofCall() {
    return STACK.walk(frames -> of(frames.dropWhile(PaintCaller::isPlumbing).iterator()));
  }

  private static PaintCaller of(Iterator<StackFrame> frames) {
    boolean application = false;
    boolean icon = false;
    boolean lookAndFeel = false;
    for (int depth = 0; frames.hasNext(); depth++) {
      StackFrame frame = frames.next();
      Class<?> type = frame.getDeclaringClass();
      String method = frame.getMethodName();
      boolean foreign = !isIn(TOOLKIT, type) && !type.equals(ShadowBorder.class);
      application |= foreign;
      icon |= method.equals("paintIcon") && Icon.class.isAssignableFrom(type);
      lookAndFeel |= depth == 0 && isIn(LOOKS, type);
      boolean body = PAINTS_BODY.contains(method);
      if (Component.class.isAssignableFrom(type) && (body || PAINTS_REST.contains(method))) {
        return new PaintCaller(application, foreign && body, icon, lookAndFeel);
      }
    }
    return new PaintCaller(application, application, icon, lookAndFeel);
  }

  private static boolean isPlumbing(StackFrame frame) {
    Class<?> type = frame.getDeclaringClass();
    return type.equals(PaintCaller.class) || Graphics.class.isAssignableFrom(type);
  }

  private static boolean isIn(List<String> packages, Class<?> type) {
    return packages.stream().anyMatch(type.getName()::startsWith);
  }
}
