package dev.hueproof.processor.export.code;

import dev.hueproof.processor.export.common.Identifiers;
import dev.hueproof.processor.export.common.ListedToken;
import dev.hueproof.text.CssText;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The base of the Kotlin and Swift formats. Both write an enum with a case for each mode and a
 * property for each token.
 */
abstract class ModeEnumFormat {
  /** An expression, and the name of its type. */
  record Expression(String type, String code) {
    static Optional<Expression> of(String type, String code) {
      return Optional.of(new Expression(type, code));
    }
  }

  final List<String> cases;
  private final ProvenTheme<?> theme;
  private final Identifiers members;

  ModeEnumFormat(ProvenTheme<?> theme, String reserved, Function<String, String> caseName) {
    this.theme = theme;
    this.members = new Identifiers("_", List.of(reserved.strip().split("\\s+")));
    this.cases =
        theme.modes().stream().map(ThemeMode::modeName).map(caseName).map(members::claim).toList();
  }

  /** Writes a value in the language. The result is empty if the language has no type for it. */
  abstract Optional<Expression> expression(Object value, ListedToken token);

  /** A property that is the same in every mode. */
  abstract String constant(String name, Expression value);

  /** A property with an expression for each of the {@link #cases}. */
  abstract String varying(String name, List<Expression> values);

  /** The properties, indented, and a comment on the tokens that have none. */
  private String properties() {
    StringBuilder out = new StringBuilder();
    List<String> leftOut = new ArrayList<>();
    for (ListedToken token : ListedToken.of(theme)) {
      Optional<List<Expression>> values = token.translate(value -> expression(value, token));
      if (values.isEmpty()) {
        leftOut.add(token.name());
        continue;
      }
      String name = members.claim(Identifiers.camel(token.name()));
      String property =
          Set.copyOf(values.get()).size() == 1
              ? constant(name, values.get().get(0))
              : varying(name, values.get());
      out.append('\n').append(property.indent(4));
    }
    return out + (leftOut.isEmpty() ? "" : "\n    " + ListedToken.leftOut(leftOut));
  }

  /** The values that the templates of both languages take. A subclass adds its own to the map. */
  final Map<String, String> templateValues() {
    return new HashMap<>(
        Map.of(
            "header", ListedToken.GENERATED,
            "type", Identifiers.themeType(theme.name()),
            "properties", properties(),
            "light", caseFor(false, false),
            "dark", caseFor(true, false),
            "light-high-contrast", caseFor(false, true),
            "dark-high-contrast", caseFor(true, true)));
  }

  private String caseFor(boolean dark, boolean highContrast) {
    return cases.get(theme.mode(dark, highContrast).ordinal());
  }

  static <T> String join(List<T> items, Function<T, String> code) {
    return String.join(", ", items.stream().map(code).toList());
  }

  static String number(double value) {
    return CssText.number(value, 4);
  }
}
