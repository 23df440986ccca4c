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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  // The compiler decodes a name anew each time that it is asked for one.
  private final Map<Element, String> owners;
  private final Map<TypeElement, Set<String>> supertypes;

  Code(JavacTask task, Trees trees, CompilationUnitTree unit) {
    this(task, trees, unit, new HashMap<>(), new HashMap<>());
  }

  private Code(
      JavacTask task,
      Trees trees,
      CompilationUnitTree unit,
      Map<Element, String> owners,
      Map<TypeElement, Set<String>> supertypes) {
    this.task = task;
    this.trees = trees;
    this.root = new TreePath(unit);
    this.owners = owners;
    this.supertypes = supertypes;
  }

  /** Another file of the same compilation. */
  Code in(CompilationUnitTree unit) {
    return new Code(task, trees, unit, owners, supertypes);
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
  boolean inherits(TypeMirror type, String name) {
    List<TypeElement> classes = lineage(type);
    return !classes.isEmpty()
        && supertypes.computeIfAbsent(classes.get(0), Code::supertypes).contains(name);
  }

  /** The names of a class, of its superclasses and of the interfaces that they state. */
  static Set<String> supertypes(TypeElement type) {
    Set<String> names = new HashSet<>();
    for (TypeElement each : lineage(type.asType())) {
      names.add(each.getQualifiedName().toString());
      for (TypeMirror stated : each.getInterfaces()) {
        if (stated instanceof DeclaredType declared) {
          names.add(declared.asElement().toString());
        }
      }
    }
    return names;
  }
}
