package dev.hueproof.processor.studio;

/** A request that is turned down, with its HTTP status and a message for the user. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }
}
