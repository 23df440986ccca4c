package dev.hueproof.processor.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/**
 * Reads the Javadoc of an interface's methods in one pass. Asked for one method's, javac searches
 * the whole interface, which for 50,000 methods takes many minutes.
 */
final class JavacJavadoc {
  private JavacJavadoc() {}

  /**
   * The comments of the methods without parameters, by name. Throws unless the compiler is javac.
   */
  static Map<String, String> ofMethods(TypeElement type, ProcessingEnvironment environment) {
    Trees trees = JavacEnvironment.trees(environment);
    TreePath path = trees.getPath(type);
    Map<String, String> comments = new HashMap<>();
    for (Tree member : path == null ? List.<Tree>of() : ((ClassTree) path.getLeaf()).getMembers()) {
      if (member instanceof MethodTree method && method.getParameters().isEmpty()) {
        comments.put(method.getName().toString(), trees.getDocComment(new TreePath(path, member)));
      }
    }
    return comments;
  }
}
