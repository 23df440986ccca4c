package dev.hueproof.theme;

import dev.hueproof.color.Rgba;
import dev.hueproof.text.Quotes;
import dev.hueproof.text.Spelling;
import dev.hueproof.token.DesignToken;
import dev.hueproof.token.ThemeMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A theme in one of its modes: what the screen should show. */
public final class ActiveTheme {
  private final ProvenTheme<?> theme;
  private final ThemeMode mode;
  private final Function<String, Optional<Object>> values;

  private <M extends ThemeMode> ActiveTheme(ProvenTheme<M> theme, M mode) {
    this.theme = theme;
    this.mode = mode;
    this.values = name -> theme.find(name).map(token -> token.in(mode));
  }

  /** Pairs a theme with one of its modes. */
  public static <M extends ThemeMode> ActiveTheme of(ProvenTheme<M> theme, M mode) {
    return new ActiveTheme(theme, mode);
  }

  /** The theme in each of its modes, the default first. */
  public static <M extends ThemeMode> List<ActiveTheme> each(ProvenTheme<M> theme) {
    List<ActiveTheme> each = new ArrayList<>();
    for (M mode : theme.modes()) {
      each.add(of(theme, mode));
    }
    return List.copyOf(each);
  }

  /** The theme. */
  public ProvenTheme<?> theme() {
    return theme;
  }

  /** The mode. */
  public ThemeMode mode() {
    return mode;
  }

  /**
   * The value of the token with this one's name, so one theme's constants serve its siblings too.
   *
   * @throws IllegalArgumentException if this theme has no such token
   */
  @SuppressWarnings("unchecked") // Themes that share a name by inheritance share its type.
  public <V> V get(DesignToken<?, V> token) {
    return (V) find(token.name()).orElseThrow(() -> missing(token.name()));
  }

  /**
   * A colour by name, spelled as a method or in kebab-case.
   *
   * @throws IllegalArgumentException if this theme has no such colour
   */
  public Rgba color(String name) {
    return find(name)
        .filter(Rgba.class::isInstance)
        .map(Rgba.class::cast)
        .orElseThrow(() -> missing(name));
  }

  /** The value of any token by name. */
  public Optional<Object> find(String name) {
    return values.apply(name);
  }

  /**
   * Replaces each {@code var(--name)} in a style or a template with its value in this mode, for
   * mail clients and whatever else has no custom properties. Colours become hex and lengths pixels.
   *
   * @throws IllegalArgumentException naming the line of a variable that has no token and no
   *     fallback
   */
  public String inline(String text) {
    return new Inliner(this).inline(text);
  }

  private IllegalArgumentException missing(String name) {
    List<String> known = theme.tokens().stream().map(DesignToken::name).toList();
    return new IllegalArgumentException(
        "theme "
            + theme.name()
            + " has no "
            + Quotes.quote(name)
            + " of that type."
            + Spelling.hint(name, known));
  }

  @SuppressWarnings("exports") // JSpecify is needed only to compile.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ActiveTheme that && theme.equals(that.theme) && mode.equals(that.mode);
  }

  @Override
  public int hashCode() {
    return Objects.hash(theme, mode);
  }

  @Override
  public String toString() {
    return theme.name() + " " + mode.modeName();
  }
}
