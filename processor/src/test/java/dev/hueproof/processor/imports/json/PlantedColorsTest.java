package dev.hueproof.processor.imports.json;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Plants colours, each with a value of its own, all over generated documents. Every one must be
 * imported under its name and in its mode, or else the warning must name its token.
 */
class PlantedColorsTest {
  private static final List<String> LIGHT = List.of("light");
  private static final List<String> DARK = List.of("dark");
  private static final List<String> NOWHERE = List.of();

  /** A colour that belongs in these modes of the theme. If there are none, it must be reported. */
  private record Plant(String path, String hex, List<String> modes) {}

  private final List<Plant> plants = new ArrayList<>();
  private final Random random = new Random(16);
  private int names;

  @Test
  void everyColourIsImportedRightOrReported() {
    for (int round = 0; round < 360; round++) {
      plants.clear();
      String json =
          switch (round % 6) {
            case 0, 1 -> group("", 0);
            case 2 -> tokensStudio();
            case 3 -> figma();
            case 4 -> material();
            default -> resolver();
          };
      Imported imported = Imported.of(json);
      for (Plant plant : plants) {
        String context = plant + " in " + json + "\n" + imported;
        for (String mode : plant.modes) {
          List<String> values =
              imported
                  .values()
                  .getOrDefault(plant.path.replaceAll("\\.\\$?", "-"), List.of("", ""));
          assertWithMessage(context)
              .that(values.get(Imported.MODES.indexOf(mode)))
              .isEqualTo(plant.hex);
        }
        if (plant.modes.isEmpty()) {
          assertWithMessage(context)
              .that(imported.warning())
              .containsMatch("[ .\"]" + Pattern.quote(plant.path) + "([:,\"\n]|$)");
          assertWithMessage(context).that(imported.tokens()).doesNotContain(plant.hex);
        }
      }
    }
  }

