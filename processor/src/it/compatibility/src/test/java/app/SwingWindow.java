package app;

import dev.hueproof.swing.FlatLafTheme;
import dev.hueproof.swing.SwingAudit;
import dev.hueproof.theme.ThemeSwitch;
import java.awt.EventQueue;
import java.awt.image.BufferedImage;
import java.util.concurrent.CompletableFuture;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Installs the shop's theme in FlatLaf. */
final class SwingWindow {
  private final JFrame window = new JFrame();
  private final JPanel page = new JPanel();
  private final JButton button = new JButton("Save");

  private SwingWindow() {
    button.putClientProperty("FlatLaf.styleClass", "primary");
    button.setFocusable(false);
    page.add(button);
    page.add(new JLabel("Total"));
    window.setContentPane(page);
    window.setSize(300, 120);
    window.setVisible(true);
  }

  public static void main(String[] args) {
    // The window would otherwise keep a failed run alive.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, e) -> {
              e.printStackTrace();
              System.exit(1);
            });
    ThemeSwitch themes = FlatLafTheme.install(ThemeSwitch.of(ShopTokens.theme()));
    SwingWindow shown =
        CompletableFuture.supplyAsync(SwingWindow::new, EventQueue::invokeLater).join();
    Looks.printEach(
        themes, () -> CompletableFuture.supplyAsync(shown::paint, EventQueue::invokeLater).join());
    System.exit(0);
  }

  private Looks.Painted paint() {
    window.validate();
    BufferedImage image =
        new BufferedImage(page.getWidth(), page.getHeight(), BufferedImage.TYPE_INT_RGB);
    page.paint(image.getGraphics());
    return new Looks.Painted(
        image.getRGB(1, 1),
        image.getRGB(button.getX() + 6, button.getY() + button.getHeight() / 2),
        SwingAudit.of(window));
  }
}
