package dev.hueproof.engine.recipe;

import dev.hueproof.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * How a CSS property bears on contrast. {@code css-properties.txt} sorts every property.
 *
 * @param harmless values that never change contrast, the one to advise first
 */
record CssProperty(Kind kind, List<String> harmless) {
  /** The table says what each can do. */
  enum Kind {
    COLOR,
    SVG_PAINT,
    SHADOW,
    FONT,
    SCALE,
    OUTLINE_OFFSET,
    PADDING,
    VISIBILITY,
    PLACEMENT,
    LINE,
    UNDERLINE_OFFSET,
    BORDER_IMAGE,
    TEXT_STROKE,
    ONLY,
    HARMLESS
  }

  private static final Pattern VENDOR = Pattern.compile("^-(webkit|moz|ms|o|epub|khtml)-");
  private static final Map<String, CssProperty> TABLE = read();

  /** The property of a name in lower case, if CSS has one. */
  static Optional<CssProperty> named(String name) {
    CssProperty listed = TABLE.get(name);
    // Browsers ignore a prefixed colour or font, so the proof must not count on one.
    return listed != null
        ? Optional.of(listed)
        : Optional.ofNullable(TABLE.get(unprefixed(name)))
            .filter(found -> found.kind != Kind.COLOR && found.kind != Kind.FONT);
  }

  static boolean is(String name, Kind kind) {
    return named(name).filter(found -> found.kind == kind).isPresent();
  }

  static String unprefixed(String name) {
    return name.startsWith("-") ? VENDOR.matcher(name).replaceFirst("") : name;
  }

  /** The name that an unknown one may be a slip for. */
  static Optional<String> meant(String unknown) {
    String bare = unprefixed(unknown);
    String vendor = unknown.substring(0, unknown.length() - bare.length());
    return Spelling.of(bare, TABLE.keySet())
        .meant()
        .map(name -> named(vendor + name).isPresent() ? vendor + name : name);
  }

  private static Map<String, CssProperty> read() {
    Map<String, CssProperty> table = new LinkedHashMap<>();
    CssProperty section = null;
    for (String line : text().lines().toList()) {
      if (line.startsWith("[")) {
        List<String> words = List.of(line.substring(1, line.length() - 1).split(" "));
        section = new CssProperty(Kind.valueOf(words.get(0)), words.subList(1, words.size()));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        for (String name : line.split(" ", -1)) {
          table.put(name, Objects.requireNonNull(section));
        }
      }
    }
    return table;
  }

  private static String text() {
    try (InputStream in = CssProperty.class.getResourceAsStream("css-properties.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
