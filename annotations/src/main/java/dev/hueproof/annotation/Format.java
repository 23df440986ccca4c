package dev.hueproof.annotation;

/** What {@link Export} can write. The file names are for a theme named {@code acme}. */
public enum Format {
  /** {@code acme.light.flatlaf.properties} for each mode, which {@code FlatPropertiesLaf} loads. */
  FLATLAF,
  /** {@code acme.light.fx.css} for each mode, which restyles JavaFX's Modena. */
  JAVAFX,
  /**
   * {@code acme.light.atlantafx.css} for each mode, with AtlantaFX's {@code -color-*} variables.
   */
  ATLANTAFX,
  /** {@code acme.vaadin.css}, with the variables of Vaadin's Lumo. */
  VAADIN
}
