package dev.hueproof.processor.imports.common;

import dev.hueproof.syntax.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A token as a file gives it, before its references are followed.
 *
 * @param path what references call it
 * @param place its file and line
 * @param readings the ways to read it, likeliest first
 * @param fault why it cannot be read, if there are no readings; otherwise, what part of it is left
 *     out
 */
public record TokenCandidate(
    String path,
    String place,
    String description,
    @Nullable String deprecation,
    List<Reading> readings,
    String fault) {
  /**
   * A value in the syntax of {@code @Token}.
   *
   * @param type null for a lone reference, which takes the type of its target
   */
  public record Reading(@Nullable ValueType type, String text) {}
}
