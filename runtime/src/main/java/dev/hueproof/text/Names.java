package dev.hueproof.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The spellings of one name in CSS, JSON and Java. */
public final class Names {
  private Names() {}

  /** Turns {@code onURLBar2} into {@code on-url-bar2}. Punctuation separates words. */
  public static String kebab(String name) {
    StringBuilder out = new StringBuilder(name.length() + 4);
    int previous = '-';
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      i += Character.charCount(c);
      if (isWordPart(c)) {
        boolean lowerFollows = i < name.length() && Character.isLowerCase(name.codePointAt(i));
        boolean capitalStartsWord = !Character.isUpperCase(previous) || lowerFollows;
        if (!out.isEmpty()
            && (!isWordPart(previous) || (Character.isUpperCase(c) && capitalStartsWord))) {
          out.append('-');
        }
        out.appendCodePoint(Character.toLowerCase(c));
      }
      previous = c;
    }
    return out.toString();
  }

  /** Turns {@code primary-hover} into {@code PRIMARY_HOVER}, and {@code 2xl} into {@code _2XL}. */
  public static String constant(String kebab) {
    String upper = kebab.toUpperCase(Locale.ROOT).replace('-', '_');
    return !upper.isEmpty() && Character.isJavaIdentifierStart(upper.codePointAt(0))
        ? upper
        : "_" + upper;
  }

  /** Turns {@code icon-button} into {@code IconButton}. */
  public static String type(String kebab) {
    return Arrays.stream(kebab.split("-")).map(Names::words).collect(Collectors.joining());
  }

  /** Turns {@code deep-sea} into {@code Deep sea}. */
  public static String words(String kebab) {
    int first = kebab.isEmpty() ? 0 : Character.charCount(kebab.codePointAt(0));
    return kebab.substring(0, first).toUpperCase(Locale.ROOT)
        + kebab.substring(first).replace('-', ' ');
  }

  private static boolean isWordPart(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}
