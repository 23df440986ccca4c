package dev.hueproof.processor.compile;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * Cuts a source file down to the constants of its class. A theme may take a colour from a class
 * whose other members need libraries, and the compiler would check all of them.
 */
final class ConstantsOnly {
  private ConstantsOnly() {}

  /** The source as it is if its syntax is broken, so that the compiler still reports that. */
  static SourceText of(SourceText source) {
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    null,
                    errors,
                    List.of("-proc:none"),
                    null,
                    List.of(new SourceFileObject(source)));
    try {
      CompilationUnitTree unit = task.parse().iterator().next();
      StringBuilder text = new StringBuilder();
      if (unit.getPackageName() != null) {
        text.append("package ").append(unit.getPackageName()).append(";\n");
      }
      unit.getTypeDecls().stream()
          .filter(
              tree ->
                  tree instanceof ClassTree type
                      && source.address().getPath().endsWith("/" + type.getSimpleName() + ".java"))
          .forEach(type -> write(type, "", text));
      return errors.getDiagnostics().isEmpty()
          ? new SourceText(source.address(), source.name(), text.toString(), false)
          : source;
    } catch (IOException e) {
      throw new CompilerException("cannot read " + source.name() + ": " + e.getMessage());
    }
  }

  /** An interface is left out whole, because a theme that extends it would lose its tokens. */
  private static void write(Tree tree, String modifier, StringBuilder text) {
    if (!(tree instanceof ClassTree type) || type.getKind() == Tree.Kind.INTERFACE) {
      return;
    }
    text.append(type.getModifiers().getFlags().contains(Modifier.PUBLIC) ? "public " : "");
    text.append(modifier).append("class ").append(type.getSimpleName()).append(" {\n");
    Set<String> known = new HashSet<>();
    for (Tree member : type.getMembers()) {
      if (member instanceof VariableTree field && isConstant(field, known)) {
        known.add(field.getName().toString());
        field.getModifiers().getFlags().forEach(flag -> text.append(flag).append(' '));
        text.append(field.getType()).append(' ').append(field.getName());
        text.append(" = ").append(field.getInitializer()).append(";\n");
      }
      write(member, "static ", text);
    }
    text.append("}\n");
  }

  private static boolean isConstant(VariableTree field, Set<String> known) {
    return field.getModifiers().getFlags().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL))
        && field.getInitializer() != null
        && standsAlone(field.getInitializer(), known)
        && (field.getType() instanceof PrimitiveTypeTree
            || field.getType().toString().equals("String"));
  }

  /** Whether it has only literals and earlier constants of its own class. */
  private static boolean standsAlone(Tree value, Set<String> known) {
    if (value instanceof BinaryTree both) {
      return standsAlone(both.getLeftOperand(), known)
          && standsAlone(both.getRightOperand(), known);
    }
    if (value instanceof ParenthesizedTree inner) {
      return standsAlone(inner.getExpression(), known);
    }
    return value instanceof LiteralTree
        || (value instanceof IdentifierTree name && known.contains(name.getName().toString()));
  }
}
