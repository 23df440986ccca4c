package dev.hueproof.theme;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What an {@link Auditor} found. Its {@code toString} lists each failure, each unknown and each
 * ignored component. Applications do not implement this.
 */
public interface AuditReport {
  /** A component that was left out, and the reason given for that. */
  record Ignored(String path, String reason) {
    @Override
    public String toString() {
      return path + ": " + reason;
    }
  }

  /** The results by name of mode, in the theme's order. A single run has the name "current". */
  Map<String, ContrastAudit> audits();

  /** The ignored components that had something to audit. */
  List<Ignored> ignored();

  /**
   * Writes a picture of each mode with its failures and unknowns outlined, as {@code <mode>.png}.
   * It makes the folder if need be, and replaces pictures of those names.
   *
   * @return this report, so that an assertion can follow
   * @throws java.io.UncheckedIOException if a file cannot be written
   */
  AuditReport savePictures(Path folder);

  /** Throws an {@link AssertionError} unless every mode {@link ContrastAudit#isClean is clean}. */
  void assertClean();

  /**
   * Like {@link #assertClean}, but allows unknowns. Every mode must still have read some text, and
   * the window must follow the switch.
   */
  void assertNoFailures();
}
