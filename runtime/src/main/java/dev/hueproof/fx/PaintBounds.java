package dev.hueproof.fx;

import dev.hueproof.color.Rgba;
import java.util.List;
import java.util.function.IntBinaryOperator;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.RadialGradient;
import javafx.scene.paint.Stop;
import org.jspecify.annotations.Nullable;

/**
 * The lowest and highest colour that one point can have. The true colour lies between them in every
 * channel, also after one is painted over another.
 *
 * @param doubt what makes the colour unknowable, or empty
 * @param showsText whether the text being measured shows in it
 */
record PaintBounds(Rgba darkest, Rgba lightest, String doubt, boolean showsText) {
  private static final Rgba NONE = new Rgba(0, 0, 0, 0);
  static final PaintBounds CLEAR = new PaintBounds(NONE, NONE, "", false);

  static PaintBounds unknown(String doubt) {
    return new PaintBounds(NONE, NONE, doubt, false);
  }

  static PaintBounds of(@Nullable Paint paint) {
    if (paint == null) {
      return CLEAR;
    } else if (paint instanceof Color color) {
      Rgba rgba = ColorBehind.rgba(color);
      return rgba.alpha() == 0 ? CLEAR : new PaintBounds(rgba, rgba, "", false);
    } else if (paint instanceof LinearGradient gradient) {
      return between(gradient.getStops());
    } else if (paint instanceof RadialGradient gradient) {
      return between(gradient.getStops());
    }
    return unknown("an image");
  }

  private static PaintBounds between(List<Stop> stops) {
    return stops.stream().map(stop -> of(stop.getColor())).reduce(PaintBounds::or).orElse(CLEAR);
  }

  /** Bounds that contain these, the others, and any blend of the two. */
  PaintBounds or(PaintBounds other) {
    if (darkest.alpha() != other.darkest.alpha() || !isKnown() || !other.isKnown()) {
      return unknown("paint of varying opacity");
    }
    return new PaintBounds(
        each(Math::min, darkest, other.darkest),
        each(Math::max, lightest, other.lightest),
        "",
        false);
  }

  PaintBounds over(PaintBounds below) {
    if (isKnown() && isOpaque()) {
      return this;
    }
    return new PaintBounds(
        darkest.over(below.darkest),
        lightest.over(below.lightest),
        isKnown() ? below.doubt : doubt,
        showsText || (below.showsText && !isOpaque()));
  }

  PaintBounds faded(double opacity) {
    if (opacity >= 1) {
      return this;
    }
    double alpha = darkest.alpha() / 255.0 * opacity;
    return new PaintBounds(darkest.withAlpha(alpha), lightest.withAlpha(alpha), doubt, showsText);
  }

  PaintBounds asText() {
    return new PaintBounds(darkest, lightest, doubt, true);
  }

  boolean isKnown() {
    return doubt.isEmpty();
  }

  boolean isOpaque() {
    return darkest.isOpaque();
  }

  private static Rgba each(IntBinaryOperator pick, Rgba a, Rgba b) {
    return new Rgba(
        pick.applyAsInt(a.red(), b.red()),
        pick.applyAsInt(a.green(), b.green()),
        pick.applyAsInt(a.blue(), b.blue()),
        a.alpha());
  }
}
