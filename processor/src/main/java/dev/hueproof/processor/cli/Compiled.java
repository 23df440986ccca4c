package dev.hueproof.processor.cli;

import dev.hueproof.model.problem.Tag;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * What came of a run of the compiler.
 *
 * @param files what it would write, by relative path
 */
record Compiled(List<Message> messages, SortedMap<String, byte[]> files) {
  /**
   * An error or a warning.
   *
   * @param file empty if it is about none
   * @param line 0 if it has none
   */
  record Message(boolean isError, String file, long line, String text) {
    String severity() {
      return isError ? "error" : "warning";
    }

    /** Empty for a message of the compiler's own. */
    Optional<Tag> tag() {
      return Stream.of(Tag.values()).filter(tag -> text.startsWith(tag.mark(""))).findFirst();
    }

    /** As javac prints it, which editors and CI systems know how to link. */
    @Override
    public String toString() {
      String place = file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ";
      return place + severity() + ": " + text.replace("\n", "\n  ");
    }
  }

  List<Message> errors() {
    return messages.stream().filter(Message::isError).toList();
  }

  Status status() {
    boolean onlyContrast =
        errors().stream().allMatch(error -> error.tag().equals(Optional.of(Tag.CONTRAST)));
    return onlyContrast ? Status.of(errors().isEmpty()) : Status.BAD_INPUT;
  }
}
