package dev.hueproof.color;

import dev.hueproof.text.Quotes;

/** Says what is wrong with the text of a colour. */
public final class ColorFormatException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  ColorFormatException(String text, String reason) {
    super(Quotes.quote(text) + " is not a colour: " + Quotes.excerptWords(reason));
  }
}
