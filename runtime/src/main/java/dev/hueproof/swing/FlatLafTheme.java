package dev.hueproof.swing;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatPropertiesLaf;
import dev.hueproof.format.FlatLafFormat;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Toolkit;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.swing.text.StyleContext;

/** Applies a theme that has the roles of {@code StandardTheme} to a whole Swing application. */
public final class FlatLafTheme {
  private static final Object OWNER = new Object();

  /** Also keeps the switch from being collected, since a caller may not keep it in a field. */
  private static Runnable uninstall = () -> {};

  private FlatLafTheme() {}

  /**
   * Sets the look and feel now, and restyles every window after each change. A later call takes
   * this one's place.
   *
   * @return the argument, so that one line makes and installs a switch
   * @throws IllegalArgumentException listing the roles that the theme lacks
   */
  public static synchronized ThemeSwitch install(ThemeSwitch themes) {
    Runnable previous = uninstall;
    uninstall = SwingTheme.follow(themes, OWNER, (owner, active) -> apply(active));
    previous.run();
    return themes;
  }

  private static void apply(ActiveTheme theme) {
    FlatLaf.setup(new FlatPropertiesLaf(theme.toString(), propertiesWhileAwtStarts(theme)));
    if (EventQueue.isDispatchThread()) {
      FlatLaf.updateUI();
    } else {
      FlatLaf.updateUILater();
    }
  }

  /**
   * In a new JVM, writing the properties takes about as long as starting AWT and its fonts, which
   * FlatLaf would do next. So another thread writes them meanwhile.
   */
  private static Properties propertiesWhileAwtStarts(ActiveTheme theme) {
    FutureTask<Properties> writing = new FutureTask<>(() -> properties(theme));
    new Thread(writing, "hueproof-flatlaf").start();
    Toolkit.getDefaultToolkit();
    StyleContext.getDefaultStyleContext().getFont(Font.DIALOG, Font.PLAIN, 12);
    try {
      return writing.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return properties(theme);
    } catch (ExecutionException e) {
      // Fail again on this thread, so that the exception has the caller's stack trace.
      return properties(theme);
    }
  }

  private static Properties properties(ActiveTheme theme) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(FlatLafFormat.write(theme)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }
}
