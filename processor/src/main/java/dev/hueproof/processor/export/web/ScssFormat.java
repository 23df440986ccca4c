package dev.hueproof.processor.export.web;

import dev.hueproof.processor.export.common.Identifiers;
import dev.hueproof.processor.export.common.ListedToken;
import dev.hueproof.processor.export.common.Typography;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.Ascii;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.Shadow;
import dev.hueproof.value.TextStyle;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a Sass module, which emits no CSS of its own. */
public final class ScssFormat {
  private static final String FUNCTION =
      """

      /// A token's CSS variable, or with a mode, its value in that mode.
      @function token($name, $mode: null) {
        $tokens: $vars;
        @if $mode {
          $tokens: map.get($modes, $mode);
        }
        @if not $tokens {
          @error "no mode is named #{$mode}";
        }
        @if not map.has-key($tokens, $name) {
          @error "no token is named #{$name}";
        }
        @return map.get($tokens, $name);
      }
      """;

  private ScssFormat() {}

  /** A variable for each token in the default mode, then the maps that {@code token()} reads. */
  public static String write(ProvenTheme<?> theme) {
    List<ListedToken> tokens = ListedToken.of(theme);
    StringBuilder scss =
        new StringBuilder("// " + ListedToken.GENERATED + "\n\n@use \"sass:map\";\n\n");
    Identifiers names = new Identifiers("-", List.of("vars", "modes"));
    for (ListedToken token : tokens) {
      // A name cannot start with a digit, and a leading underscore would make it private.
      String name = names.claim(Identifiers.notDigitFirst(token.name(), "n"));
      scss.append("$" + name + ": " + value(token.values().get(0)) + ";\n");
    }
    scss.append("\n$vars: " + map(tokens, ListedToken::name, ListedToken::cssVar) + ";\n");
    String modes =
        map(
            theme.modes(),
            ThemeMode::modeName,
            mode -> map(tokens, ListedToken::name, token -> value(token.in(mode))));
    return Ascii.escapeCss(scss + "\n$modes: " + modes + ";\n" + FUNCTION);
  }

  /**
   * A text style becomes a map, because Sass would read the slash in the font shorthand as
   * division.
   */
  private static String value(Object value) {
    if (value instanceof TextStyle style) {
      return map(
          Typography.properties(style).entrySet(),
          Map.Entry::getKey,
          part -> part.getKey().equals("font-family") ? value(style.family()) : part.getValue());
    }
    return value instanceof FontStack || value instanceof Shadow
        ? "(" + value + ")"
        : ValueType.css(value);
  }

  private static <T> String map(
      Collection<? extends T> items, Function<T, String> key, Function<T, String> value) {
    return items.stream()
        .map(item -> ("\"" + key.apply(item) + "\": " + value.apply(item) + ",").indent(2))
        .collect(Collectors.joining("", "(\n", ")"));
  }
}
