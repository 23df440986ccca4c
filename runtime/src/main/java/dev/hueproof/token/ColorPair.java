package dev.hueproof.token;

import dev.hueproof.annotation.Usage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A foreground and a background that a theme proves together. {@link ColorToken#on} makes one. The
 * theme declares the pair, so it holds in every mode and for every recoloured theme. Immutable.
 *
 * @param <M> the theme's modes
 */
public final class ColorPair<M extends ThemeMode> {
  private final ColorToken<M> foreground;
  private final ColorToken<M> background;
  private final Usage usage;

  ColorPair(ColorToken<M> foreground, ColorToken<M> background, Usage usage) {
    this.foreground = foreground;
    this.background = background;
    this.usage = usage;
  }

  /** The colour of the text or the icon. */
  public ColorToken<M> foreground() {
    return foreground;
  }

  /** The colour behind it. */
  public ColorToken<M> background() {
    return background;
  }

  /** What the pair is proven for. */
  public Usage usage() {
    return usage;
  }

  /** The value of a {@code style} attribute that sets both, from the theme's custom properties. */
  public String inlineCss() {
    return "color: " + foreground.cssVar() + "; background-color: " + background.cssVar();
  }

  @SuppressWarnings("exports") // JSpecify is needed only to compile.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColorPair<?> that
        && foreground.equals(that.foreground)
        && background.equals(that.background)
        && usage == that.usage;
  }

  @Override
  public int hashCode() {
    return Objects.hash(foreground, background, usage);
  }

  /** The two names, as in {@code text on card}. */
  @Override
  public String toString() {
    return foreground + " on " + background;
  }
}
