package dev.hueproof.processor.read;

import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.RecordedImport;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.TokenSurvey;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** An interface that has {@code @ImportTokens} but is no theme. Themes may extend it. */
public record PlainParent(TypeElement type) {
  /** Whether it uses a constant that does not exist, or not yet. */
  public boolean isIncomplete() {
    return LocatedAnnotation.on(type, false).stream().anyMatch(LocatedAnnotation::isIncomplete);
  }

  /** Reads its files, so that its class can carry them. */
  public List<RecordedImport> imports(ImportFinder finder) {
    for (LocatedAnnotation stated : LocatedAnnotation.on(type, false)) {
      if (stated.is(AnnotationType.IMPORT_TOKENS)) {
        try {
          String name = stated.declaration().value(Attribute.VALUE).strip();
          List<TextFile> file = List.of(finder.find(name, type, type));
          TokenSurvey.of(file, file, List.of(), token -> false);
        } catch (BadFileException forTheThemes) {
          // Each theme that extends it reports this, unless that theme's project has the file.
        }
      }
    }
    return finder.recorded();
  }
}
