package dev.hueproof.format;

import dev.hueproof.model.problem.FormatFault;

/** Says that a theme does not have or prove what a format needs. */
public final class FormatException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient FormatFault fault;

  FormatException(FormatFault fault) {
    super(fault.message());
    this.fault = fault;
  }

  /** The facts behind the message. */
  public FormatFault fault() {
    return fault;
  }
}
