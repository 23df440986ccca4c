package dev.hueproof.processor.imports.json;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.imports.common.FileMode;
import dev.hueproof.processor.imports.common.ImportJob;
import dev.hueproof.processor.imports.common.ImportRequest;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which tools arrange a file's tokens. */
class JsonDialectsTest {
  private static final String BRANDS =
      """
      {pine: {accent: {value: '#999'}}, fir: {accent: {value: '#036'}},
       day: {text: {value: '{accent}'}}, night: {text: {value: '#eee'}},
       $themes: [
        {group: 'Brand', name: 'Pine', selectedTokenSets: {pine: 'enabled', fir: 'disabled'}},
        {group: 'Brand', name: 'Fir', selectedTokenSets: {fir: 'Enabled'}},
        {group: 'Scheme', name: 'Light', selectedTokenSets: {day: 'enabled', pine: 'source'}},
        {group: 'Scheme', name: 'Dark', selectedTokenSets: {night: 'enabled', pine: 'source'}}],
       $metadata: {tokenSetOrder: ['fir', 'pine', 'day', 'night']}}""";

  private static final String FIGMA =
      """
      {status: 200, meta: {
       variableCollections: {
        c1: {id: 'c1', name: 'Scheme', defaultModeId: 'l', modes: [{modeId: 'd', name: 'Dark'}, {modeId: 'l', name: 'Light'}]},
        c2: {id: 'c2', name: 'Brand', defaultModeId: 'p', modes: [{modeId: 'f', name: 'Fir'}, {modeId: 'p', name: 'Pine'}]},
        c3: {id: 'c3', name: 'Size', defaultModeId: 's', modes: [{modeId: 's', name: 'Small'}, {modeId: 'b', name: 'Big'}]}},
       variables: {
        v1: {id: 'v1', name: 'text/main', variableCollectionId: 'c1', resolvedType: 'COLOR',
             valuesByMode: {l: {type: 'VARIABLE_ALIAS', id: 'v2'}, d: {r: 1, g: 1, b: 1, a: 0.2}}},
        v2: {id: 'v2', name: 'accent', variableCollectionId: 'c2', resolvedType: 'COLOR',
             valuesByMode: {p: {r: 0, g: 0.4, b: 0, a: 1}, f: {r: 0, g: 0, b: 1, a: 1}}},
        v3: {id: 'v3', name: 'gap', variableCollectionId: 'c3', resolvedType: 'FLOAT', scopes: ['GAP'],
             valuesByMode: {s: 4, b: 8}}}}}""";

  private static final String MATERIAL =
      """
      {description: 'Material Theme Builder export', seed: '#123', extendedColors: [{name: 'Sea', color: '#00f', harmonized: true}],
       schemes: {light: {primary: '#111'}, 'light-high-contrast': {primary: '#000'}, dark: {primary: '#eee'}},
       palettes: {primary: {'40': '#444'}}}""";

  private static List<FileMode> modes(String json) {
    ImportRequest request = Imported.request(Map.of("t.json", json), "t.json");
    return new JsonReader(new ImportJob(List.of(request), List.of(), new LinkedHashSet<>()))
        .modes(request, any -> false);
  }

