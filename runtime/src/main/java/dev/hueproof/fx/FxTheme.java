package dev.hueproof.fx;

import dev.hueproof.color.Rgba;
import dev.hueproof.format.JavaFxFormat;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.token.ColorToken;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.paint.Color;

/**
 * Puts a theme on JavaFX.
 *
 * <pre>{@code
 * FxTheme.install(scene, themes);
 * dot.fillProperty().bind(FxTheme.observe(themes, AcmeTokens.CHART1));
 * }</pre>
 */
@SuppressWarnings("exports") // Only a caller that has JavaFX can use this class.
public final class FxTheme {
  private FxTheme() {}

  /** The same colour, as JavaFX's type. */
  public static Color color(Rgba color) {
    return Color.rgb(color.red(), color.green(), color.blue(), color.alpha() / 255.0);
  }

  /**
   * A token's colour as the theme and mode change. It changes on the JavaFX thread, whichever
   * thread made the switch. The switch holds it weakly: it lasts as long as a property that is
   * bound to it, or a field that keeps it.
   *
   * @throws IllegalArgumentException if the current theme has no such token
   */
  public static ObservableValue<Color> observe(ThemeSwitch themes, ColorToken<?> token) {
    ReadOnlyObjectWrapper<Color> value = new ReadOnlyObjectWrapper<>(null, token.name());
    FxThread.follow(themes, value, (target, theme) -> target.set(color(theme.get(token))));
    return value.getReadOnlyProperty();
  }

  /**
   * Restyles Modena in a scene, now and after each switch. Popups, windows that the scene's window
   * owns, and dialogs without an owner follow. The scene's own stylesheets come after the theme's,
   * and a second installation replaces the first.
   *
   * @throws IllegalArgumentException if the theme lacks one of {@code StandardTheme}'s roles
   * @throws IllegalStateException off the JavaFX thread
   */
  public static void install(Scene scene, ThemeSwitch themes) {
    Installation.start(scene, themes, JavaFxFormat::modena);
  }

  /**
   * Like {@link #install}, for an application whose user agent stylesheet is AtlantaFX's {@code
   * PrimerLight}. That one stylesheet serves dark modes too.
   */
  public static void installAtlanta(Scene scene, ThemeSwitch themes) {
    Installation.start(scene, themes, JavaFxFormat::atlanta);
  }
}
