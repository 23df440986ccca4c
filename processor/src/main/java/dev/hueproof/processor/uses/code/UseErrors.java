package dev.hueproof.processor.uses.code;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Collects the errors in one class, and prints those that are not suppressed, in source order. */
final class UseErrors {
  private record Found(Finding.UnfitUse finding, Tree call) {}

  private final Trees trees;
  private final CompilationUnitTree unit;
  private final Diagnostic.Kind kind;
  private final List<Found> found = new ArrayList<>();

  UseErrors(Trees trees, CompilationUnitTree unit, boolean warns) {
    this.trees = trees;
    this.unit = unit;
    this.kind = warns ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
  }

  /** A statement cannot be annotated, so the variable of its widget may be instead. */
  void add(Finding.UnfitUse finding, TreePath call, @Nullable Element variable) {
    boolean isSuppressed = suppresses(variable);
    for (TreePath outer = call; outer != null; outer = outer.getParentPath()) {
      Tree tree = outer.getLeaf();
      if (tree instanceof VariableTree || tree instanceof MethodTree || tree instanceof ClassTree) {
        isSuppressed |= suppresses(trees.getElement(outer));
      }
    }
    if (!isSuppressed) {
      found.add(new Found(finding, call.getLeaf()));
    }
  }

  /** Says where a background is set, unless that is the line of the error. */
  String lineIfOther(TreePath background, TreePath error) {
    long line = line(background.getLeaf());
    return line == line(error.getLeaf()) ? "" : " (set on line " + line + ")";
  }

  void print() {
    found.sort(Comparator.comparingLong(each -> line(each.call())));
    for (Found each : found) {
      String message = new Problem(Tag.USE, Site.THEME, each.finding()).message();
      trees.printMessage(kind, Tag.USE.mark(message), each.call(), unit);
    }
  }

  private long line(Tree tree) {
    return unit.getLineMap().getLineNumber(trees.getSourcePositions().getStartPosition(unit, tree));
  }

  private static boolean suppresses(@Nullable Element element) {
    SuppressWarnings names = element == null ? null : element.getAnnotation(SuppressWarnings.class);
    return names != null && List.of(names.value()).contains("hueproof");
  }
}
