package dev.hueproof.processor.studio;

/** The studio cannot start. The message names the cause and a way out. */
public final class StudioException extends RuntimeException {
  private static final long serialVersionUID = 1;

  StudioException(String message) {
    super(message);
  }

  StudioException(String message, Throwable cause) {
    super(message, cause);
  }
}
