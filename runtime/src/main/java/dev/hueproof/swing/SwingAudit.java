package dev.hueproof.swing;

import dev.hueproof.annotation.Level;
import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ContrastAudit;
import dev.hueproof.theme.ContrastAudit.Reading;
import dev.hueproof.theme.ContrastAudit.Unknown;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javax.swing.JComponent;
import javax.swing.RootPaneContainer;
import javax.swing.SwingUtilities;

/**
 * Measures the text that a window shows now, for use in tests:
 *
 * <pre>{@code
 * ContrastAudit audit = SwingAudit.of(frame);
 * assertTrue(audit.isClean(), audit.toString());
 * }</pre>
 *
 * <p>The window is painted off screen with and without its text, and the pixels are compared. The
 * result therefore holds for any look and feel, renderer, gradient or translucent overlay.
 */
@SuppressWarnings("exports") // Only a caller that has java.desktop can pass a component.
public final class SwingAudit {
  private final Level level;
  private final List<Reading> readings = new ArrayList<>();
  private final Set<Unknown> unknown = new LinkedHashSet<>();

  private SwingAudit(Level level) {
    this.level = level;
  }

  /** Audits a component, or a window with its open menus and dialogs, at level AA. */
  public static ContrastAudit of(Component root) {
    return of(root, Level.AA);
  }

  /** Audits at a level. Any thread may call this; the work is done on the event thread. */
  public static ContrastAudit of(Component root, Level level) {
    if (!EventQueue.isDispatchThread()) {
      return CompletableFuture.supplyAsync(() -> of(root, level), EventQueue::invokeLater).join();
    }
    SwingAudit audit = new SwingAudit(level);
    audit.visit(root);
    return ContrastAudit.of(audit.readings, List.copyOf(audit.unknown));
  }

  private void visit(Component root) {
    Component start =
        root instanceof RootPaneContainer holder && root instanceof Window
            ? holder.getRootPane()
            : root;
    if (!(start instanceof JComponent top)) {
      cannotJudge(root, "it is not a Swing component");
    } else if (top.getWidth() <= 0 || top.getHeight() <= 0) {
      cannotJudge(root, "it has no size; pack its window first");
    } else {
      // Its ancestors may paint its background.
      while (top.getParent() instanceof JComponent parent) {
        top = parent;
      }
      measure(top, start);
    }
    if (root instanceof Window window) {
      Arrays.stream(window.getOwnedWindows()).filter(Window::isShowing).forEach(this::visit);
    }
  }

  private void measure(JComponent top, Component root) {
    Set<Component> custom = new HashSet<>();
    for (Component component : Components.shown(root).toList()) {
      if (!(component instanceof JComponent)
          && component.isShowing()
          && !component.isLightweight()) {
        cannotJudge(component, "the platform paints it");
      } else if (Components.paintsItself(component)) {
        cannotJudge(component, "it has custom painting");
        custom.add(component);
      }
    }
    Snapshot bare = Snapshot.of(top, Snapshot.Ink.NONE);
    Snapshot real = Snapshot.of(top, Snapshot.Ink.REAL);
    Snapshot other = Snapshot.of(top, Snapshot.Ink.OTHER);
    for (Rectangle image : real.images()) {
      owner(top, root, image).ifPresent(owner -> cannotJudge(owner, "it shows an image"));
    }
    for (Snapshot.Text text : real.texts()) {
      owner(top, root, text.bounds())
          .ifPresent(
              owner ->
                  worst(owner, text, bare, real, other)
                      .filter(r -> !custom.contains(owner) || r.actual() < r.required())
                      .ifPresent(readings::add));
    }
  }

  /** Empty for what is clipped away, inactive or outside the audit. */
  private static Optional<Component> owner(JComponent top, Component root, Rectangle area) {
    Point middle = new Point((int) area.getCenterX(), (int) area.getCenterY());
    return Optional.of(Components.at(top, middle))
        .filter(owner -> !area.isEmpty() && SwingUtilities.isDescendingFrom(owner, root))
        .filter(owner -> !Components.isInactive(owner, top, middle));
  }

  private Optional<Reading> worst(
      Component owner, Snapshot.Text text, Snapshot bare, Snapshot real, Snapshot other) {
    Rectangle area = text.bounds().intersection(bare.pixels().getRaster().getBounds());
    Set<List<Rgba>> pairs = new LinkedHashSet<>();
    for (int y = area.y; y < area.y + area.height; y++) {
      for (int x = area.x; x < area.x + area.width; x++) {
        int behind = bare.pixels().getRGB(x, y);
        int letter = real.pixels().getRGB(x, y);
        if (letter != behind || other.pixels().getRGB(x, y) != behind) {
          pairs.add(List.of(Rgba.fromArgb(letter), Rgba.fromArgb(behind)));
        }
      }
    }
    if (pairs.stream().anyMatch(pair -> !pair.get(1).isOpaque())) {
      cannotJudge(owner, "nothing opaque lies behind \"" + text.content() + "\"");
      return Optional.empty();
    }
    String path = Components.path(owner);
    double floor = Reading.floor(text.size(), text.bold(), level);
    return pairs.stream()
        .map(pair -> new Reading(path, text.content(), pair.get(0), pair.get(1), floor))
        .min(Comparator.comparingDouble(Reading::actual));
  }

  private void cannotJudge(Component component, String reason) {
    unknown.add(new Unknown(Components.path(component), reason));
  }
}
