package dev.hueproof.processor.imports;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.ImportRoot;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImporterTest {
  @TempDir Path folder;

  private ImportedTokens read(String name, String text, String... contexts) throws IOException {
    Files.writeString(folder.resolve(name), text);
    TextFile file = TextFile.find(ImportRoot.of(folder), "", name).orElseThrow();
    return TokenImporter.read(
        List.of(new ImportRequest(file, "", "", List.of(contexts), List.of())),
        List.of("light", "dark"),
        Set.of());
  }

  /** Each token as the engine solves it, with its dark value if that differs. */
  private static String solved(ImportedTokens imported) {
    ThemeSource source =
        new ThemeSource("T", "", List.of(new Declaration("Theme", Map.of())), imported.methods());
    SolvedTheme solved = Engine.solve(Definer.define(source));
    assertThat(solved.problems()).isEmpty();
    ProvenTheme<ThemeMode> theme = ProvenTheme.of(source, solved);
    return theme.tokens().stream()
        .map(
            token ->
                token
                    + "="
                    + theme.modes().stream()
                        .map(mode -> ValueType.source(token.in(mode)))
                        .distinct()
                        .collect(Collectors.joining("/")))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {c: {$type: 'color', $root: {$value: '#F00'}, x: {$value: '{c.$root}', alpha: 0.5}, /* z */},} | c=#ff0000; c-x=#ff000080
      {a: {$value: {colorSpace: 'oklch', components: [1, 0, 'none']}}, b: {$value: {colorSpace: 'hwb', components: [120, 0, 0], alpha: 0.2}}} | a=#ffffff; b=#00ff0033
      {a: {$type: 'color', $value: {colorSpace: 'srgb', components: [0, 0.4, 1]}}, b: {$ref: '#/a'}, n: {$type: 'number', $value: {$ref: '#/b/$value/components/1'}}} | a=#0066ff; b=#0066ff; n=0.4
      {base: {$type: 'dimension', s: {$value: '1px'}, m: {$value: 2}}, big: {$extends: '{base}', m: {$value: {value: 3, unit: 'dp'}}}} | base-s=1px; base-m=2px; big-s=1px; big-m=3px
      {color: {red: {value: 'red', comment: 'x'}, alias: {value: '{color.red.value}'}}, size: {'-1': {value: '-1rem'}, '1': {value: '1rem'}}} | color-red=#ff0000; color-alias=#ff0000; size-minus-1=-1rem; size-1=1rem
      {core: {ink: {value: '#000', type: 'color'}, u: {value: '4', type: 'spacing'}}, light: {t: {value: 'rgba({ink}, 0.4)', type: 'color'}}, dark: {t: {value: '#fff', type: 'color'}}} | ink=#000000; t=#00000066/#ffffff; u=4px
      {a: {x: {value: 1, type: 'opacity'}}, b: {x: {value: '50%', type: 'opacity'}}, $themes: [{name: 'Light', selectedTokenSets: {a: 'enabled'}}, {name: 'Dark', selectedTokenSets: {b: 'source'}}]} | x=1/0.5
      {global: {h: {type: 'typography', value: {fontFamily: 'Open Sans', fontWeight: 'Semi Bold Italic', fontSize: '20', lineHeight: '30', letterSpacing: '-5%'}}}} | h=italic 600 20px/1.5 "Open Sans"; letter-spacing: -0.05em
      {s: {type: 'boxShadow', value: {x: 1, y: '2', blur: 3, spread: 0, color: '#0003', type: 'innerShadow'}}} | s=inset 1px 2px 3px 0px #00000033
      {l: {$type: 'strokeStyle', $value: 'dotted'}, b: {$type: 'border', $value: {color: 'red', width: '1px', style: '{l}'}}} | l=dotted; b=1px dotted #ff0000
      {t: {$type: 'transition', $value: {duration: {value: 1, unit: 's'}, delay: '5ms', timingFunction: [0, 0, 1, 1]}}} | t=1000ms cubic-bezier(0, 0, 1, 1) 5ms
      {g: {$type: 'gradient', $value: [{color: 'red', position: 0}, {color: 'blue', position: 7}]}} | g=linear-gradient(180deg, #ff0000 0%, #0000ff 100%)
      {resolutionOrder: [{name: 'm', type: 'modifier', contexts: {Dark: [{n: {$value: 2}}], light: [{n: {$value: 1}}]}}]} | n=1/2
      """)
  void readsJson(String json, String tokens) throws IOException {
    ImportedTokens imported = read("t.json", json);
    assertThat(imported.warning()).isEmpty();
    assertThat(solved(imported)).isEqualTo(tokens);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      @layer base { :root { --a: 0 100% 50%; --b: hsl(var(--a) / 0.2) } .dark { --a: 0 0% 100% } } | a=#ff0000/#ffffff; b=#ff000033/#ffffff33
      @custom-variant dark (&:is(.dark *)); @theme inline { --sm: calc(var(--r) - 4px) } :root { --r: 1rem !important; a:hover { x: y } } | sm=12px; r=1rem
      :root { --h: 0; --a: hsl(var(--h) 100% 50%); --b: color-mix(in srgb, var(--a) 25%, blue); --c: var(--no, 10 20 30) } | a=#ff0000; b=#4000bf; c=#0a141e; h=0
      :ROOT { /* ; } */ --font: "a;b", serif; @media (prefers-color-scheme: dark) { --font: Inter } } | font="a\\3b b", serif/"Inter"
      html { --s: 0 1px 2px rgb(0 0 0 / 20%); --w: 50%; --font-weight: 600 } [data-theme='dark'] { --w: 2em } | s=0px 1px 2px 0px #00000033; w=50%/2em; font-weight=600
      """)
  void readsCss(String css, String tokens) throws IOException {
    ImportedTokens imported = read("t.CSS", css);
    assertThat(imported.warning()).isEmpty();
    assertThat(solved(imported)).isEqualTo(tokens);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      t.json | {a: {$type: 'string', $value: 'red'}}                 | t.json:1: a: the type string has no counterpart
      t.json | {a: {$value: '{b}'}, b: {$value: '{a}'}}              | a -> b -> a is a cycle
      t.json | {a: {$value: '{nothing}'}}                            | it refers to nothing, which is not there
      t.json | {a: {$type: 'color', $value: '#12345'}}               | 5 digits
      t.json | {'a b': {$value: 1}, aB: {$value: 2}}                 | aB is named a-b-alt1, as a b has its name
      t.json | {a: {$value: {$ref: '#/a/$value/x'}}}                 | cycle
      t.css  | .dark { --a: red } :root { --b: var(--a, blue) }      | a: it has no value in mode light
      t.css  | :root { --a: 1px } @media (width > 1px) { :root { --a: 2px } } | its value under @media (width > 1px) :root is for no mode
      t.css  | :root { --a: url(data:a;b); --z: {a:b}; --after: 1px } | imported 1 tokens and skipped 2
      """)
  void skipsWithAReason(String name, String text, String reason) throws IOException {
    ImportedTokens imported = read(name, text);
    assertThat(imported.warning().orElseThrow().replace("five", "5")).contains(reason);
    solved(imported);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      t.json | {~a: {~                                               | t.json:3: Unexpected end-of-input
      t.json | []                                                    | is a JSON object
      t.json | {a: {$extends: '{b}'}, b: {$extends: '{a}'}}          | leads to a cycle
      t.json | {a: {b: {$extends: '{a}'}}}                           | more than 32 deep
      t.json | {resolutionOrder: [{$ref: '../outside.json'}]}        | outside the import roots
      t.json | {resolutionOrder: [{$ref: 'https://tokens.invalid/t.json'}]} | nothing is fetched
      t.json | {resolutionOrder: [{$ref: 'gone.json'}]}              | there is no file "gone.json"
      t.json | {resolutionOrder: [{$ref: '#/sets/a'}], sets: {a: {sources: [{$ref: '#/sets/a'}]}}} | in a cycle
      t.css  | :root {~ --a: rgb(1 2 3;~}                            | t.css:2: this ( is never closed
      t.css  | --a: red;                                             | must stand in a rule
      """)
  void refusesWithThePlace(String name, String text, String message) {
    assertThat(assertThrows(BadFileException.class, () -> read(name, text.replace('~', '\n'))))
        .hasMessageThat()
        .contains(message);
  }

  @Test
  void aStatedContextOutranksTheModesName() throws IOException {
    String resolver =
        "{resolutionOrder: [{name: 'm', contexts: {a: [{n: {$value: 1}}], b: [{n: {$value: 2}}]}}]}";
    assertThat(read("r.json", resolver).notes()).hasSize(1);
    assertThat(solved(read("r.json", resolver, "m=a", "dark:m=b"))).isEqualTo("n=1/2");
    assertThrows(BadFileException.class, () -> read("r.json", resolver, "m=c"));
    assertThrows(BadFileException.class, () -> read("r.json", resolver, "x=a"));
  }

  @Test
  void aReferenceFindsItsOwnTokenAmongLookalikes() throws IOException {
    assertThat(solved(read("t.json", "{'a b': {$value: 1}, aB: {$value: 2}, c: {$value: '{aB}'}}")))
        .endsWith("c=2");
    List<ImportRequest> brands = new ArrayList<>();
    for (String brand : List.of("red", "blue")) {
      TextFile file =
          new TextFile(
              ImportRoot.of(folder),
              brand + ".json",
              "{a: {$value: '" + brand + "'}, b: {$value: '{a}'}}");
      brands.add(new ImportRequest(file, "", brand, List.of(), List.of()));
    }
    assertThat(solved(TokenImporter.read(brands, List.of("light", "dark"), Set.of())))
        .isEqualTo("red-a=#ff0000; red-b=#ff0000; blue-a=#0000ff; blue-b=#0000ff");
  }

  @Test
  void aLinkCannotLeaveTheRoot(@TempDir Path elsewhere) throws IOException {
    Files.createSymbolicLink(
        folder.resolve("link.json"), Files.writeString(elsewhere.resolve("own.json"), "{}"));
    assertThat(
            assertThrows(
                BadFileException.class,
                () -> read("r.json", "{resolutionOrder: [{$ref: 'link.json'}]}")))
        .hasMessageThat()
        .contains("a link that leaves");
  }

  @Test
  void groupsThatDoubleAtEveryStepAreRefusedEarly() {
    StringBuilder json = new StringBuilder("{g0: {x: {$value: 1}}");
    for (int i = 1; i < 28; i++) {
      json.append(", g%d: {a: {$extends: '{g%d}'}, b: {$extends: '{g%<d}'}}".formatted(i, i - 1));
    }
    assertThat(assertThrows(BadFileException.class, () -> read("t.json", json + "}")))
        .hasMessageThat()
        .contains("100000 tokens");
  }

  @Test
  void lookalikesKeepTheirNamesInEachModesFile() {
    ImportRoot root = path -> Optional.empty();
    TextFile light =
        new TextFile(root, "light.json", "{'a b': {$value: '#111'}, aB: {$value: '#222'}}");
    TextFile dark =
        new TextFile(root, "dark.json", "{aB: {$value: '#444'}, 'a b': {$value: '#333'}}");
    List<ImportRequest> requests =
        List.of(
            new ImportRequest(light, "light", "", List.of(), List.of()),
            new ImportRequest(dark, "dark", "", List.of(), List.of()));
    assertThat(solved(TokenImporter.read(requests, List.of("light", "dark"), Set.of())))
        .isEqualTo("a-b=#111111/#333333; a-b-alt1=#222222/#444444");
  }
}
