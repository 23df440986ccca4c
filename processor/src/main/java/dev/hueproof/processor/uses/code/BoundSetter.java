package dev.hueproof.processor.uses.code;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import java.util.Optional;

/**
 * The last argument of {@code SwingTheme.bind}, when all it does is call one setter of Swing's.
 *
 * @param passesValue whether the setter gets the bound value as it is
 */
record BoundSetter(String name, boolean passesValue) {
  static Optional<BoundSetter> of(ExpressionTree setter, Code code, ColorReader colors) {
    if (setter instanceof MemberReferenceTree reference) {
      String owner = code.owner(reference);
      return WidgetKind.isToolkit(owner) || owner.equals(ColorReader.SWING)
          ? Optional.of(new BoundSetter(reference.getName().toString(), true))
          : Optional.empty();
    }
    if (setter instanceof LambdaExpressionTree lambda
        && lambda.getParameters().size() == 2
        && onlyExpression(lambda.getBody()) instanceof MethodInvocationTree call
        && call.getArguments().size() == 1
        && WidgetKind.isToolkit(code.owner(call))
        && Code.receiver(call) instanceof IdentifierTree target
        && target.getName().equals(lambda.getParameters().get(0).getName())) {
      boolean passes = colors.isColorOf(call.getArguments().get(0), lambda.getParameters().get(1));
      return Optional.of(new BoundSetter(Code.name(call), passes));
    }
    return Optional.empty();
  }

  private static Tree onlyExpression(Tree body) {
    return body instanceof BlockTree block
            && block.getStatements().size() == 1
            && block.getStatements().get(0) instanceof ExpressionStatementTree statement
        ? statement.getExpression()
        : body;
  }
}
