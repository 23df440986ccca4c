package dev.hueproof.processor.studio.document;

/** A draft cannot be written as Java source. The message tells the user why. */
public final class InvalidDraftException extends RuntimeException {
  private static final long serialVersionUID = 1;

  InvalidDraftException(String message) {
    super(message);
  }
}
