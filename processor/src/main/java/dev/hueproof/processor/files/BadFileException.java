package dev.hueproof.processor.files;

/** A file that cannot be used. The message names the place and the cause. */
public final class BadFileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message for the user. */
  public BadFileException(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
