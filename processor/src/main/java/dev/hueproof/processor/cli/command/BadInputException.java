package dev.hueproof.processor.cli.command;

/** Ends a command that cannot do as it was asked. The message names the cause and a way out. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }
}
