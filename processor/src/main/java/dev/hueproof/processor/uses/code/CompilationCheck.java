package dev.hueproof.processor.uses.code;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.hueproof.model.problem.Tag;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Checks each class of one compilation, once the compiler knows the types in it. */
final class CompilationCheck {
  private final JavacTask task;
  private final Trees trees;
  private final ThemesInCode themes;
  private @Nullable Code last;

  CompilationCheck(JavacTask task) {
    this.task = task;
    this.trees = Trees.instance(task);
    this.themes = new ThemesInCode(task.getElements());
  }

  /** Takes the files that have been entered since the last call. */
  void analyzed(TaskEvent event, List<CompilationUnitTree> entered, boolean warns) {
    CompilationUnitTree unit = event.getCompilationUnit();
    try {
      entered.forEach(themes::noteNamesIn);
      TypeElement type = event.getTypeElement();
      TreePath path = type == null ? null : trees.getPath(type);
      if (path != null && path.getLeaf() instanceof ClassTree tree) {
        Code code = last == null ? new Code(task, trees, unit) : last.in(unit);
        last = code;
        ThemeMentions.find(tree, code, themes)
            .ifPresent(named -> check(path, code, named, new UseErrors(trees, unit, warns)));
      }
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      StackTraceElement[] trace = e.getStackTrace();
      String message =
          "Hueproof could not check the colours in this file, because of %s%s. This is a bug; please report it with the file."
              .formatted(e, trace.length > 0 ? " at " + trace[0] : "");
      Tree place = unit.getTypeDecls().isEmpty() ? unit : unit.getTypeDecls().get(0);
      trees.printMessage(Diagnostic.Kind.WARNING, Tag.INTERNAL.mark(message), place, unit);
    }
  }

  private void check(TreePath type, Code code, List<ThemeInCode> named, UseErrors errors) {
    Declarations declarations = Declarations.in(type.getLeaf(), code);
    if (declarations.hasBrokenCall()) {
      return;
    }
    ColorReader colors = new ColorReader(code, declarations, themes);
    Widgets widgets = new Widgets(code, declarations);
    Setters setters =
        new Setters(
            code,
            declarations,
            colors,
            new InlineStyles(declarations, colors, named.size() == 1 ? named.get(0) : null),
            new FontSizes(code, declarations, colors));
    WidgetCalls calls = new WidgetCalls(code, declarations, widgets, setters);
    new FlowScanner(code, widgets, calls, new PairCalls(code, colors, errors)).scan(type, null);
    widgets.followCalls();
    new PaintedPairs(widgets, errors).judge();
    errors.print();
  }
}
