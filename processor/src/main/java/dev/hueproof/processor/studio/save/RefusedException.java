package dev.hueproof.processor.studio.save;

/** Going on would lose or overwrite something. The message tells the user what to do instead. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  RefusedException(String message) {
    super(message);
  }
}
