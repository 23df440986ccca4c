package dev.hueproof.theme;

import dev.hueproof.annotation.Level;
import java.util.function.Predicate;

/**
 * An audit of a live window, ready to run. {@code SwingAudit.auditor} and {@code FxAudit.auditor}
 * make one; applications do not implement this. It is immutable, and any thread may run it.
 *
 * @param <C> the toolkit's type of component
 */
public interface Auditor<C> {
  /**
   * An auditor that also leaves out a component and its descendants.
   *
   * @param reason shown in the report
   * @throws IllegalArgumentException if the reason is blank
   */
  Auditor<C> ignore(C component, String reason);

  /** Like {@link #ignore}, for each component that passes a test. */
  Auditor<C> ignoreIf(Predicate<? super C> test, String reason);

  /** Audits what shows now. */
  AuditReport run(Level level);

  /**
   * Switches to each mode of the current theme, and audits it at the level that the theme gives
   * that mode. Afterwards, even after an exception, the switch has its earlier mode or follows the
   * system again.
   */
  AuditReport runInEveryMode(ThemeSwitch themes);
}
