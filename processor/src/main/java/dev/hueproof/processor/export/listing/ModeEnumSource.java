package dev.hueproof.processor.export.listing;

import dev.hueproof.text.CssText;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What Kotlin and Swift share: an enum of the modes, with a property for each token. */
abstract class ModeEnumSource {
  /** An expression, and the name of its type. */
  record Typed(String type, String code) {
    static Optional<Typed> of(String type, String code) {
      return Optional.of(new Typed(type, code));
    }
  }

  final ProvenTheme<?> theme;
  final String typeName;
  final List<String> cases;
  private final Identifiers members;

  ModeEnumSource(ProvenTheme<?> theme, String reserved, Function<String, String> caseName) {
    Identifiers names = new Identifiers("_", List.of(reserved.strip().split("\\s+")));
    this.theme = theme;
    this.typeName = Identifiers.themeType(theme.name());
    this.members = names;
    this.cases =
        theme.modes().stream().map(ThemeMode::modeName).map(caseName).map(names::claim).toList();
  }

  /** Empty if the language has no type for the value. */
  abstract Optional<Typed> expression(Object value, Listing token);

  /** A property that is the same in every mode. */
  abstract String constant(String name, Typed value);

  /** A property with an expression for each of the {@link #cases}. */
  abstract String varying(String name, List<Typed> values);

  /** The properties, indented, and a comment on the tokens that have none. */
  final String properties() {
    StringBuilder out = new StringBuilder();
    List<String> leftOut = new ArrayList<>();
    for (Listing token : Listing.of(theme)) {
      Optional<List<Typed>> values = token.translate(value -> expression(value, token));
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
    return out + (leftOut.isEmpty() ? "" : "\n    " + Listing.leftOut(leftOut));
  }

  /** The cases for light, dark, light with high contrast, and dark with high contrast. */
  final List<String> preferred() {
    return Stream.of(
            theme.mode(false, false),
            theme.mode(true, false),
            theme.mode(false, true),
            theme.mode(true, true))
        .map(mode -> cases.get(mode.ordinal()))
        .toList();
  }

  static <T> String join(List<T> items, Function<T, String> code) {
    return String.join(", ", items.stream().map(code).toList());
  }

  static String number(double value) {
    return CssText.number(value, 4);
  }
}
