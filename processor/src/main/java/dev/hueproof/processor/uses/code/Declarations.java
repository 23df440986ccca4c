package dev.hueproof.processor.uses.code;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The variables and methods of one top-level class, and the values that its variables keep. */
final class Declarations extends TreeScanner<Void, Void> {
  /** Ends the search through variables that are defined by each other. */
  private static final int DEEPEST = 16;

  private final Code code;
  private final Map<Element, List<ExpressionTree>> assigned = new HashMap<>();
  private final Map<Element, VariableTree> variables = new HashMap<>();
  private final Set<Element> changed = new HashSet<>();
  private final Set<Element> methods = new HashSet<>();
  private boolean hasBrokenCall;

  private Declarations(Code code) {
    this.code = code;
  }

  static Declarations in(Tree type, Code code) {
    Declarations declarations = new Declarations(code);
    declarations.scan(type, null);
    return declarations;
  }

  /** Whether the compiler has refused a call, which leaves unknown what the class does. */
  boolean hasBrokenCall() {
    return hasBrokenCall;
  }

  boolean hasBody(Element method) {
    return methods.contains(method);
  }

  /** Whether a variable of this class holds one object for as long as it holds any. */
  boolean isStable(Element variable) {
    int writes = assigned.getOrDefault(variable, List.of()).size();
    if (!variables.containsKey(variable) || changed.contains(variable)) {
      return false;
    }
    return switch (variable.getKind()) {
      case FIELD ->
          variable.getModifiers().contains(Modifier.FINAL)
              || (writes <= 1 && variable.getModifiers().contains(Modifier.PRIVATE));
      case LOCAL_VARIABLE -> writes <= 1;
      default -> writes == 0;
    };
  }

  /** The one expression that is assigned to a stable variable. */
  Optional<ExpressionTree> onlyValue(Element variable) {
    List<ExpressionTree> values = assigned.getOrDefault(variable, List.of());
    return values.size() == 1 && isStable(variable)
        ? Optional.of(Code.bare(values.get(0)))
        : Optional.empty();
  }

  /** Follows locals and final fields to the expression that gave them their value. */
  ExpressionTree resolve(ExpressionTree tree) {
    ExpressionTree value = Code.bare(tree);
    for (int depth = 0; depth < DEEPEST; depth++) {
      Element variable = variable(value);
      // A framework may inject a field that is not final.
      boolean isFixed =
          variable != null
              && (variable.getKind() != ElementKind.FIELD
                  || variable.getModifiers().contains(Modifier.FINAL));
      ExpressionTree next = variable != null && isFixed ? onlyValue(variable).orElse(null) : null;
      if (next == null) {
        break;
      }
      value = next;
    }
    return value;
  }

  /** The value of a literal or of a constant, from any class. */
  @Nullable Object constant(ExpressionTree tree) {
    ExpressionTree value = resolve(tree);
    if (value instanceof LiteralTree literal) {
      return literal.getValue();
    }
    VariableElement variable = variable(value);
    return variable == null ? null : variable.getConstantValue();
  }

  @Nullable VariableElement variable(Tree tree) {
    return (tree instanceof IdentifierTree || tree instanceof MemberSelectTree)
            && code.element(tree) instanceof VariableElement variable
        ? variable
        : null;
  }

  @Override
  public Void visitVariable(VariableTree tree, Void unused) {
    Element variable = code.element(tree);
    if (variable != null) {
      variables.put(variable, tree);
      if (tree.getInitializer() != null) {
        assigned.computeIfAbsent(variable, key -> new ArrayList<>()).add(tree.getInitializer());
      }
    }
    return super.visitVariable(tree, null);
  }

  @Override
  public Void visitAssignment(AssignmentTree tree, Void unused) {
    Element variable = variable(Code.bare(tree.getVariable()));
    if (variable != null) {
      assigned.computeIfAbsent(variable, key -> new ArrayList<>()).add(tree.getExpression());
    }
    return super.visitAssignment(tree, null);
  }

  @Override
  public Void visitCompoundAssignment(CompoundAssignmentTree tree, Void unused) {
    noteChange(tree.getVariable());
    return super.visitCompoundAssignment(tree, null);
  }

  @Override
  public Void visitUnary(UnaryTree tree, Void unused) {
    if (tree.getKind().name().endsWith("CREMENT")) {
      noteChange(tree.getExpression());
    }
    return super.visitUnary(tree, null);
  }

  @Override
  public Void visitMethod(MethodTree tree, Void unused) {
    Element method = code.element(tree);
    if (method != null && tree.getBody() != null) {
      methods.add(method);
    }
    return super.visitMethod(tree, null);
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree tree, Void unused) {
    hasBrokenCall |=
        !(code.element(tree) instanceof ExecutableElement)
            || code.type(tree).getKind() == TypeKind.ERROR;
    return super.visitMethodInvocation(tree, null);
  }

  private void noteChange(ExpressionTree target) {
    Element variable = variable(Code.bare(target));
    if (variable != null) {
      changed.add(variable);
    }
  }
}
