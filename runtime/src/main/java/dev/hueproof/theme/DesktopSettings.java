package dev.hueproof.theme;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.solved.SolvedMode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the desktop's appearance by running its settings tool. */
final class DesktopSettings {
  private static final int PATIENCE_SECONDS = 5;

  /** Runs a settings tool. */
  interface Tool {
    /**
     * Returns the output in lower case, or the empty string if there is no such tool or setting.
     *
     * @throws TimeoutException if it does not answer, which says nothing about the setting
     */
    String run(String... command) throws TimeoutException;
  }

  private DesktopSettings() {}

  /** Empty if the desktop is too slow to answer. */
  static Optional<SystemAppearance> read() {
    return read(System.getProperty("os.name", ""), DesktopSettings::run);
  }

  static Optional<SystemAppearance> read(String osName, Tool tool) {
    String os = osName.toLowerCase(Locale.ROOT);
    try {
      return Optional.of(
          os.startsWith("mac")
              ? mac(tool)
              : os.startsWith("windows") ? windows(tool) : gnome(tool));
    } catch (TimeoutException slow) {
      return Optional.empty();
    }
  }

  private static SystemAppearance mac(Tool tool) throws TimeoutException {
    return new SystemAppearance(
        tool.run("defaults", "read", "-g", "AppleInterfaceStyle").equals("dark"),
        tool.run("defaults", "read", "com.apple.universalaccess", "increaseContrast").equals("1"));
  }

  private static SystemAppearance windows(Tool tool) throws TimeoutException {
    // The lowest bit of Flags says whether a contrast theme is on.
    boolean contrastTheme =
        registry(tool, "Control Panel\\Accessibility\\HighContrast", "Flags")
            .matches("(?s).*[13579]");
    // A contrast theme has colours of its own, and leaves AppsUseLightTheme as it was.
    Matcher window =
        Pattern.compile("reg_sz\\s+(\\d{1,3}) (\\d{1,3}) (\\d{1,3})")
            .matcher(contrastTheme ? registry(tool, "Control Panel\\Colors", "Window") : "");
    if (window.find()) {
      Rgba color =
          Rgba.parse(
              "rgb(" + window.group(1) + " " + window.group(2) + " " + window.group(3) + ")");
      return new SystemAppearance(SolvedMode.isDark(color), true);
    }
    String personalize = "Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize";
    return new SystemAppearance(
        registry(tool, personalize, "AppsUseLightTheme").endsWith("0x0"), contrastTheme);
  }

  private static String registry(Tool tool, String key, String value) throws TimeoutException {
    return tool.run("reg", "query", "HKCU\\" + key, "/v", value);
  }

  private static SystemAppearance gnome(Tool tool) throws TimeoutException {
    String scheme = tool.run("gsettings", "get", "org.gnome.desktop.interface", "color-scheme");
    String gtkTheme =
        scheme.contains("prefer")
            ? ""
            : tool.run("gsettings", "get", "org.gnome.desktop.interface", "gtk-theme");
    return new SystemAppearance(
        (scheme + gtkTheme).contains("dark"),
        tool.run("gsettings", "get", "org.gnome.desktop.a11y.interface", "high-contrast")
            .equals("true"));
  }

  private static String run(String... command) throws TimeoutException {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      try (InputStream output = process.getInputStream()) {
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
          throw new TimeoutException();
        }
        return new String(output.readAllBytes(), StandardCharsets.UTF_8)
            .strip()
            .toLowerCase(Locale.ROOT);
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException noSuchTool) {
      return "";
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new TimeoutException();
    }
  }
}
