package dev.hueproof.annotation;

/** How CSS writes a colour. Each reads back to the proven 8-bit value. */
public enum Notation {
  /** {@code #2f6bff}. */
  HEX,
  /** {@code oklch(0.58 0.228 263.6)}. */
  OKLCH,
  /** {@code 222.7 100% 59.2%}, for use inside {@code hsl()}. */
  HSL_CHANNELS,
  /** {@code 47 107 255}, for use inside {@code rgb()}. */
  RGB_CHANNELS
}
