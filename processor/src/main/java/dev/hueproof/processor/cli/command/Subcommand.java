package dev.hueproof.processor.cli.command;

import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;

/** A command, whose fields picocli has filled. List it in {@code Main} to offer it. */
public interface Subcommand {
  /**
   * Does the work and answers through {@link Terminal#reply}.
   *
   * @throws BadInputException for bad input, as does a {@code BadFileException}
   */
  ExitStatus run(Terminal terminal);
}
