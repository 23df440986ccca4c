package dev.hueproof.token;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import java.util.List;
import java.util.Optional;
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

  /**
   * This colour as text on a background: {@code AcmeTokens.TEXT.on(AcmeTokens.CARD)}.
   *
   * @throws IllegalArgumentException unless the theme proves that pair for text
   */
  public ColorPair<M> on(ColorToken<M> background) {
    return on(background, Usage.TEXT);
  }

  /**
   * This colour on a background, for a usage. The first pair of a theme solves that theme once.
   *
   * @throws IllegalArgumentException unless the theme proves that pair for the usage
   */
  public ColorPair<M> on(ColorToken<M> background, Usage usage) {
    Optional<String> objection = table().judge().objection(name(), background.name(), usage);
    if (objection.isPresent()) {
      throw new IllegalArgumentException(objection.get());
    }
    return new ColorPair<>(this, background, usage);
  }
}
