package dev.hueproof.processor.compile;

import dev.hueproof.model.problem.Tag;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An error or a warning.
 *
 * @param file empty if it is about no file
 * @param line 0 if it has none
 * @param offset counts characters from the start of the file; -1 if it has none
 */
public record CompileMessage(boolean isError, String file, long line, long offset, String text) {
  /** Either "error" or "warning". */
  public String severity() {
    return isError ? "error" : "warning";
  }

  /** Empty for a message of the compiler's own. */
  public Optional<Tag> tag() {
    return Stream.of(Tag.values()).filter(tag -> text.startsWith(tag.mark(""))).findFirst();
  }

  /** The text without the indents that javac puts on its later lines. */
  public String unindentedText() {
    return text.replaceAll("\\R *", "\n");
  }

  /** As javac prints it, which editors and CI systems know how to link. */
  @Override
  public String toString() {
    String place = file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ";
    return place + severity() + ": " + unindentedText().replace("\n", "\n  ");
  }
}
