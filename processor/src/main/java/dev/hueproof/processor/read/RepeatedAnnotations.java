package dev.hueproof.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.tools.Diagnostic;

/** Points at one of several {@code @Mode}s or {@code @Pin}s, which javac's messager cannot. */
final class RepeatedAnnotations {
  private RepeatedAnnotations() {}

  /** Returns false if the annotation is not to be found in the source. */
  static boolean print(
      Origin origin, ProcessingEnvironment environment, Diagnostic.Kind kind, String message) {
    Trees trees = JavacEnvironment.trees(environment);
    TreePath path = trees.getPath(origin.element());
    AnnotationMirror mirror = origin.annotation();
    if (path == null || mirror == null) {
      return false;
    }
    ModifiersTree modifiers =
        path.getLeaf() instanceof MethodTree method
            ? method.getModifiers()
            : ((ClassTree) path.getLeaf()).getModifiers();
    String suffix = "." + mirror.getAnnotationType().asElement().getSimpleName();
    List<? extends AnnotationTree> repeated =
        modifiers.getAnnotations().stream()
            .filter(tree -> ("." + tree.getAnnotationType()).endsWith(suffix))
            .toList();
    if (origin.repetition() >= repeated.size()) {
      return false;
    }
    trees.printMessage(kind, message, repeated.get(origin.repetition()), path.getCompilationUnit());
    return true;
  }
}
