package com.example.email;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hueproof.theme.ActiveTheme;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import liqp.TemplateParser;
import liqp.parser.Flavor;

/** Liquid that names the theme's tokens as {@code var(--token)}. */
record Template(String name, String source) {
  private static final TemplateParser LIQUID =
      new TemplateParser.Builder()
          .withFlavor(Flavor.LIQUID)
          .withErrorMode(TemplateParser.ErrorMode.STRICT)
          .withStrictVariables(true)
          .withLocale(Locale.ROOT)
          .build();

  /** Markup, either quote, and the brace that starts a merge tag. */
  private static final Pattern SPECIAL = Pattern.compile("[&<>\"'{]");

  /** HTML that is already rendered, and so is not escaped. No field can hold one. */
  record Markup(String html) {}

  static Template load(String name) {
    String file = name + ".liquid";
    return new Template(file, new String(Resources.bytes("templates/" + file), UTF_8));
  }

  /** Resolves the tokens before any value is filled in, so a value's {@code var(} stays text. */
  Template inlined(ActiveTheme theme) {
    try {
      return new Template(name, theme.inline(source));
    } catch (IllegalArgumentException e) {
      throw new Refusal(name + ": " + e.getMessage(), e);
    }
  }

  String render(Map<String, Object> values) {
    try {
      return LIQUID.parse(source).render(escaped(values));
    } catch (RuntimeException e) { // Liqp's exceptions share no narrower type.
      throw new Refusal(name + ": " + e.getMessage(), e);
    }
  }

  /** Liquid escapes nothing unless asked to, and a template's author may forget to ask. */
  private static Map<String, Object> escaped(Map<?, ?> values) {
    Map<String, Object> escaped = new LinkedHashMap<>();
    values.forEach((key, value) -> escaped.put(key.toString(), escaped(value)));
    return escaped;
  }

  private static Object escaped(Object value) {
    if (value instanceof String text) {
      return SPECIAL.matcher(text).replaceAll(found -> "&#" + (int) found.group().charAt(0) + ";");
    }
    if (value instanceof List<?> items) {
      return items.stream().map(Template::escaped).toList();
    }
    if (value instanceof Map<?, ?> item) {
      return escaped(item);
    }
    return value instanceof Markup markup ? markup.html() : value;
  }
}
