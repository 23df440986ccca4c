package dev.hueproof.processor.studio.document;

import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.fix.Draft;
import dev.hueproof.processor.fix.Editable;
import dev.hueproof.processor.fix.InvalidDraftException;
import dev.hueproof.processor.read.Inheritance;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/**
 * One theme in a source text.
 *
 * @param file empty for a starter
 */
public record Document(Optional<Path> file, String text, Inheritance theme, SourceMap map)
    implements Editable {
  /** What the page is sent when it opens a document. */
  public record Opened(Draft draft, ThemeSource inherited, boolean isStarter) {}

  /** A hash of the content, so that an open page can still use it after the studio restarts. */
  String id() {
    String content =
        text
            + theme.type().simpleNames()
            + theme.inherited()
            + theme.imports().stream().map(request -> request.file().text()).toList();
    return UUID.nameUUIDFromBytes(content.getBytes(StandardCharsets.UTF_8)).toString();
  }

  @Override
  public boolean canWrite(Draft draft) {
    try {
      DraftValidator.check(draft, this);
      return true;
    } catch (InvalidDraftException unwritable) {
      return false;
    }
  }

  @Override
  public Draft draft() {
    ThemeSource own = theme.own();
    return new Draft(
        id(), theme.type().packageName(), own.typeName(), own.annotations(), own.methods());
  }

  public String fileName(Draft draft) {
    return file.map(path -> path.getFileName().toString()).orElse(draft.typeName() + ".java");
  }
}
