package dev.hueproof.value;

import dev.hueproof.text.CssText;

/**
 * A font with its size and spacing.
 *
 * @param lineHeight a multiple of the size
 */
public record TextStyle(
    FontStack family,
    Length size,
    FontWeight weight,
    boolean italic,
    double lineHeight,
    Length letterSpacing) {
  /** The value of the CSS {@code font} property, which has no room for the letter spacing. */
  @Override
  public String toString() {
    return (italic ? "italic " : "")
        + weight
        + " "
        + size
        + "/"
        + CssText.number(lineHeight)
        + " "
        + family;
  }
}
