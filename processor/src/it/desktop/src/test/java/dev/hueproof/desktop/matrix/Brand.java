package dev.hueproof.desktop.matrix;

/** Brand colours that are each hard to theme in a different way. */
public enum Brand {
  /** Nearly the colour of light-mode text and of a dark page. */
  NAVY("#001f54"),
  /** Nearly as light as a white page. */
  YELLOW("#ffd400"),
  /** The hue of errors. */
  RED("#e10600"),
  /** Has no hue, and white and black stand out from it about equally. */
  GREY("#777777"),
  /** So pale that it is lost among the quiet fills. */
  MINT("#c8f7dc"),
  /** At the edge of sRGB, and much darker than it looks. */
  VIOLET("#7f00ff");

  private final String hex;

  Brand(String hex) {
    this.hex = hex;
  }

  public String hex() {
    return hex;
  }
}