  @Test
  void theThemesOfAGroupAreAlternatives() {
    Imported first = Imported.of(BRANDS);
    assertThat(first.tokens()).isEqualTo("accent=#999999; text=#999999/#eeeeee");
    assertThat(first.warning())
        .contains("Left out: Fir. State the choice with contexts = \"brand=Pine\"");
    Imported stated = Imported.of(BRANDS, "brand=fir");
    assertThat(stated.tokens()).isEqualTo("accent=#003366; text=#003366/#eeeeee");
    assertThat(stated.warning()).isEmpty();
    assertThat(Imported.of(BRANDS, "brand=fir", "Dark : Brand = Pine").tokens())
        .startsWith("accent=#003366/#999999");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      brand=fri       | modifier brand has no context "fri"
      brnd=fir        | Did you mean "brand"?
      drak:brand=fir  | is for mode drak, which the theme lacks
      brand           | is not modifier=context
      """)
  void aStatedContextThatMatchesNothingIsAnError(String stated, String message) {
    for (String json : List.of(BRANDS, FIGMA)) {
      assertThat(assertThrows(BadFileException.class, () -> Imported.of(json, stated)))
          .hasMessageThat()
          .contains(message);
    }
    assertThrows(BadFileException.class, () -> Imported.of("{a: '#111'}", stated));
  }

  @Test
  void anAuditCrossesTheModifiersThatChangeColours() {
    assertThat(modes(BRANDS).stream().map(FileMode::name))
        .containsExactly("pine-light", "pine-dark", "fir-light", "fir-dark")
        .inOrder();
    assertThat(modes(FIGMA)).hasSize(4);
    assertThat(modes(FIGMA).get(0))
        .isEqualTo(new FileMode("light-pine", List.of("scheme=Light", "brand=Pine", "size=Small")));
    assertThat(modes(MATERIAL)).hasSize(3);
    assertThat(modes("{a: {value: '#111', darkValue: '#222'}}").stream().map(FileMode::name))
        .containsExactly("light", "dark")
        .inOrder();
    assertThat(modes("{a: '#111'}")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {a: {x: '#111'}, b: {x: '#222', y: '#333'}, $themes: [{name: 'Main', selectedTokenSets: {a: 'enabled'}}]} | x=#111111 | y: its value is in set b, which no theme selects
      {a: {x: '#111'}, b: {x: '#222'}, $themes: []} | x=#222222 | x: its value in set a is overridden by set b
      {a: {x: '#111'}, $themes: [{name: 'Main', selectedTokenSets: {a: 'enabled', gone: 'source'}}]} | x=#111111 | the set "gone", which is not there
      {'light/c': {x: '#111'}, 'dark/c': {x: '#222'}, 'dark-high-contrast/c': {x: '#333'}, $themes: []} | x=#111111/#222222 | its value for dark-high-contrast
      {a: {x: '#111'}, b: {x: '#222'}, $themes: [{name: 'Oak Light', selectedTokenSets: {a: 'enabled'}}, {name: 'Oak Dark', selectedTokenSets: {b: 'enabled'}}]} | x=#111111/#222222 | {"light:theme=Oak Light", "dark:theme=Oak Dark"}
      {resolutionOrder: [{$ref: '#/sets/a', y: {$value: '#333'}}], sets: {a: {sources: [{x: '#111'}]}, b: {sources: []}}} | x=#111111; y=#333333 | sets.b: it is not in the resolutionOrder
      {variables: [{name: 'x', values: {m: '#111'}}], styles: [{color: '#222'}]} | x=#111111 | styles: it stands outside the variables
      {variables: [{name: 'x', values: {m: '#111'}}, {name: 'y'}]} | x=#111111 | y: it has no value
      {resolutionOrder: [{name: 'm', default: 'a', contexts: {a: [{x: '#111'}], b: [{x: '#222'}], c: [{$ref: 'gone.json'}]}}]} | x=#111111 | Left out: b, c.
      """)
  void namesWhatNoModeTakes(String json, String tokens, String warning) {
    assertThat(Imported.of(json).tokens()).isEqualTo(tokens);
    assertThat(Imported.of(json).warning()).contains(warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"t/$themes.json", "t/$metadata.json"})
  void aFolderIsReadFromEitherIndex(String index) {
    Map<String, String> files =
        Map.of(
            "t/$metadata.json", "{tokenSetOrder: ['core', 'mode/night']}",
            "t/$themes.json",
                "[{name: 'Light', selectedTokenSets: {core: 'enabled'}}, {name: 'Dark', selectedTokenSets: {core: 'source', 'mode/night': 'enabled'}}]",
            "t/core.json", "{page: {value: '#fff'}, ink: {value: '#111'}}",
            "t/mode/night.json", "{page: {value: '#000'}, ink: {soft: {value: '#222'}}}");
    Imported imported = Imported.of(Imported.request(files, index));
    assertThat(imported.tokens()).isEqualTo("ink=#111111; page=#ffffff/#000000");
    assertThat(imported.warning())
        .contains("t/mode/night.json:1: ink.soft: it has no value in mode light");
  }

  @Test
  void aFigmaAliasFollowsTheModeOfItsOwnCollection() {
    assertThat(Imported.of(FIGMA).tokens())
        .isEqualTo("accent=#006600; gap=4px; text-main=#006600/#ffffff33");
    assertThat(Imported.of(FIGMA).warning())
        .contains("accent: no mode of the theme takes its value for Fir");
    Imported stated = Imported.of(FIGMA, "brand=fir", "size=big");
    assertThat(stated.tokens()).isEqualTo("accent=#0000ff; gap=8px; text-main=#0000ff/#ffffff33");
    assertThat(stated.warning()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{name: 'C', modes: {'1:0': 'Light', '1:1': 'Dark'}, variables: [{id: 'v', name: 'a/b', type: 'COLOR', valuesByMode: {'1:0': {r: 1, g: 0, b: 0, a: 1}, '1:1': {type: 'VARIABLE_ALIAS', id: 'far'}}, resolvedValuesByMode: {'1:1': {resolvedValue: {r: 0, g: 0, b: 1, a: 1}}}}]}",
        "{collections: [{name: 'C', modes: [{name: 'Light mode', variables: [{name: 'a/b', type: 'color', value: '#F00'}]}, {name: 'Dark mode', variables: [{name: 'a/b', type: 'color', isAlias: true, value: {collection: 'P', name: 'blue'}}]}]}, {name: 'P', modes: [{name: 'Mode 1', variables: [{name: 'blue', type: 'color', value: '#00F'}]}]}]}",
        "{collections: [{name: 'C', modes: ['Light', 'Dark'], variables: [{name: 'a/b', type: 'COLOR', values: {Light: '#F00', Dark: '{c/d}'}}]}, {name: 'P', modes: ['Value'], variables: [{name: 'c/d', type: 'COLOR', values: {Value: '#00F'}}]}]}",
        "{collections: [{name: 'C', modes: ['Light', 'Dark'], variables: [{name: 'a/b', values: {Light: '#F00', Dark: {alias: 'P/c/d'}}}]}, {name: 'P', variables: [{name: 'c/d', values: {Value: '#00F'}}]}]}",
        "[{name: 'a/b', collection: 'C', mode: 'light', value: '#F00'}, {name: 'a/b', collection: 'C', mode: 'dark', value: '#00F'}]",
        "[{id: '1', name: 'a/b', valuesByMode: {Light: '#F00', Dark: '#00F'}}]",
        "[{C: {modes: {Light: {a: {b: {$value: '#F00'}}}, Dark: {a: {b: {$value: '{blue}'}}}}}}, {P: {modes: {Value: {blue: {$value: '#00F'}}}}}]"
      })
  void readsTheExportsOfFigmaPlugins(String json) {
    assertThat(Imported.of(json).warning()).isEmpty();
    assertThat(Imported.of(json).values()).containsEntry("a-b", List.of("#ff0000", "#0000ff"));
  }

