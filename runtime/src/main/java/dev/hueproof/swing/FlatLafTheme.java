package dev.hueproof.swing;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatPropertiesLaf;
import dev.hueproof.format.FlatLafFormat;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.awt.EventQueue;
import java.awt.Window;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Properties;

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
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(FlatLafFormat.write(theme)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    FlatLaf.setup(new FlatPropertiesLaf(theme.toString(), properties));
    if (EventQueue.isDispatchThread()) {
      FlatLaf.updateUI();
    } else if (Window.getWindows().length > 0) {
      // With no window to restyle, this would only start the event thread.
      FlatLaf.updateUILater();
    }
  }
}
