package dev.hueproof.processor.uses.code;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** What the compiler knows of the trees in one file. */
final class Code {
  private final JavacTask task;
  private final Trees trees;
  private final TreePath root;
  private final Map<Element, String> owners = new HashMap<>();

  Code(JavacTask task, Trees trees, CompilationUnitTree unit) {
    this.task = task;
    this.trees = trees;
    this.root = new TreePath(unit);
  }

  CompilationUnitTree unit() {
    return root.getCompilationUnit();
  }

  /** The compiler reads only the last tree of a path, so the trees between are left out. */
  @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(root, tree));
  }

  TypeMirror type(Tree tree) {
    TypeMirror type = trees.getTypeMirror(new TreePath(root, tree));
    return type == null ? task.getTypes().getNoType(TypeKind.NONE) : type;
  }

  /** The class that declares the method, constructor or field that a tree names, or empty. */
  String owner(Tree tree) {
    Element member = element(tree);
    return member == null ? "" : owners.computeIfAbsent(member, Code::owner);
  }

  static String owner(Element member) {
    return member.getEnclosingElement() instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : "";
  }

  static String name(MethodInvocationTree call) {
    if (call.getMethodSelect() instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    }
    return call.getMethodSelect() instanceof IdentifierTree id ? id.getName().toString() : "";
  }

  static @Nullable ExpressionTree receiver(MethodInvocationTree call) {
    return call.getMethodSelect() instanceof MemberSelectTree select
        ? bare(select.getExpression())
        : null;
  }

  /** An expression without the parentheses and casts around it. */
  static ExpressionTree bare(ExpressionTree tree) {
    if (tree instanceof ParenthesizedTree inner) {
      return bare(inner.getExpression());
    }
    return tree instanceof TypeCastTree cast && !(cast.getType() instanceof PrimitiveTypeTree)
        ? bare(cast.getExpression())
        : tree;
  }

  /** A class and its superclasses, the nearest first. */
  static List<TypeElement> lineage(TypeMirror type) {
    List<TypeElement> classes = new ArrayList<>();
    TypeMirror next = type instanceof TypeVariable variable ? variable.getUpperBound() : type;
    while (next.getKind() == TypeKind.DECLARED
        && ((DeclaredType) next).asElement() instanceof TypeElement each) {
      classes.add(each);
      next = each.getSuperclass();
    }
    return classes;
  }

  /** Whether a type is or extends the named class, or directly implements the named interface. */
  static boolean inherits(TypeMirror type, String name) {
    return lineage(type).stream()
        .anyMatch(
            each ->
                each.getQualifiedName().contentEquals(name)
                    || each.getInterfaces().stream().anyMatch(i -> i.toString().equals(name)));
  }
}
