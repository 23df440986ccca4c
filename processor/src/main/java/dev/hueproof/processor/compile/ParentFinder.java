package dev.hueproof.processor.compile;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.hueproof.annotation.Fragment;
import dev.hueproof.annotation.Theme;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Collects the source files of what themes extend, and of the themes that fragments change. */
final class ParentFinder extends AbstractProcessor {
  private final Set<Element> seen = new HashSet<>();
  private final Set<Path> files = new LinkedHashSet<>();

  /** Includes the files of the themes and fragments themselves. */
  Set<Path> files() {
    return files;
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Theme.class.getName(), Fragment.class.getName());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    annotations.forEach(each -> round.getElementsAnnotatedWith(each).forEach(this::visit));
    return false;
  }

  private void visit(Element element) {
    TreePath source = Trees.instance(processingEnv).getPath(element);
    if (source == null || !(element instanceof TypeElement type) || !seen.add(type)) {
      return;
    }
    files.add(Path.of(source.getCompilationUnit().getSourceFile().toUri()));
    type.getInterfaces().forEach(this::visitTypesIn);
    for (AnnotationMirror mirror : type.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().toString().equals(Fragment.class.getName())) {
        mirror.getElementValues().values().forEach(this::visitTypesIn);
      }
    }
  }

  private void visitTypesIn(Object value) {
    if (value instanceof DeclaredType type) {
      visit(type.asElement());
    } else if (value instanceof List<?> values) {
      values.forEach(this::visitTypesIn);
    } else if (value instanceof AnnotationValue wrapped) {
      visitTypesIn(wrapped.getValue());
    }
  }
}
