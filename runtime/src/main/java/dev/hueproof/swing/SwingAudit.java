package dev.hueproof.swing;

import dev.hueproof.annotation.Level;
import dev.hueproof.audit.Findings;
import dev.hueproof.audit.ScreenAuditor;
import dev.hueproof.theme.Auditor;
import dev.hueproof.theme.ContrastAudit;
import java.awt.Component;

/**
 * Measures the text that a window shows now, for use in tests:
 *
 * <pre>{@code
 * SwingAudit.auditor(frame).runInEveryMode(themes).assertClean();
 * }</pre>
 *
 * <p>The window is painted off screen with and without its text, and the pixels are compared. The
 * result therefore holds for any look and feel, renderer, gradient or translucent overlay.
 */
@SuppressWarnings("exports") // Only a caller that has java.desktop can pass a component.
public final class SwingAudit {
  private SwingAudit() {}

  /** An audit of a component, or of a window with its open menus and dialogs, ready to run. */
  public static Auditor<Component> auditor(Component root) {
    return new ScreenAuditor<>(new SwingScreen(root));
  }

  /** Audits a component, or a window with its open menus and dialogs, at level AA. */
  public static ContrastAudit of(Component root) {
    return of(root, Level.AA);
  }

  /**
   * Audits at a level, after any pending layout. Any thread may call this; the work is done on the
   * event thread.
   */
  public static ContrastAudit of(Component root, Level level) {
    SwingScreen screen = new SwingScreen(root);
    return screen.onItsThread(() -> Findings.audit(screen, level));
  }
}
