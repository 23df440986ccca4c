package dev.hueproof.processor.compile;

/** The compiler could not do its work, as opposed to finding errors in the source. */
public final class CompilerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CompilerException(String message) {
    super(message);
  }
}
