package dev.hueproof.fx;

import dev.hueproof.annotation.Level;
import dev.hueproof.audit.Findings;
import dev.hueproof.audit.ScreenAuditor;
import dev.hueproof.theme.Auditor;
import dev.hueproof.theme.ContrastAudit;
import javafx.application.Platform;
import javafx.scene.Node;

/**
 * Measures the text of a live scene against what is really painted behind it.
 *
 * <pre>{@code
 * FxAudit.auditor(scene.getRoot()).runInEveryMode(themes).assertClean();
 * }</pre>
 *
 * <p>Disabled controls are exempt, and text that is hidden, covered or scrolled away is left out.
 */
@SuppressWarnings("exports") // Only a caller that has JavaFX can use this class.
public final class FxAudit {
  private FxAudit() {}

  /** An audit of a node and its descendants, ready to run once the node is in a scene. */
  public static Auditor<Node> auditor(Node node) {
    return new ScreenAuditor<>(new FxScreen(node));
  }

  /** Audits a node and its descendants at level AA. */
  public static ContrastAudit audit(Node node) {
    return audit(node, Level.AA);
  }

  /**
   * Audits a node and its descendants, after applying pending styles and layout.
   *
   * @throws IllegalArgumentException if the node is in no scene, or within a {@code SubScene}
   * @throws IllegalStateException off the JavaFX thread
   */
  public static ContrastAudit audit(Node node, Level level) {
    if (!Platform.isFxApplicationThread()) {
      throw new IllegalStateException(
          "audit on the JavaFX thread, not on " + Thread.currentThread().getName());
    }
    return Findings.audit(new FxScreen(node), level);
  }
}
