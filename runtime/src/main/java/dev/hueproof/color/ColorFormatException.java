package dev.hueproof.color;

/** Says what is wrong with the text of a colour. */
public final class ColorFormatException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_LENGTH = 80;

  ColorFormatException(String text, String reason) {
    super('"' + shorten(text) + "\" is not a colour: " + reason);
  }

  private static String shorten(String text) {
    return text.length() <= QUOTED_LENGTH ? text : text.substring(0, QUOTED_LENGTH) + "...";
  }
}