  @Test
  void twoCollectionsMayHaveTheSameNameAndAnAliasMayCrossFiles() {
    Map<String, String> files =
        Map.of(
            "a.json",
                "{collections: [{name: 'P', variables: [{id: '1', name: 'x', values: {m: '#111'}}]}, {name: 'Q', variables: [{id: '2', name: 'x', values: {m: {id: '3'}}}]}]}",
            "b.json",
                "{name: 'R', variables: [{id: '3', name: 'y', valuesByMode: {Light: '#222', Dark: '#333'}}]}");
    assertThat(
            Imported.of(Imported.request(files, "a.json"), Imported.request(files, "b.json"))
                .tokens())
        .isEqualTo("p-x=#111111; q-x=#222222/#333333; y=#222222/#333333");
  }

  @Test
  void materialsSchemesAreModes() {
    assertThat(Imported.of(MATERIAL).tokens())
        .isEqualTo(
            "extended-colors-sea=#0000ff; palettes-primary-40=#444444; primary=#111111/#eeeeee; seed=#112233");
    assertThat(Imported.of(MATERIAL).warning()).contains("its value for light-high-contrast");
    Imported stated = Imported.of(MATERIAL, "light:scheme=light-high-contrast", "dark:scheme=dark");
    assertThat(stated.tokens()).contains("primary=#000000/#eeeeee");
    assertThat(stated.warning()).isEmpty();
  }

  @Test
  void aThemeThatRefersToOneModesValueByPathGetsThatToken() {
    Map<String, String> files =
        Map.of(
            "m.json",
            MATERIAL,
            "s.json",
            "{a: {sets: {light: {value: '#111'}, dark: {value: '#222'}}}}");
    assertThat(
            Imported.of(
                    Imported.request(files, "m.json").referredToAs(Set.of("schemes-dark-primary")))
                .tokens())
        .contains("schemes-dark-primary=#eeeeee");
    assertThat(
            Imported.of(Imported.request(files, "s.json").referredToAs(Set.of("a-sets-dark")))
                .tokens())
        .isEqualTo("a-sets-dark=#222222; a-sets-light=#111111");
  }

  @Test
  void aGroupThatRefersToAnotherFileIsNoSet() {
    Map<String, String> files =
        Map.of(
            "a.json",
            "{fill: {soft: '#111', strong: '#222'}}",
            "b.json",
            "{badge: {fill: {soft: {$value: '{fill.soft}'}}}}");
    assertThat(
            Imported.of(Imported.request(files, "a.json"), Imported.request(files, "b.json"))
                .tokens())
        .isEqualTo("badge-fill-soft=#111111; fill-soft=#111111; fill-strong=#222222");
  }

  @Test
  void whatHasLightAndDarkIsSwitchedTogether() {
    String resolver =
        "{resolutionOrder: [{a: {value: '#111', darkValue: '#222'}}, {name: 'theme', contexts: {light: [{b: '#333'}], dark: [{b: '#444'}]}}]}";
    assertThat(Imported.of(resolver, "theme=dark").tokens()).isEqualTo("a=#222222; b=#444444");
    String variable =
        "{name: '%s', variables: [{name: '%<s', values: {Light: '#111', Dark: '#222'}}]}";
    String figma =
        "{collections: [" + variable.formatted("a") + ", " + variable.formatted("b") + "]}";
    for (String json : List.of(resolver, figma)) {
      assertThat(modes(json).stream().map(FileMode::name)).containsExactly("light", "dark");
    }
  }
}
