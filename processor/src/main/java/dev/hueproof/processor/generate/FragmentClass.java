package dev.hueproof.processor.generate;

import dev.hueproof.processor.read.ReadFragment;
import dev.hueproof.theme.ThemeFragment;
import java.util.List;
import java.util.Map;

/** Writes {@code SaleFragment}, which hands a fragment to the runtime. */
final class FragmentClass {
  private static final String CLASS =
      """
      /**
       * The overrides of {@code {{interface}}}, for one part of a window or a page.
       */
      {{public}}final class {{class}} {
        private static final {{ThemeFragment}} fragment = {{ThemeFragment}}.compiled(\
      {{name}}, {{selector}}, {{List}}.of({{themes}}), \
      theme -> {{class}}.class.getResource({{stored}} + theme + ".hueproof"));

        private {{class}}() {
        }

        /**
         * {@return the fragment}
         */
        public static {{ThemeFragment}} get() {
          return fragment;
        }
      }
      """;

  private FragmentClass() {}

  static JavaSource write(ReadFragment fragment, List<String> themes) {
    SourceFile file = new SourceFile(fragment.type(), "Fragment", List.of());
    Map<String, String> values =
        Map.of(
            "interface", fragment.type().simpleName(),
            "name", StringLiterals.of(fragment.name()),
            "selector", StringLiterals.of(fragment.selector()),
            "themes", String.join(", ", themes.stream().map(StringLiterals::of).toList()),
            "stored", StringLiterals.of("/" + fragment.type().storedStem() + "."));
    return file.finish(file.fill(CLASS, values, ThemeFragment.class, List.class));
  }
}
