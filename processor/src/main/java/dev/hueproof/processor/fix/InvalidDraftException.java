package dev.hueproof.processor.fix;

/** A draft cannot be written as Java source. The message tells the user why. */
public final class InvalidDraftException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InvalidDraftException(String message) {
    super(message);
  }
}
