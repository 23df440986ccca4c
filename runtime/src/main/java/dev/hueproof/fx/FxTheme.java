package dev.hueproof.fx;

import dev.hueproof.color.Rgba;
import dev.hueproof.format.JavaFxFormat;
import dev.hueproof.format.SingleShadow;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.token.ColorPair;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.DesignToken;
import dev.hueproof.value.Border;
import dev.hueproof.value.CubicBezier;
import dev.hueproof.value.Gradient;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import dev.hueproof.value.TextStyle;
import java.time.Duration;
import java.util.function.Function;
import javafx.animation.Interpolator;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.effect.BlurType;
import javafx.scene.effect.DropShadow;
import javafx.scene.effect.Effect;
import javafx.scene.effect.InnerShadow;
import javafx.scene.layout.BorderStroke;
import javafx.scene.layout.BorderStrokeStyle;
import javafx.scene.layout.BorderWidths;
import javafx.scene.layout.CornerRadii;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.Stop;
import javafx.scene.text.Font;

/**
 * Puts a theme on JavaFX.
 *
 * <pre>{@code
 * FxTheme.install(themes);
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
    return observe(themes, token, FxTheme::color);
  }

  /** Observes a token of any type: {@code observe(themes, SHADOW_SMALL, FxTheme::effect)}. */
  public static <V, T> ObservableValue<T> observe(
      ThemeSwitch themes, DesignToken<?, V> token, Function<? super V, T> convert) {
    ReadOnlyObjectWrapper<T> value = new ReadOnlyObjectWrapper<>(null, token.name());
    FxThread.follow(themes, value, (target, theme) -> target.set(convert.apply(theme.get(token))));
    return value.getReadOnlyProperty();
  }

  /**
   * Binds the text and the background of a label or a button to a proven pair: {@code bind(themes,
   * badge, AcmeTokens.ON_INFO.on(AcmeTokens.INFO_FILL))}. They hold in every state, and no
   * stylesheet overrides them. The corners stay the stylesheet's, and focus shows as an underline.
   */
  public static void bind(ThemeSwitch themes, Labeled control, ColorPair<?> pair) {
    PairBinding.bind(themes, control, pair);
  }

  /** The first family of a style that is installed. JavaFX has no letter spacing. */
  public static Font font(TextStyle style) {
    return FxFonts.of(style);
  }

  /** Insets in pixels. */
  public static Insets insets(Length vertical, Length horizontal) {
    return new Insets(vertical.px(), horizontal.px(), vertical.px(), horizontal.px());
  }

  /** The layer that reaches furthest, since a node has one effect. No layer paints nothing. */
  public static Effect effect(Shadow shadow) {
    return SingleShadow.of(shadow)
        .map(FxTheme::effect)
        .orElseGet(() -> new DropShadow(0, Color.TRANSPARENT));
  }

  private static Effect effect(SingleShadow layer) {
    Color color = color(layer.color());
    double radius = layer.fxRadius();
    return layer.inset()
        ? new InnerShadow(BlurType.GAUSSIAN, color, radius, layer.fxSpread(), layer.x(), layer.y())
        : new DropShadow(BlurType.GAUSSIAN, color, radius, layer.fxSpread(), layer.x(), layer.y());
  }

  /** A border with round corners. Styles that JavaFX lacks are drawn solid. */
  public static javafx.scene.layout.Border border(Border border, Length radius) {
    BorderStrokeStyle line =
        switch (border.line()) {
          case DASHED -> BorderStrokeStyle.DASHED;
          case DOTTED -> BorderStrokeStyle.DOTTED;
          default -> BorderStrokeStyle.SOLID;
        };
    return new javafx.scene.layout.Border(
        new BorderStroke(
            color(border.color()),
            line,
            new CornerRadii(radius.px()),
            new BorderWidths(border.width().px())));
  }

  /** A gradient laid over an area as CSS lays it, from corner to corner along its angle. */
  public static Paint paint(Gradient gradient, Bounds area) {
    double x = StrictMath.sin(Math.toRadians(gradient.angle()));
    double y = -StrictMath.cos(Math.toRadians(gradient.angle()));
    double reach = (Math.abs(area.getWidth() * x) + Math.abs(area.getHeight() * y)) / 2;
    return new LinearGradient(
        area.getCenterX() - x * reach,
        area.getCenterY() - y * reach,
        area.getCenterX() + x * reach,
        area.getCenterY() + y * reach,
        /* proportional= */ false,
        CycleMethod.NO_CYCLE,
        gradient.stops().stream()
            .map(stop -> new Stop(stop.position(), color(stop.color())))
            .toList());
  }

  /** An easing curve. Unlike {@code Interpolator.SPLINE}, it may overshoot. */
  public static Interpolator interpolator(CubicBezier easing) {
    return new Interpolator() {
      @Override
      protected double curve(double time) {
        return easing.at(time);
      }
    };
  }

  /** The same duration, as JavaFX's type. */
  public static javafx.util.Duration duration(Duration duration) {
    return javafx.util.Duration.millis(duration.toNanos() / 1e6);
  }

  /**
   * Restyles Modena in every window of the application, now and after each switch. That includes
   * windows, popups and dialogs that open later. A second call replaces the first.
   *
   * @throws IllegalArgumentException if the theme lacks one of {@code StandardTheme}'s roles
   * @throws IllegalStateException off the JavaFX thread
   */
  public static void install(ThemeSwitch themes) {
    Installation.inApplication(themes, FxTheme::modena);
  }

  /**
   * Like {@link #install(ThemeSwitch)}, for one scene. Popups and windows that the scene's window
   * owns follow. So do dialogs without an owner, unless the whole application has a theme. The
   * scene's own stylesheets come after the theme's.
   */
  public static void install(Scene scene, ThemeSwitch themes) {
    Installation.inScene(scene, themes, FxTheme::modena);
  }

  /**
   * Like {@link #install(ThemeSwitch)}, for an application whose user agent stylesheet is
   * AtlantaFX's {@code PrimerLight}. That one stylesheet serves dark modes too.
   */
  public static void installAtlanta(ThemeSwitch themes) {
    Installation.inApplication(themes, FxTheme::atlanta);
  }

  /** Like {@link #installAtlanta(ThemeSwitch)}, for one scene. */
  public static void installAtlanta(Scene scene, ThemeSwitch themes) {
    Installation.inScene(scene, themes, FxTheme::atlanta);
  }

  private static String modena(ActiveTheme theme) {
    return JavaFxFormat.modena(theme, FxFonts::isInstalled);
  }

  private static String atlanta(ActiveTheme theme) {
    return JavaFxFormat.atlanta(theme, FxFonts::isInstalled);
  }
}
