package dev.hueproof.processor.studio.document;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.processor.studio.document.SourceMap.Owner;
import dev.hueproof.processor.studio.document.SourceMap.Span;
import dev.hueproof.processor.studio.document.SourceMap.Written;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Makes a {@link SourceMap} from the compiler's trees. */
record SourceMapper(Trees trees, CompilationUnitTree unit) {
  static SourceMap map(Trees trees, TypeElement type) {
    return new SourceMapper(trees, trees.getPath(type).getCompilationUnit())
        .map(trees.getTree(type));
  }

  private SourceMap map(ClassTree theme) {
    Map<String, Owner> owners = new HashMap<>();
    owners.put("", owner(theme, theme.getModifiers()));
    for (Tree member : theme.getMembers()) {
      if (member instanceof MethodTree method
          && method.getParameters().isEmpty()
          && method.getBody() == null) {
        owners.put(method.getName().toString(), owner(method, method.getModifiers()));
      }
    }
    Map<String, Span> imports = new LinkedHashMap<>();
    unit.getImports().stream()
        .filter(each -> !each.isStatic())
        .forEach(each -> imports.put(each.getQualifiedIdentifier().toString(), span(each)));
    Set<String> declared = new HashSet<>();
    for (List<? extends Tree> scope : List.of(unit.getTypeDecls(), theme.getMembers())) {
      for (Tree tree : scope) {
        if (tree instanceof ClassTree type) {
          declared.add(type.getSimpleName().toString());
        }
      }
    }
    return new SourceMap(
        owners, imports, unit.getPackage() == null ? 0 : span(unit.getPackage()).end(), declared);
  }

  private Owner owner(Tree declaration, ModifiersTree modifiers) {
    List<Written> annotations = new ArrayList<>();
    for (AnnotationTree annotation : modifiers.getAnnotations()) {
      TreePath path = new TreePath(new TreePath(unit), annotation.getAnnotationType());
      String name = String.valueOf(trees.getElement(path));
      if (name.startsWith(AnnotationType.PACKAGE)) {
        String[] nesting = name.substring(AnnotationType.PACKAGE.length()).split("\\.", -1);
        annotations.add(
            new Written(nesting[0], nesting.length > 1, span(annotation), values(annotation)));
      }
    }
    return new Owner(span(declaration), annotations);
  }

  private Map<String, Span> values(AnnotationTree annotation) {
    Map<String, Span> values = new LinkedHashMap<>();
    for (ExpressionTree argument : annotation.getArguments()) {
      if (argument instanceof AssignmentTree named) {
        values.put(named.getVariable().toString(), span(named.getExpression()));
      } else {
        values.put(Attribute.VALUE.javaName(), span(argument));
      }
    }
    return values;
  }

  private Span span(Tree tree) {
    SourcePositions positions = trees.getSourcePositions();
    return new Span(
        (int) positions.getStartPosition(unit, tree), (int) positions.getEndPosition(unit, tree));
  }
}
