package dev.hueproof.annotation;

/** The colour space in which a palette's hue is held while its lightness changes. */
public enum PaletteSpace {
  /** The polar form of OKLab, as in CSS. */
  OKLCH,
  /** CAM16 hue and chroma over L*, as in Material's colour tools. */
  HCT
}
