package dev.hueproof.processor.uses.files;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.processor.files.BadFileException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StylesheetCheckTest {
  private static final String BAD = "color: var(--muted); background: var(--primary);";

  @TempDir Path folder;

  private List<String> faults(String css) throws IOException {
    return faults(Checks.PLAIN, css);
  }

  private List<String> faults(String annotations, String css) throws IOException {
    return Checks.faults(annotations, folder.resolve("a.css"), css.replace("BAD", BAD));
  }

  @Test
  void namesThePairItsWorstModeAndTheTokenToUse() throws IOException {
    assertThat(faults(".a {\n  background: var(--primary);\n  color: var(--muted);\n}"))
        .containsExactly(
            "3 --muted on --primary (set on line 2) is 1.16:1 in mode light; text needs 4.5:1. --on-primary is proven on it.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          .a { color: #222; background: var(--page) }                                     | mode dark
          .a { COLOR: VAR(--muted); Background-Color: var(--primary) }                    | --muted on
          .a { color: var(--text) } .a:hover { background: var(--primary) }               | --text on
          .a { color: var(--text); &.on { background: var(--primary) } }                  | --text on
          .a { background: var(--primary); .title { color: var(--text) } }                | --text on
          .a { background: var(--primary) } .a p { color: var(--text) }                   | --text on
          .a { color: var(--muted) !important; background: var(--primary) } .a { color: var(--on-primary) } | --muted on
          [data-mode=dark] .a { color: #222; background: var(--page) }                    | mode dark
          @media (width > 1px) { .a { BAD } }                                             | --muted on
          .a { color: #888; background: #fff; font-size: 20px }                           | text needs 4.5
          .a { color: #aaa; background: #fff; font-size: 2rem }                           | needs 3:1
          :root { --ink: var(--muted) } .a { color: var(--ink); background: var(--primary) } | --muted on
          .a { color: color-mix(in srgb, var(--text) 30%, transparent); background: var(--page) } | --text at 30%
          .a:not(:disabled) { BAD }                                                       | --muted on
          .a { -fx-text-fill: -token-muted; -fx-background-color: red, -TOKEN-primary }   | -token-on-primary is
          .a { color: var(--mutde) }                                                      | Did you mean --muted?
          .a { -fx-text-fill: derive(-token-mutde, -10%) }                                | Did you mean -token-muted?
          .a { -fx-text-fill: -muted }                                                    | Did you mean -token-muted?
          .a { BAD } /* hueproof-ignore */                                                | give a reason
          """)
  void reports(String css, String words) throws IOException {
    List<String> faults = faults(css);
    assertThat(faults).hasSize(1);
    assertThat(faults.get(0)).contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".a { color: var(--on-primary); background: var(--primary) }",
        ".a { BAD color: var(--on-primary) }",
        ".a { BAD } .a { color: var(--on-primary) }",
        ".a { BAD @apply text-on-primary; }",
        ".a { BAD } @supports (color: red) { .a { color: var(--on-primary) } }",
        "@layer x { .a { BAD } } :where(.a) { color: var(--on-primary) }",
        ".a { color: var(--text) } .a:hover { background: var(--primary) } .a:hover, .b { color: var(--on-primary) }",
        ".a { color: var(--text) } .a:hover { color: var(--on-primary) } .a:active { background: var(--primary) }",
        ".a { color: var(--text) } .a:hover { background: var(--primary) } .a:is(:hover, :focus) { color: var(--on-primary) }",
        ".a { color: var(--text) } .a:hover { background: var(--primary) } .a:not(:disabled):hover { color: var(--on-primary) }",
        ".a:disabled, .a.is-disabled, [aria-disabled=true] .a { BAD }",
        ".a { BAD background-image: url(a.png) }",
        ".a { BAD text-shadow: 0 0 2px #000 }",
        ".a { color: var(--muted); background: var(--primary) url(a.png) }",
        ".a { color: #fff; background: #0002 }",
        ".a { color: transparent; background: var(--page) }",
        ".a::before { content: ''; BAD } hr { BAD }",
        ".a { --primary: #fff; BAD }",
        ":root { --primary: #fff } .a { BAD }",
        "@media print { .a { BAD } } @keyframes k { to { BAD } }",
        "[data-mode=light] .a { color: #222; background: var(--page) }",
        ":root:not([data-mode=dark]) .a { color: #222; background: var(--page) }",
        ".a { color: #222; background: var(--page) } [data-mode='dark'] .a { color: #eee }",
        ".a { color: #222; background: var(--page); @media (prefers-color-scheme: dark) { color: #eee } }",
        ".a { color: light-dark(#222, #eee); background: var(--page) }",
        ".a { color: #888; background: #fff; font: bold 19px serif } h1 { color: #888; background: #fff }",
        ".a { background: var(--page); .btn { color: var(--on-primary) } }",
        ".a { background: var(--page); .b { background: var(--primary) } p { color: var(--on-primary) } }",
        ".a { background: var(--page); .b { position: absolute; color: var(--on-primary) } }",
        ".a { color: var(--bs-red); top: var(--gap, 0); fill: var(--color-red-500); content: 'var(--x)' }",
        "@property --turn { syntax: '<angle>' } .a { rotate: var(--turn) }",
        ".root { -mine: red } .a { -fx-text-fill: -mine; -fx-background-color: -color-bg-default, -fx-base }",
        "/* hueproof-ignore: a logo */\n.a {\n BAD\n}",
        ".a { BAD } /* hueproof-ignore: a logo */",
      })
  void staysQuiet(String css) throws IOException {
    assertThat(faults(css)).isEmpty();
  }

  @Test
  void aCommentSilencesOneRule() throws IOException {
    assertThat(
            faults(
                    ".a { BAD } /* hueproof-ignore: x */\n.b { BAD }\n/* hueproof-ignore: y */\n.c { BAD }\n.d { BAD }")
                .stream()
                .map(fault -> fault.charAt(0))
                .toList())
        .containsExactly('2', '5');
  }

  @Test
  void followsTheThemesNotationAndNames() throws IOException {
    String channels = "@Css(colors = Notation.HSL_CHANNELS, modes = ModeSelector.CLASS)";
    assertThat(
            faults(channels, ".a { color: hsl(var(--text) / .3); background: hsl(var(--page)) }")
                .get(0))
        .contains("--text at 30% on --page");
    assertThat(
            faults(channels, ".a { BAD } .light .b { color: #222; background: hsl(var(--page)) }"))
        .isEmpty();

    String prefixed = "(prefix = \"ac\")";
    assertThat(faults(prefixed, ".a { color: var(--text) }").get(0))
        .endsWith("Did you mean --ac-text?");
    assertThat(
            faults(prefixed, ".a { color: var(--ac-text); background: var(--ac-primary) }").get(0))
        .contains("--ac-text on --ac-primary");

    String minified = "@Css(minify = true)";
    String text = faults(minified, ".a { color: var(--text) }").get(0).replaceAll(".* |\\?", "");
    assertThat(faults(minified, ".a { color: var(" + text + "); background: #222 }").get(0))
        .contains(text + " on #222 is 1.00:1");
  }

  @Test
  void countsWhatAnotherFileMayOverride() throws IOException {
    Files.writeString(folder.resolve("a.css"), ".a { " + BAD + " top: var(--y) }");
    Files.writeString(folder.resolve("b.CSS"), ".a { color: var(--on-primary) }");
    Files.writeString(folder.resolve("c.js"), "style.setProperty('--y', y)");
    CheckReport report = Checks.run(Checks.PLAIN, folder);
    assertThat(report.faults()).isEmpty();
    assertThat(report.unjudged()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsFilesAsWindowsSavesThem(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("A.CSS"),
            "\uFEFF.a {\r\n\r\n" + BAD + "\r\n}",
            Charset.forName(charset));
    assertThat(
            Checks.run(Checks.PLAIN, file).faults().stream().map(CheckReport.Fault::line).toList())
        .containsExactly(3);
  }

  @Test
  void namesThePlaceOfBadCss() {
    assertThat(assertThrows(BadFileException.class, () -> faults("\n.a { color: red")))
        .hasMessageThat()
        .endsWith("a.css:2: this { is never closed.");
  }
}
