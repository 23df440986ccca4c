package dev.hueproof.token;

import dev.hueproof.color.Rgba;
import java.util.List;
import java.util.function.Supplier;

/**
 * A colour of a theme: {@code AcmeTokens.TEXT.in(AcmeMode.DARK)}.
 *
 * @param <M> the theme's modes, so that another theme's mode does not compile
 */
public final class ColorToken<M extends ThemeMode> extends DesignToken<M, Rgba> {
  private final Supplier<List<ColorToken<M>>> backgrounds;

  ColorToken(
      TokenTable<M> table,
      Spellings spellings,
      List<Rgba> values,
      Supplier<List<ColorToken<M>>> backgrounds) {
    super(table, spellings, values, List.of());
    this.backgrounds = backgrounds;
  }

  /**
   * The tokens on which this one meets its requirement in every mode. Empty for a palette colour
   * and for an exempt state such as disabled; a waived shortfall is left out.
   */
  public List<ColorToken<M>> provenOn() {
    return backgrounds.get();
  }
}
