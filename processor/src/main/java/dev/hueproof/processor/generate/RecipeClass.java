package dev.hueproof.processor.generate;

import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.processor.read.ThemeType;
import dev.hueproof.text.Names;
import dev.hueproof.token.RecipeTable;
import dev.hueproof.token.SlotStyle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes {@code AcmeButton}: an immutable choice of options, with an enum for each variant. */
final class RecipeClass {
  private static final String CLASS =
      """
      /**
       * The recipe {{recipe}} of {@link {{theme}}}, with an option for each variant.
       */
      {{public}}final class {{class}} {
        /**
         * Every variant at its default.
         */
        public static final {{class}} DEFAULT = new {{class}}({{RecipeTable}}.of(\
      {{css-class}}, {{tokens}}.theme()::find, {{defaults-and-rules}}));

        private final {{RecipeTable}}<{{mode}}> table;

        private {{class}}({{RecipeTable}}<{{mode}}> table) {
          this.table = table;
        }
      {{with-methods}}
        /**
         * {@return the style of the outermost part}
         */
        public {{SlotStyle}}<{{mode}}> root() {
          return slot(Slot.ROOT);
        }

        /**
         * {@return the style of a part}
         *
         * @param slot the part
         */
        public {{SlotStyle}}<{{mode}}> slot(Slot slot) {
          return table.slot(slot.id);
        }
      {{enums}}}
      """;

  private static final String WITH_METHOD =
      """

        /**
         * {@return the same choice with another {{variant}}}
         *
         * @param option the new one
         */
        public {{class}} with({{enum}} option) {
          return new {{class}}(table.with("{{variant}}", option.id));
        }
      """;

  private static final String ENUM =
      """

        /**
         * {{javadoc}}
         */
        public enum {{enum}} {
      {{constants}};

          private final {{String}} id;

          {{enum}}({{String}} id) {
            this.id = id;
          }
        }
      """;

  private RecipeClass() {}

  static JavaSource write(RecipeDefinition recipe, SolvedTheme theme, ThemeType type) {
    List<String> localNames = new ArrayList<>(List.of(type.simpleNames().get(0), "Slot"));
    Map<String, String> enumNames = enumNames(recipe, type);
    localNames.addAll(enumNames.values());
    SourceFile file = new SourceFile(type, Names.type(recipe.name()), localNames);

    StringBuilder withMethods = new StringBuilder();
    StringBuilder enums = new StringBuilder();
    recipe
        .variants()
        .forEach(
            (variant, options) -> {
              String name = Objects.requireNonNull(enumNames.get(variant));
              withMethods.append(file.fill(WITH_METHOD, Map.of("variant", variant, "enum", name)));
              enums.append(nestedEnum(file, name, "The options of " + variant + ".", options));
            });
    enums.append(nestedEnum(file, "Slot", "The parts of the component.", recipe.slots().keySet()));

    Map<String, String> values =
        Map.of(
            "recipe", recipe.name(),
            "css-class", StringLiterals.of(theme.definition().classPrefix() + recipe.name()),
            "defaults-and-rules", defaultsAndRules(recipe),
            "with-methods", withMethods.toString(),
            "enums", enums.toString());
    return file.finish(file.fill(CLASS, values, RecipeTable.class, SlotStyle.class));
  }

  /** Names each variant's enum, with "Option" at the end where Java would refuse the plain name. */
  private static Map<String, String> enumNames(RecipeDefinition recipe, ThemeType type) {
    Set<String> taken =
        new HashSet<>(List.of("Slot", type.simpleName() + Names.type(recipe.name())));
    if (type.packageName().isEmpty()) {
      // These cannot be told from a nested type by their package.
      taken.addAll(List.of(type.simpleName() + "Mode", type.simpleName() + "Tokens"));
    }
    Map<String, String> names = new LinkedHashMap<>();
    for (String variant : recipe.variants().keySet()) {
      String name = Names.type(variant);
      while (!taken.add(name)) {
        name += "Option";
      }
      names.put(variant, name);
    }
    return names;
  }

  /** The string arguments that {@link RecipeTable#of} parses at run time. */
  private static String defaultsAndRules(RecipeDefinition recipe) {
    List<String> arguments = new ArrayList<>();
    arguments.add(assignments(recipe.variants(), options -> options.get(0)));
    for (RecipeDefinition.Rule rule : recipe.rules()) {
      String when = assignments(rule.when(), option -> option);
      String style = assignments(rule.style(), RecipeDefinition::tokenOf);
      arguments.add(String.join("\t", rule.slot(), when, style));
    }
    return arguments.stream().map(StringLiterals::of).collect(Collectors.joining(",\n  "));
  }

  /** Writes a map as {@code a=1 b=2}. */
  private static <V> String assignments(Map<String, V> map, Function<V, String> text) {
    return map.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + text.apply(entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  private static String nestedEnum(
      SourceFile file, String name, String javadoc, Collection<String> ids) {
    EnumConstants constants = new EnumConstants("    ");
    ids.forEach(id -> constants.add(id, Names.words(id) + ".", StringLiterals.of(id)));
    Map<String, String> values =
        Map.of("enum", name, "javadoc", javadoc, "constants", constants.text());
    return file.fill(ENUM, values, String.class);
  }
}
