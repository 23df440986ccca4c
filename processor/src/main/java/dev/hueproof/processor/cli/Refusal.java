package dev.hueproof.processor.cli;

/** Ends a command that cannot do as it was asked. The message names the cause and a way out. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
