package dev.hueproof.processor.imports;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.cli.Run;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.ImportRoot;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.ImportedTokens.Skipped;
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
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cascade itself is compared with Chromium's in {@code it/imports/cascade.test.js}. */
class StylesheetImportTest {
  private static final String TWO_DARK_BLOCKS =
      """
      :root { --background: #fff; --foreground: #000; }
      [data-theme=dark] { --background: #000; --foreground: #ddd; }
      @media (prefers-color-scheme: dark) { :root:not([data-theme]) { --background: #000; --foreground: #222; } }
      """;

  @TempDir Path folder;

  private ImportRequest request(String name, String css, String mode, String... contexts) {
    return new ImportRequest(
        new TextFile(ImportRoot.of(folder), name, css), mode, "", List.of(contexts), List.of());
  }

  private static ImportedTokens read(ImportRequest... requests) {
    return TokenImporter.read(List.of(requests), List.of("light", "dark"), Set.of());
  }

  private ImportedTokens read(String css, String... contexts) {
    return read(request("t.css", css, "", contexts));
  }

  /** Each token in the order of the names, with its dark value if that differs. */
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
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      :root { --a: #999 !important } :root { --a: #111 } | a=#999999
      :root { --a: #999 } @layer base { :root { --a: #111 } } | a=#999999
      @layer x, y; @layer y { html { --a: #111; --b: #111 !important } } @layer x { :root { --a: #222; --b: #222 !important } } | a=#111111 b=#222222
      @layer { :root { --a: #111 } } @layer { html { --a: #222 } } :root { --a: revert-layer } | a=#222222
      :root { --a: #fff } :host, .ui-theme-dark { --a: #000 } | a=#ffffff/#000000
      :host { --a: #fff } :host(.dark) { --a: #000 } | a=#ffffff/#000000
      :root { --a: #111 } :host { --a: #222; --b: #333 } | a=#111111 b=#333333
      :root { --a: #000 } :root:not(.dark) { --a: #fff } | a=#ffffff/#000000
      :root { --a: #000 } .light { --a: #fff } | a=#ffffff/#000000
      :root { --a: #fff; &:where(.dark, .dark *) { --a: #000 } } | a=#ffffff/#000000
      :root { --a: #fff; --b: var(--a) } body.dark { --a: #000 } | a=#ffffff/#000000 b=#ffffff
      body { --a: #fff } .dark { --a: #000 } | a=#ffffff/#000000
      :root { --a: #fff; --b: #fff } .dark { --a: #000 } [data-bs-theme=dark] { --b: #111 } | a=#ffffff/#000000 b=#ffffff/#111111
      [data-color-mode=light][data-light-theme=light] { --a: #fff } [data-color-mode=dark][data-dark-theme=dark] { --a: #000 } | a=#ffffff/#000000
      html[data-mode=dark][data-theme~="dark:light"], html[data-mode=light][data-theme~="light:light"] { --a: #fff } html[data-mode=light][data-theme~="light:dark"], html[data-mode=dark][data-theme~="dark:dark"] { --a: #000 } | a=#ffffff/#000000
      :root { --a: light-dark(#fff, #000); --b: color-mix(in srgb, var(--a), #888) } | a=#ffffff/#000000 b=#c4c4c4/#444444
      :root { color-scheme: only light; --a: light-dark(#fff, #000) } | a=#ffffff
      :root { --a: light-dark(#fff, #000) } .dark { color-scheme: dark } | a=#ffffff/#000000
      :root { --a: #111 } @supports (color: color-mix(in lab, red, red)) { :root { --a: #222 } } | a=#222222
      @property --a { syntax: "<color>"; inherits: true; initial-value: #123 } .dark { --a: #000 } | a=#112233/#000000
      :root { --a: #111; --b: var(--a) } .dark { --a: var(--b); --b: #222 } | a=#111111/#222222 b=#111111/#222222
      :root { --a: #111 } @theme { --a: #222; --b: #222 } @theme default { --b: #333 } | a=#111111 b=#222222
      @theme { --color-old: #111; --size: 1px } @theme { --color-*: initial; --color-new: #222 } | color-new=#222222 size=1px
      :root { --a: #fff; @variant dark { --a: #000 } } | a=#ffffff/#000000
      :root { --ch: 200 50 40; --sea: hsl(var(--ch)) } | ch=#337799 sea=#337799
      :root { --ch: 200 50 40; --x: var(--ch); --y: rgb(var(--ch)); --z: hsl(var(--x)) } | ch=#c83228 x=#337799 y=#c83228 z=#337799
      :root { --p: 100% 0 0 } .button { color: oklch(var(--p) / 0.5) } | p=#ffffff
      :root { --a /* ink */ : #111 } | a=#111111
      """)
  void readsWhatABrowserComputes(String css, String tokens) {
    ImportedTokens imported = read(css);
    assertThat(imported.warning()).isEmpty();
    assertThat(solved(imported)).isEqualTo(tokens);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [data-scheme=light][data-skin=plain] { --a: #fff } | a=#ffffff | for mode dark, so it takes [data-scheme=light][data-skin=plain]
      .dark { --a: #000 } | a=#000000 | for mode light, so it takes .dark
      :root { --a: #fff } [data-theme=sea] { --a: #000 } | a=#ffffff | no rule is for mode dark, so it has the values of light
      :root { --a: #fff } .brand.dark { --a: #000 } | a=#ffffff | no rule is for mode dark
      :root { --a: #fff } .x-theme-dark-beta { --a: #000 } | a=#ffffff/#000000 | so it takes .x-theme-dark-beta
      :root { --n: 1 } .x--day { --a: #fff; --b: 1; --c: 1 } .x--night { color-scheme: dark; --a: #000; --b: 1; --c: 1 } | a=#ffffff/#000000 b=1 c=1 n=1 | so it takes .x--night
      .dark { --a: #000 } :root { --a: #fff } | a=#ffffff | the rules for mode dark change nothing, as :root at t.css:1 overrides them
      :root { --a: #fff } :root, :-moz-any(a) { --a: #000 } | a=#ffffff | :-moz-any(a) is for no mode
      :root { --a: #fff } @media (color-gamut: p3) { :root { --a: #000 } } | a=#ffffff | (color-gamut: p3) :root is for no mode
      :root { --a: initial; --b: var(--a, #111) } | b=#111111 | a: it is initial, which leaves it no value
      :root { --a: var(--b, red); --b: var(--a, red); --c: var(--a, #111) } | c=#111111 | leads to a cycle
      :root { --ink: #111; --a: var(--Ink) } | ink=#111111 | it refers to --Ink, which is not set
      :root { --n: 2; --a: var(--n)px } | n=2 | t.css:1: a:
      :root { --l: initial; --d: ; --a: var(--l, #fff) var(--d, #000) } .dark { --l: ; --d: initial } | a=#ffffff/#000000 | t.css:1: l:
      @property --a { initial-value: red } :root { --b: 1 } | b=1 | browsers ignore @property --a
      @import url(https://fonts.invalid/a.css); :root { --a: 1 } | a=1 | t.css:1: @import "https://fonts.invalid/a.css" is not read
      @import "../outside.css"; :root { --a: 1 } | a=1 | no file under the import's root
      :root { --a: 1 } @import "late.css"; | a=1 | browsers ignore an @import after a rule
      """)
  void saysWhatItGuessesOrLeavesOut(String css, String tokens, String warning) {
    ImportedTokens imported = read(css);
    assertThat(solved(imported)).isEqualTo(tokens);
    assertThat(imported.warning().orElseThrow()).contains(warning);
  }

  @Test
  void ofTwoDarkBlocksAnImportNamesTheOneItTookAndTheAuditChecksBoth() throws IOException {
    ImportedTokens imported = read(TWO_DARK_BLOCKS);
    assertThat(solved(imported)).endsWith("foreground=#000000/#dddddd");
    String note = imported.notes().get(0);
    assertThat(note).contains("It takes the one under [data-theme=dark], at t.css:2");
    ImportedTokens advised = read(TWO_DARK_BLOCKS, note.split("\"", -1)[1]);
    assertThat(solved(advised)).endsWith("foreground=#000000/#222222");
    assertThat(advised.notes()).isEmpty();
    assertThat(audit(TWO_DARK_BLOCKS))
        .containsExactly("default true", "dark true", "dark-by-system false");
  }

  private List<String> audit(String css) throws IOException {
    Path file = Files.writeString(folder.resolve("audited.css"), css);
    return Run.rows(Run.json("audit", file).get("pairs"), "mode", "passes");
  }

  @Test
  void theAuditChecksACompoundMode() throws IOException {
    assertThat(
            audit(
                ":root { --background: #fff; --foreground: #222 } .theme-a.dark { --background: #222 }"))
        .containsExactly("default true", "a-dark false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      .sea { --a: blue } html.sun { --b: 1 } [data-theme=dark_dim] { --a: blue } | default sea sun dark-dim
      .card { --a: blue; padding: 0 } .card-dark { --a: blue } .card[data-theme=dark] { --a: blue } | default
      .dark .menu { --a: blue } a.dark { --a: blue } .dark:hover { --a: blue } [aria-busy=true] { --a: blue } | default
      .text-muted { --x-text-foreground: blue } .other { --b: 1 } | default
      .x--layer-two { --a: blue } .x--g90 { --a: blue; --b: 1; --c: 1 } | default x-g90
      :root:has(input[value=retro]:checked), [data-theme=retro] { --a: blue } [data-theme] { --b: 1 } | default retro
      @media (prefers-color-scheme: dark) { :root { --a: blue } } @media (prefers-contrast: more) { :root { --b: 1 } } | default dark high-contrast dark-high-contrast
      @media (prefers-color-scheme: dark) { :root:not(.light) { --a: blue } } .dark { --a: blue } | default dark
      """)
  void aComponentIsNoMode(String css, String modes) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.css"), ":root { --a: red; --on-a: #000 } " + css);
    List<String> names = new ArrayList<>();
    Run.json("audit", file).get("modes").forEach(mode -> names.add(mode.asText()));
    assertThat(String.join(" ", names)).isEqualTo(modes);
  }

  @Test
  void aStatedSelectorChoosesTheRoot() {
    String css =
        ":root { --a: #111 } .dark { --a: #222 } .sea { --a: #333 } .sea.dark { --a: #444 } [x='b:c=d'] { --a: #555 } .dark .app { --a: #666 }";
    assertThat(solved(read(css, "selector=.sea"))).isEqualTo("a=#333333/#444444");
    assertThat(solved(read(css, "dark:selector=[x='b:c=d']"))).isEqualTo("a=#111111/#555555");
    assertThat(solved(read(css, "selector=.sea", "dark : selector = .dark")))
        .isEqualTo("a=#333333/#444444");
    assertThat(solved(read(css, "dark:selector=.dark .app"))).isEqualTo("a=#111111/#666666");
    assertThat(solved(read(css, "dark:selector=:root"))).isEqualTo("a=#111111");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dark:selector=.nigth | matches no rule beyond those of the plain root. The file has [data-theme=night].
      selector=[data-theme=day] | matches no rule beyond
      dark:selector=@media (prefers-color-scheme: dark) | matches no rule beyond
      theme=night | is not a context of a stylesheet
      drak:selector=[data-theme=night] | which the theme lacks
      dark:selector=a:hover | describes no root element
      dark:selector=:is(.a | describes no root element
      dark:selector= | describes no root element
      """)
  void aContextThatMatchesNothingIsAnError(String context, String message) {
    String css = ":root { --a: #fff } [data-theme=night] { --a: #000 }";
    BadFileException error = assertThrows(BadFileException.class, () -> read(css, context));
    assertThat(error).hasMessageThat().startsWith("t.css: ");
    assertThat(error).hasMessageThat().contains(message);
  }

  @Test
  void filesOfOneThemeEachServeTheirModes() {
    ImportedTokens imported =
        read(
            request("day.css", "[data-theme=cupcake] { --a: #fff }", "light"),
            request("night.css", "[data-theme=dracula] { --a: #000 }", "dark"));
    assertThat(imported.warning()).isEmpty();
    assertThat(solved(imported)).isEqualTo("a=#ffffff/#000000");
  }

  @Test
  void filesShareOneCascadeUnlessTheirPrefixesDiffer() {
    ImportRequest first = request("a.css", ":root { --a: #111; --b: #111 }", "");
    TextFile second =
        request("b.css", "@layer x { :root { --a: #222 } } :root { --b: #222; --c: var(--a) }", "")
            .file();
    assertThat(solved(read(first, ImportRequest.of(second))))
        .isEqualTo("a=#111111 b=#222222 c=#111111");
    ImportedTokens excepted =
        read(first, new ImportRequest(second, "", "", List.of(), List.of("b")));
    assertThat(solved(excepted)).isEqualTo("a=#111111 b=#111111 c=#111111");
    assertThat(excepted.warning()).isEmpty();
    assertThat(solved(read(first, new ImportRequest(second, "", "x", List.of(), List.of()))))
        .isEqualTo("a=#111111 b=#111111 x-a=#222222 x-b=#222222 x-c=#222222");
  }

  @Test
  void followsLocalImports() throws IOException {
    Files.createDirectory(folder.resolve("parts"));
    Files.writeString(
        folder.resolve("parts/a.css"),
        "@import 'b.css' (prefers-color-scheme: dark); @import 'a.css'; html { --a: #111; --b: #111 }");
    Files.writeString(folder.resolve("parts/b.css"), "\n:root { --a: #222 }");
    String css =
        "@import 'tailwindcss'; @import url(parts/a.css) layer(x) supports(display: grid); :where(:root) { --b: #333 }";
    TextFile file = request("t.css", css, "").file();
    ImportedTokens imported =
        read(new ImportRequest(file, "", "", List.of(), List.of("tailwindcss")));
    assertThat(imported.warning()).isEmpty();
    assertThat(solved(imported)).isEqualTo("a=#111111/#222222 b=#333333");
    assertThat(imported.places()).containsEntry("a", "parts/a.css:1");
  }

  @Test
  void selectorsThatGrowWithoutBoundAreReported() {
    String doubling = ":root { --a: 1; " + "&&&& { ".repeat(25) + "--a: 2" + " }".repeat(26);
    String deep =
        ":root { --a: 1 } "
            + ":is(".repeat(3000)
            + ".dark"
            + ")".repeat(3000)
            + " { --a: 2; top: 0 }";
    for (String css : List.of(doubling, deep)) {
      assertThat(read(css).skipped()).hasSize(1);
      assertThat(solved(read(css))).isEqualTo("a=1");
    }
  }

  @Test
  void everyDeclarationIsImportedOverriddenOrReported() {
    List<String> applying =
        List.of(
            ":root",
            "html",
            ".dark",
            ":root:not(.dark)",
            "@layer a { :root",
            "@theme",
            "@media (prefers-color-scheme: dark) { :root");
    List<String> idle =
        List.of(
            ".card:hover",
            "a",
            ".dark .menu",
            "@media print { :root",
            "@media (width > 1px) { :root",
            "@container (width > 1px) { html",
            "@keyframes a { to",
            "@font-face",
            ":root::before",
            "@supports (a: b) { :root");
    Random random = new Random(16);
    for (int round = 0; round < 200; round++) {
      List<String> lines = new ArrayList<>();
      List<Boolean> applies = new ArrayList<>();
      for (int line = 1; line <= 12; line++) {
        applies.add(random.nextInt(3) > 0);
        List<String> preludes = applies.get(line - 1) ? applying : idle;
        String prelude = preludes.get(random.nextInt(preludes.size()));
        String value =
            List.of(line + "px", line + "px", line + "px", "initial", "var(--p0)", "some words")
                .get(random.nextInt(6));
        lines.add(
            prelude
                + " { --p"
                + random.nextInt(5)
                + ": "
                + value
                + (prelude.contains("{") ? " } }" : " }"));
      }
      String css = String.join("\n", lines);
      ImportedTokens imported = read(css);
      List<String> strays =
          imported.skipped().stream()
              .filter(each -> each.reason().contains("is for no mode"))
              .map(Skipped::place)
              .toList();
      for (int i = 0; i < lines.size(); i++) {
        String name = lines.get(i).replaceAll(".* --(p\\d).*", "$1");
        assertWithMessage("line %s of%s", i + 1, "\n" + css)
            .that(strays.contains("t.css:" + (i + 1)))
            .isEqualTo(!applies.get(i));
        assertWithMessage("%s of%s", name, "\n" + css)
            .that(
                imported.places().containsKey(name)
                    || imported.skipped().stream().anyMatch(each -> each.name().equals(name)))
            .isTrue();
      }
    }
  }
}
