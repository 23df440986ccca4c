package dev.hueproof.theme;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** What the user has asked of the desktop. */
public record SystemAppearance(boolean dark, boolean highContrast) {
  private static final int PATIENCE_SECONDS = 2;

  /**
   * Asks Windows, macOS or a desktop with GNOME's settings, by running their own tools. Where none
   * answers, the result is light with normal contrast.
   */
  public static SystemAppearance detect() {
    return detect(System.getProperty("os.name", ""), SystemAppearance::run);
  }

  static SystemAppearance detect(String osName, Function<String, String> run) {
    String os = osName.toLowerCase(Locale.ROOT);
    if (os.startsWith("mac")) {
      return new SystemAppearance(
          run.apply("defaults|read|-g|AppleInterfaceStyle").equals("dark"),
          run.apply("defaults|read|com.apple.universalaccess|increaseContrast").equals("1"));
    }
    if (os.startsWith("windows")) {
      String themes = "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize";
      String flags =
          run.apply("reg|query|HKCU\\Control Panel\\Accessibility\\HighContrast|/v|Flags");
      // The lowest bit of Flags says whether high contrast is on.
      return new SystemAppearance(
          run.apply("reg|query|" + themes + "|/v|AppsUseLightTheme").endsWith("0x0"),
          flags.matches("(?s).*[13579]"));
    }
    String scheme = run.apply("gsettings|get|org.gnome.desktop.interface|color-scheme");
    String gtkTheme =
        scheme.contains("prefer")
            ? ""
            : run.apply("gsettings|get|org.gnome.desktop.interface|gtk-theme");
    return new SystemAppearance(
        (scheme + gtkTheme).contains("dark"),
        run.apply("gsettings|get|org.gnome.desktop.a11y.interface|high-contrast").equals("true"));
  }

  /**
   * Runs a command whose arguments are separated by bars. Returns its output in lower case, or
   * nothing if it fails.
   */
  private static String run(String command) {
    try {
      Process process =
          new ProcessBuilder(command.split("\\|"))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (InputStream output = process.getInputStream()) {
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
          return "";
        }
        return new String(output.readAllBytes(), StandardCharsets.UTF_8)
            .strip()
            .toLowerCase(Locale.ROOT);
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      return "";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "";
    }
  }
}
