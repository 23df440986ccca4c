package dev.hueproof.processor.cli;

/** How a command ends. */
enum Status {
  PASSES(0),
  CONTRAST_FAILS(1),
  BAD_INPUT(2);

  final int exitCode;

  Status(int exitCode) {
    this.exitCode = exitCode;
  }

  static Status of(boolean passes) {
    return passes ? PASSES : CONTRAST_FAILS;
  }
}
