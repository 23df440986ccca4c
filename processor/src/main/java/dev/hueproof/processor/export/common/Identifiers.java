package dev.hueproof.processor.export.common;

import dev.hueproof.text.Names;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * Hands out unique identifiers for one scope. Two different token names can become the same
 * identifier when they are converted to another language's style.
 */
public final class Identifiers {
  private final Set<String> taken = new HashSet<>();
  private final Set<String> reserved;
  private final String separator;

  /** The separator goes before the number that makes a name unique. */
  public Identifiers(String separator, Collection<String> reserved) {
    this.separator = separator;
    this.reserved = Set.copyOf(reserved);
  }

  /**
   * Returns the name, with an underscore added if it is reserved, or a number from 2 if it is
   * taken.
   */
  public String claim(String name) {
    String free = reserved.contains(name) ? name + "_" : name;
    for (int number = 2; !taken.add(free); number++) {
      free = name + separator + number;
    }
    return free;
  }

  /** Turns {@code on-primary} into {@code onPrimary}, and {@code 2-5} into {@code _2_5}. */
  public static String camel(String kebab) {
    String[] parts = kebab.replaceAll("(?<=\\d)-(?=\\d)", "_").split("-", 2);
    return notDigitFirst(parts[0] + (parts.length == 1 ? "" : Names.type(parts[1])), "_");
  }

  /** The type that holds a theme: {@code AcmeTheme}. */
  public static String themeType(String theme) {
    return notDigitFirst(Names.type(ascii(theme)), "_") + "Theme";
  }

  public static String notDigitFirst(String name, String prefix) {
    return Character.isDigit(name.codePointAt(0)) ? prefix + name : name;
  }

  /** Drops accents, and spells any other letter beyond ASCII by its code, as in {@code u8272}. */
  public static String ascii(String kebab) {
    StringBuilder out = new StringBuilder();
    Normalizer.normalize(kebab.replace("\u00df", "ss"), Normalizer.Form.NFD)
        .replaceAll("(?<=[a-z])\\p{Mn}+", "")
        .codePoints()
        .forEach(c -> out.append(c <= '~' ? Character.toString(c) : "u" + Integer.toHexString(c)));
    return out.toString();
  }
}
