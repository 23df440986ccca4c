package dev.hueproof.annotation;

/** What picks the mode in CSS. Where nothing picks one, the system's preference does. */
public enum ModeSelector {
  /** An attribute on any element: {@code data-mode="dark"}. */
  ATTRIBUTE,
  /** A class on any element: {@code class="dark"}. */
  CLASS,
  /** Nothing but the system's preference. */
  MEDIA,
  /** The attribute, or any {@code color-scheme}: colours are written with {@code light-dark()}. */
  LIGHT_DARK
}
