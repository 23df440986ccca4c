package dev.hueproof.processor.export.listing;

import dev.hueproof.text.Names;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Hands out the names of one scope, each once. Two tokens may meet in a language's spelling. */
final class Identifiers {
  private final Set<String> taken = new HashSet<>();
  private final Set<String> reserved;
  private final String separator;

  /** Never hands out a reserved word. */
  Identifiers(String separator, Collection<String> reserved) {
    this.separator = separator;
    this.reserved = Set.copyOf(reserved);
  }

  /** The name; with an underscore if it is reserved, and numbered from 2 if it is taken. */
  String claim(String name) {
    String free = reserved.contains(name) ? name + "_" : name;
    for (int number = 2; !taken.add(free); number++) {
      free = name + separator + number;
    }
    return free;
  }

  /** Turns {@code on-primary} into {@code onPrimary}, and {@code 2-5} into {@code _2_5}. */
  static String camel(String kebab) {
    String[] parts = kebab.replaceAll("(?<=\\d)-(?=\\d)", "_").split("-", 2);
    return notDigitFirst(parts[0] + (parts.length == 1 ? "" : Names.type(parts[1])), "_");
  }

  /** The type that holds a theme: {@code AcmeTheme}. */
  static String themeType(String theme) {
    return notDigitFirst(Names.type(ascii(theme)), "_") + "Theme";
  }

  static String notDigitFirst(String name, String prefix) {
    return Character.isDigit(name.codePointAt(0)) ? prefix + name : name;
  }

  /** Drops accents, and spells any other letter beyond ASCII by its code, as in {@code u8272}. */
  static String ascii(String kebab) {
    StringBuilder out = new StringBuilder();
    Normalizer.normalize(kebab.replace("\u00df", "ss"), Normalizer.Form.NFD)
        .replaceAll("(?<=[a-z])\\p{Mn}+", "")
        .codePoints()
        .forEach(c -> out.append(c <= '~' ? Character.toString(c) : "u" + Integer.toHexString(c)));
    return out.toString();
  }
}
