package dev.hueproof.processor.studio.document;

import com.sun.source.util.Trees;
import dev.hueproof.annotation.Theme;
import dev.hueproof.processor.read.ImportFinder;
import dev.hueproof.processor.read.Inheritance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** A processor that makes a {@link Document} of each theme, without writing any file. */
final class DocumentReader extends AbstractProcessor {
  private final Optional<Path> file;
  private final String text;
  private final List<Path> importPath;
  private final List<Document> documents = new ArrayList<>();

  DocumentReader(Optional<Path> file, String text, List<Path> importPath) {
    this.file = file;
    this.text = text;
    this.importPath = importPath;
  }

  List<Document> documents() {
    return List.copyOf(documents);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Theme.class.getName());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Trees trees = Trees.instance(processingEnv);
    for (TypeElement type : ElementFilter.typesIn(round.getElementsAnnotatedWith(Theme.class))) {
      Inheritance.of(type, new ImportFinder(processingEnv, importPath))
          .map(theme -> new Document(file, text, theme, SourceMapper.map(trees, type)))
          .ifPresent(documents::add);
    }
    return false;
  }
}
