package dev.hueproof.processor.compile;

import java.util.List;
import java.util.SortedMap;

/**
 * The outcome of one run of the compiler.
 *
 * @param files the classes, sources and resources that it made, by relative path
 */
public record CompileResult(List<CompileMessage> messages, SortedMap<String, byte[]> files) {
  /** The messages that fail the build. */
  public List<CompileMessage> errors() {
    return messages.stream().filter(CompileMessage::isError).toList();
  }
}
