package dev.hueproof.processor.cli;

/** A command, whose fields picocli has filled. List it in {@link Main} to offer it. */
interface Subcommand {
  /**
   * Does the work and answers through {@link Terminal#reply}.
   *
   * @throws Refusal for bad input, as does a {@code BadFileException}
   */
  Status run(Terminal terminal);
}
