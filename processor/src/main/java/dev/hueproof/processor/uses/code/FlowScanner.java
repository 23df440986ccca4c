package dev.hueproof.processor.uses.code;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePathScanner;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Walks a class in the order in which it runs, and keeps track of the block that it is in. A widget
 * that is named anywhere but in a call, a comparison or a {@code return} escapes there.
 */
final class FlowScanner extends TreePathScanner<Void, Void> {
  private final Code code;
  private final Widgets widgets;
  private final WidgetCalls calls;
  private final PairCalls pairs;
  private Block block = Block.body(null, false);
  private int order;
  private boolean isGuarded;
  private boolean mayHaveLeft;

  FlowScanner(Code code, Widgets widgets, WidgetCalls calls, PairCalls pairs) {
    this.code = code;
    this.widgets = widgets;
    this.calls = calls;
    this.pairs = pairs;
  }

  @Override
  public Void scan(@Nullable Tree tree, Void unused) {
    if (tree == null || calls.hasRead(tree)) {
      return null;
    }
    Block outer = block;
    boolean wasGuarded = isGuarded;
    boolean hadLeft = mayHaveLeft;
    Tree parent = getCurrentPath().getLeaf();
    boolean isBody = parent instanceof ClassTree || tree instanceof LambdaExpressionTree;
    if (isBody) {
      block =
          Block.body(
              tree instanceof MethodTree ? code.element(tree) : null,
              parent instanceof ClassTree type && isOnlyConstructor(tree, type));
      isGuarded |= mayHaveLeft;
      mayHaveLeft = false;
    } else {
      enter(tree, parent);
    }
    super.scan(tree, null);
    block = outer;
    isGuarded = wasGuarded;
    mayHaveLeft = isBody ? hadLeft : mayHaveLeft;
    return null;
  }

  /** Opens a block if the tree is a part of its parent that may not run, or may run again. */
  private void enter(Tree tree, Tree parent) {
    switch (parent.getKind()) {
      case IF -> branchUnless(tree.equals(((IfTree) parent).getCondition()), parent);
      case CONDITIONAL_EXPRESSION ->
          branchUnless(tree.equals(((ConditionalExpressionTree) parent).getCondition()), parent);
      case CONDITIONAL_AND, CONDITIONAL_OR ->
          branchUnless(tree.equals(((BinaryTree) parent).getLeftOperand()), null);
      case SWITCH, SWITCH_EXPRESSION -> {
        if (tree instanceof CaseTree each) {
          branchUnless(false, each.getCaseKind() == CaseTree.CaseKind.RULE ? parent : null);
        }
      }
      case TRY -> branchUnless(!(tree instanceof CatchTree), null);
      case FOR_LOOP, ENHANCED_FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP -> block = block.loop();
      default -> {}
    }
  }

  private void branchUnless(boolean alwaysRuns, @Nullable Tree choice) {
    if (!alwaysRuns) {
      block = block.branch(choice);
      isGuarded = true;
    }
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree tree, Void unused) {
    calls.markRead(tree, getCurrentPath());
    super.visitMethodInvocation(tree, null);
    calls.call(tree, here());
    pairs.judge(tree, getCurrentPath());
    return null;
  }

  @Override
  public Void visitNewClass(NewClassTree tree, Void unused) {
    calls.markRead(tree);
    super.visitNewClass(tree, null);
    calls.construct(tree, assignedWidget(getCurrentPath().getParentPath().getLeaf()), here());
    return null;
  }

  @Override
  public Void visitIdentifier(IdentifierTree tree, Void unused) {
    widgets.of(tree).ifPresent(this::named);
    return null;
  }

  @Override
  public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
    widgets.of(tree).ifPresent(this::named);
    return super.visitMemberSelect(tree, null);
  }

  @Override
  public Void visitVariable(VariableTree tree, Void unused) {
    scan(tree.getInitializer(), null);
    received(tree, tree.getInitializer());
    return null;
  }

  @Override
  public Void visitAssignment(AssignmentTree tree, Void unused) {
    super.visitAssignment(tree, null);
    received(tree, tree.getExpression());
    return null;
  }

  @Override
  public Void visitReturn(ReturnTree tree, Void unused) {
    super.visitReturn(tree, null);
    mayHaveLeft = true;
    return null;
  }

  @Override
  public Void visitContinue(ContinueTree tree, Void unused) {
    mayHaveLeft = true;
    return null;
  }

  @Override
  public Void visitThrow(ThrowTree tree, Void unused) {
    super.visitThrow(tree, null);
    mayHaveLeft = true;
    return null;
  }

  private void received(Tree assignment, @Nullable ExpressionTree value) {
    if (value != null && Code.bare(value) instanceof MethodInvocationTree call) {
      Element method = code.element(call);
      if (method != null) {
        assignedWidget(assignment).ifPresent(got -> widgets.noteHandover(got, method, here()));
      }
    }
  }

  private void named(Widget widget) {
    Tree user = getCurrentPath().getParentPath().getLeaf();
    Element method = block.method();
    if (user instanceof ReturnTree && method != null) {
      widgets.noteResult(method, widget);
    } else if (!(user instanceof MemberSelectTree
        || (user instanceof MemberReferenceTree reference
            && calls.isOwn(reference)
            && widget.variable instanceof TypeElement)
        || user instanceof BinaryTree
        || (user instanceof InstanceOfTree test && test.getPattern() == null)
        || assignedWidget(user).equals(Optional.of(widget)))) {
      widget.escapes.add(here().atAnyTime());
    }
  }

  private Optional<Widget> assignedWidget(Tree tree) {
    if (tree instanceof AssignmentTree assignment) {
      return widgets.of(assignment.getVariable());
    }
    Element variable = tree instanceof VariableTree ? code.element(tree) : null;
    return variable == null ? Optional.empty() : widgets.of(variable);
  }

  private Place here() {
    return new Place(getCurrentPath(), block, order++, isGuarded || mayHaveLeft);
  }

  private static boolean isOnlyConstructor(Tree member, ClassTree type) {
    return isConstructor(member)
        && type.getMembers().stream().filter(FlowScanner::isConstructor).count() == 1;
  }

  private static boolean isConstructor(Tree member) {
    return member instanceof MethodTree method && method.getReturnType() == null;
  }
}
