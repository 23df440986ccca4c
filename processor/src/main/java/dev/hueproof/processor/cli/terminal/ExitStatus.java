package dev.hueproof.processor.cli.terminal;

/** How a command ends. */
public enum ExitStatus {
  PASSES(0),
  FAILS(1),
  BAD_INPUT(2);

  public final int exitCode;

  ExitStatus(int exitCode) {
    this.exitCode = exitCode;
  }

  public static ExitStatus of(boolean passes) {
    return passes ? PASSES : FAILS;
  }
}
