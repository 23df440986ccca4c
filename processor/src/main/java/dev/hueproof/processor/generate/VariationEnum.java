package dev.hueproof.processor.generate;

import dev.hueproof.model.definition.Variations;
import dev.hueproof.processor.read.ThemeType;
import dev.hueproof.token.Variation;
import java.util.Map;

/** Writes {@code AcmeVariation}: a constant for each media query and density. */
final class VariationEnum {
  private static final String ENUM =
      """
      /**
       * The media queries and densities of {@link {{theme}}}.
       */
      {{public}}enum {{class}} implements {{Variation}}<{{mode}}> {
      {{constants}};

        private final {{String}} variationName;

        private final {{String}} query;

        {{class}}({{String}} variationName, {{String}} query) {
          this.variationName = variationName;
          this.query = query;
        }

        @{{Override}}
        public {{String}} variationName() {
          return variationName;
        }

        @{{Override}}
        public {{String}} query() {
          return query;
        }
      }
      """;

  private VariationEnum() {}

  static JavaSource write(Variations variations, ThemeType type) {
    EnumConstants constants = new EnumConstants("  ");
    for (Variations.Named each : variations.entries()) {
      String query = each.query();
      constants.add(
          each.name(),
          query.isEmpty() ? "A density." : "Holds under " + TokenJavadoc.escape(query) + ".",
          StringLiterals.of(each.name()),
          StringLiterals.of(query));
    }
    SourceFile file = SourceFile.mentioningTheme(type, "Variation");
    Map<String, String> values = Map.of("constants", constants.text());
    return file.finish(file.fill(ENUM, values, Variation.class, String.class, Override.class));
  }
}
