package dev.hueproof.processor.export.code;

import dev.hueproof.format.Template;
import dev.hueproof.processor.export.common.Identifiers;
import dev.hueproof.processor.export.common.JsObject;
import dev.hueproof.processor.export.common.ListedToken;
import dev.hueproof.processor.export.common.Typography;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import dev.hueproof.value.FontWeight;
import dev.hueproof.value.TextStyle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a TypeScript module in which a wrong name, or an unproven pair, does not compile. */
public final class TypeScriptFormat {
  private static final String MODULE =
      """
      // {{header}}

      export const title = {{title}};
      export const description = {{description}};

      /** The default comes first. */
      export const modes = {{modes}} as const;

      /** Each token as a CSS value that follows the page's mode. */
      export const vars = {{vars}} as const;

      /** Each token's value in each mode. */
      export const values = {{values}} as const;

      /** For each colour, those on which it is proven in every mode. */
      export const provenOn = {{proven-on}} as const;

      export type Mode = (typeof modes)[number];
      export type TokenName = keyof typeof vars;
      export type ColorName = keyof typeof provenOn;
      export type BackgroundOf<Color extends ColorName> = (typeof provenOn)[Color][number];
      """;

  private TypeScriptFormat() {}

  /** Names are in camelCase, and values are CSS or numbers. */
  public static String write(ProvenTheme<?> theme) {
    List<ListedToken> tokens = ListedToken.of(theme);
    Identifiers identifiers = new Identifiers("_", List.of());
    Map<String, String> keys = new LinkedHashMap<>();
    tokens.forEach(t -> keys.put(t.name(), identifiers.claim(Identifiers.camel(t.name()))));
    JsObject vars = new JsObject();
    JsObject values = new JsObject();
    JsObject provenOn = new JsObject();
    for (ListedToken token : tokens) {
      String key = Objects.requireNonNull(keys.get(token.name()));
      vars.put(key, token.cssVar());
      theme.modes().forEach(mode -> values.at(mode.modeName()).code(key, value(token.in(mode))));
      if (token.type() == ValueType.COLOR) {
        provenOn.code(key, array(token.provenOn().stream().map(keys::get)));
      }
    }
    return Template.of(MODULE)
        .fill(
            Map.of(
                "header", ListedToken.GENERATED,
                "title", JsObject.quote(theme.title()),
                "description", JsObject.quote(theme.description()),
                "modes", array(theme.modes().stream().map(ThemeMode::modeName)),
                "vars", vars.toString(),
                "values", values.toString(),
                "proven-on", provenOn.toString()));
  }

  private static String value(Object value) {
    if (value instanceof TextStyle style) {
      JsObject object = new JsObject();
      Typography.properties(style).forEach((name, css) -> object.put(Identifiers.camel(name), css));
      return object.toString();
    }
    String css = ValueType.css(value);
    return value instanceof Number || value instanceof FontWeight ? css : JsObject.quote(css);
  }

  private static String array(Stream<String> texts) {
    return texts.map(JsObject::quote).collect(Collectors.joining(", ", "[", "]"));
  }
}
