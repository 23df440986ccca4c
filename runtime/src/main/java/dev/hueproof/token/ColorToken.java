package dev.hueproof.token;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A colour of a theme: {@code AcmeTokens.TEXT.in(AcmeMode.DARK)}.
 *
 * @param <M> the theme's modes, so that another theme's mode does not compile
 */
public final class ColorToken<M extends ThemeMode> extends DesignToken<M, Rgba> {
  private final String backgrounds;

  /** Spaces separate the hex of each mode, and the names of the backgrounds. */
  ColorToken(TokenTable<M> table, Spellings spellings, String hexes, String backgrounds) {
    super(table, spellings, Rgba.class, hexes);
    this.backgrounds = backgrounds;
  }

  @Override
  Values<Rgba> parse(String hexes) {
    List<Rgba> values = new ArrayList<>();
    for (String hex : hexes.split(" ", -1)) {
      int digits = Integer.parseUnsignedInt(hex, 1, hex.length(), 16);
      values.add(
          Rgba.fromArgb(hex.length() == 7 ? 0xff000000 | digits : Integer.rotateRight(digits, 8)));
    }
    return new Values<>(List.copyOf(values), List.of());
  }

  /**
   * The tokens on which this one meets its requirement in every mode. Empty for a palette colour
   * and for an exempt state such as disabled; a waived shortfall is left out.
   */
  public List<ColorToken<M>> provenOn() {
    return table().named(backgrounds);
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
   * This colour on a background, for a usage.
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
