package dev.hueproof.text;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Repeats a user's input in a message. */
public final class Quotes {
  /** Enough to recognise the input by. More would bury the rest of the message. */
  private static final int MOST_CHARACTERS = 80;

  private static final String CUT = "...";

  private Quotes() {}

  /** The input in double quotes, shortened as by {@link #excerpt}. */
  public static String quote(String input) {
    return '"' + excerpt(input) + '"';
  }

  /** The input, or if it has over 80 characters, its start and three dots. */
  public static String excerpt(String input) {
    if (input.codePointCount(0, input.length()) <= MOST_CHARACTERS) {
      return input;
    }
    return input.substring(0, input.offsetByCodePoints(0, MOST_CHARACTERS - CUT.length())) + CUT;
  }

  /** Shortens each word of a message that is longer than {@link #excerpt} allows. */
  public static String excerptWords(String message) {
    return Arrays.stream(message.split(" ", -1))
        .map(word -> word.startsWith("\"") ? word : excerpt(word))
        .collect(Collectors.joining(" "));
  }
}
