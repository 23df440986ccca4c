package dev.hueproof.swing;

import dev.hueproof.audit.Findings;
import dev.hueproof.audit.Handoff;
import dev.hueproof.audit.Screen;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Window;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.LookAndFeel;
import javax.swing.RootPaneContainer;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/** A component to audit, or a window with the windows that it owns. */
record SwingScreen(Component root) implements Screen<Component> {
  @Override
  public <T> T onItsThread(Supplier<T> work) {
    return EventQueue.isDispatchThread() ? work.get() : Handoff.call(EventQueue::invokeLater, work);
  }

  /** A new look and feel reaches only what is in a window. */
  @Override
  public void restyle(Runnable change) {
    LookAndFeel before = UIManager.getLookAndFeel();
    change.run();
    if (root instanceof JComponent part
        && SwingUtilities.getWindowAncestor(part) == null
        && !Objects.equals(before, UIManager.getLookAndFeel())) {
      SwingUtilities.updateComponentTreeUI(Components.outermost(part));
    }
  }

  @Override
  public void inspect(Findings<Component> findings) {
    visit(root, findings);
    findings.finish(root);
  }

  private static void visit(Component component, Findings<Component> findings) {
    Component start =
        component instanceof RootPaneContainer holder && component instanceof Window
            ? holder.getRootPane()
            : component;
    if (start instanceof JComponent part) {
      // Its ancestors may paint its background.
      JComponent top = Components.outermost(part);
      Components.layOut(top);
      if (Components.hasSize(top) && Components.hasSize(part)) {
        new Inspection(top, part, findings).run();
      } else {
        findings.cannotJudge(component, "it has no size; pack its window first");
      }
    } else {
      findings.cannotJudge(component, "it is not a Swing component");
    }
    if (component instanceof Window window) {
      Arrays.stream(window.getOwnedWindows())
          .filter(Window::isShowing)
          .forEach(owned -> visit(owned, findings));
    }
  }

  @Override
  public Optional<Component> parent(Component component) {
    return Optional.ofNullable(component.getParent());
  }

  @Override
  public String path(Component component) {
    return Components.path(component);
  }
}