  private String name() {
    return "n" + names++;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The red channel tells a document's plants apart. */
  private int[] plant(String path, List<String> modes) {
    int[] rgb = {2 + plants.size(), random.nextInt(256), random.nextInt(256)};
    plants.add(new Plant(path, "#%02x%02x%02x".formatted(rgb[0], rgb[1], rgb[2]), modes));
    return rgb;
  }

  private String hex(String path, List<String> modes) {
    plant(path, modes);
    return "'" + plants.get(plants.size() - 1).hex + "'";
  }

  private String color(String path, List<String> modes) {
    int[] c = plant(path, modes);
    return switch (random.nextInt(5)) {
      case 0 -> "'#%02X%02X%02X'".formatted(c[0], c[1], c[2]);
      case 1 -> "'rgb(" + c[0] + ", " + c[1] + ", " + c[2] + ")'";
      case 2 -> "{r: " + c[0] + ", g: " + c[1] + ", b: " + c[2] + "}";
      case 3 -> fractions("{r: %f, g: %f, b: %f, a: 1}", c);
      default -> fractions("{colorSpace: 'srgb', components: [%f, %f, %f]}", c);
    };
  }

  private static String fractions(String format, int[] c) {
    return String.format(Locale.ROOT, format, c[0] / 255.0, c[1] / 255.0, c[2] / 255.0);
  }

  private String group(String start, int depth) {
    StringJoiner members = new StringJoiner(", ", "{", "}");
    for (int i = random.nextInt(3); i >= 0; i--) {
      String key = name();
      String path = start + key;
      switch (random.nextInt(depth < 2 ? 8 : 6)) {
        case 0 -> members.add(key + ": " + hex(path, Imported.MODES));
        case 1 ->
            members
                .add(key + ": " + hex(path, NOWHERE))
                .add(key + ": " + hex(path, Imported.MODES));
        case 6 -> members.add(key + ": " + group(path + ".", depth + 1));
        case 7 ->
            members.add(
                key
                    + ": {$extensions: {x: ["
                    + color(path, NOWHERE)
                    + "]}, $default: "
                    + token(path + ".$default", 2)
                    + "}");
        default -> members.add(key + ": " + token(path, depth));
      }
    }
    return members.toString();
  }

  private String token(String path, int depth) {
    Function<List<String>, String> color = modes -> color(path, modes);
    String value = any(List.of("$value: ", "value: "));
    List<String> members = new ArrayList<>();
    List<String> extensions = new ArrayList<>();
    switch (random.nextInt(7)) {
      case 0 -> members.add(value + color.apply(LIGHT) + ", darkValue: " + color.apply(DARK));
      case 1 ->
          members.add(
              "$value: {light: "
                  + color.apply(LIGHT)
                  + ", dark: "
                  + color.apply(DARK)
                  + ", dim: "
                  + color.apply(NOWHERE)
                  + "}");
      case 2 -> members.add("sets: " + byMode(modes -> "{value: " + hex(path, modes) + "}"));
      case 3 -> {
        members.add(value + color.apply(NOWHERE));
        extensions.add(
            any(List.of("mode: ", "modes: ", "'org.primer.overrides': ")) + byMode(color));
      }
      case 4 -> {
        members.add(value + color.apply(LIGHT));
        extensions.add("'com.acme': {modes: {dark: {$value: " + color.apply(DARK) + "}}}");
      }
      default -> members.add(value + color.apply(Imported.MODES));
    }
    if (random.nextInt(4) == 0) {
      extensions.add(
          name()
              + ": "
              + any(List.of("%s", "[%s]", "{a: {b: %s}}")).formatted(color.apply(NOWHERE)));
    }
    if (random.nextInt(4) == 0) {
      members.add(
          name() + ": " + any(List.of("%s", "[%s]", "{a: %s}")).formatted(color.apply(NOWHERE)));
    }
    if (depth < 2 && random.nextInt(4) == 0) {
      String child = name();
      members.add(child + ": " + token(path + "." + child, depth + 1));
    }
    members.add("$type: 'color', $extensions: {" + String.join(", ", extensions) + "}");
    Collections.shuffle(members, random);
    return "{" + String.join(", ", members) + "}";
  }

  /** Light, dark and perhaps a mode that the theme lacks, in any order. */
  private List<String> modeNames() {
    List<String> modes = new ArrayList<>(Imported.MODES);
    modes.addAll(any(List.of(NOWHERE, List.of("sepia"), List.of("dark-high-contrast"))));
    Collections.shuffle(modes, random);
    return modes;
  }

  private static List<String> only(String mode) {
    return Imported.MODES.contains(mode) ? List.of(mode) : NOWHERE;
  }

  private String byMode(Function<List<String>, String> value) {
    return join(modeNames(), mode -> "'" + mode + "': " + value.apply(only(mode)), "{}");
  }

  private static <T> String join(List<T> items, Function<T, String> item, String brackets) {
    return items.stream()
        .map(item)
        .collect(Collectors.joining(", ", brackets.substring(0, 1), brackets.substring(1)));
  }

  private List<String> someNames() {
    return IntStream.rangeClosed(0, random.nextInt(3)).mapToObj(i -> name()).toList();
  }

  private String set(List<String> paths, List<String> modes) {
    return join(paths, path -> path + ": {type: 'color', value: " + color(path, modes) + "}", "{}");
  }

  private String tokensStudio() {
    List<String> sets =
        new ArrayList<>(List.of("core: " + group("", 1), "draft: " + set(someNames(), NOWHERE)));
    List<String> themes = new ArrayList<>();
    List<String> ofBrand = someNames();
    List<String> ofScheme = someNames();
    String theme =
        "{group: '%s', name: '%s', selectedTokenSets: {core: 'source', '%<s': 'enabled'}}";
    for (String brand : someNames()) {
      sets.add(brand + ": " + set(ofBrand, themes.isEmpty() ? Imported.MODES : NOWHERE));
      themes.add(theme.formatted("Brand", brand));
    }
    for (String mode : modeNames()) {
      sets.add("'" + mode + "': " + set(ofScheme, only(mode)));
      themes.add(theme.formatted("Scheme", mode));
    }
    sets.add("$themes: " + themes);
    Collections.shuffle(sets, random);
    return join(sets, set -> set, "{}");
  }

  private String figma() {
    List<String> schemes = modeNames();
    List<String> brands = someNames();
    String brand = any(brands);
    String collection = "{id: '%s', name: '%<s', defaultModeId: '%s', modes: %s}";
    Function<String, String> mode = name -> "{modeId: '%s', name: '%<s'}".formatted(name);
    String variable =
        "%s: {id: '%<s', name: 'ui/%<s', resolvedType: 'COLOR', variableCollectionId: '%s', valuesByMode: %s}";
    List<String> variables = new ArrayList<>();
    for (String name : someNames()) {
      Function<String, String> value =
          each ->
              "'"
                  + each
                  + "': "
                  + fractions("{r: %f, g: %f, b: %f}", plant("ui." + name, only(each)));
      variables.add(variable.formatted(name, "scheme", join(schemes, value, "{}")));
    }
    for (String name : someNames()) {
      Function<String, String> value =
          each -> each + ": " + color("ui." + name, each.equals(brand) ? Imported.MODES : NOWHERE);
      variables.add(variable.formatted(name, "brand", join(brands, value, "{}")));
    }
    return "{meta: {variableCollections: {scheme: %s, brand: %s}, variables: %s}}"
        .formatted(
            collection.formatted("scheme", any(schemes), join(schemes, mode, "[]")),
            collection.formatted("brand", brand, join(brands, mode, "[]")),
            join(variables, each -> each, "{}"));
  }

  private String material() {
    String role = name();
    return "{seed: %s, palettes: %s, schemes: %s}"
        .formatted(
            hex("seed", Imported.MODES),
            group("palettes.", 1),
            byMode(
                modes ->
                    "{primary: "
                        + hex("primary", modes)
                        + ", "
                        + role
                        + ": "
                        + hex(role, modes)
                        + "}"));
  }

  private String resolver() {
    List<String> paths = someNames();
    return "{resolutionOrder: [{sources: [%s]}, {name: 'theme', contexts: %s}]}"
        .formatted(group("", 1), byMode(modes -> "[" + set(paths, modes) + "]"));
  }
}
