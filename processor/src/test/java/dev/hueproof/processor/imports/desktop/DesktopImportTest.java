package dev.hueproof.processor.imports.desktop;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.model.source.Attribute;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.ImportRoot;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.ImportedTokens;
import dev.hueproof.processor.imports.TokenImporter;
import dev.hueproof.processor.imports.common.ImportJob;
import dev.hueproof.processor.imports.common.ImportRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arithmetic is compared with the toolkits themselves in the desktop tests. */
class DesktopImportTest {
  private static ImportRequest request(String name, String text, String... contexts) {
    TextFile file = new TextFile(ImportRoot.of(Path.of("")), name, text.replace(" ~ ", "\n"));
    return new ImportRequest(file, "", "", List.of(contexts), List.of());
  }

  private static ImportedTokens read(ImportRequest... requests) {
    return TokenImporter.read(List.of(requests), List.of("light", "dark"), Set.of());
  }

  /** Each token, with its dark value if that differs. */
  private static String values(ImportedTokens tokens) {
    return tokens.methods().stream()
        .map(
            method ->
                method.annotations().stream()
                    .map(token -> token.value(Attribute.VALUE))
                    .collect(joining("/", method.name() + "=", "")))
        .collect(joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.css | .root { -app-paper: #ffffff; -app-ink: #111111; -fx-background-color: -app-paper; } | app-paper=#ffffff; app-ink=#111111
          a.css | .root.dark { -a: black } .root { -a: white; -B: -A }              | a=#ffffff/#000000; b=#ffffff/#000000
          a.css | .root { -a: white } .root:theme-dark, .x .y { -a: black }         | a=#ffffff/#000000
          a.css | .root { -a: white } .dark { -a: black } .button { -a: red }       | a=#ffffff/#000000
          a.css | .root { -a: white !important } .root.dark { -a: black }           | a=#ffffff
          a.css | * { -a: red } .root { -a: white }                                 | a=#ff0000
          a.css | .root { -a: white; } @media (prefers-color-scheme: dark) { .root { -a: black } } | a=#ffffff/#000000
          a.css | .root { // it's {red} ~ paper: red }                              | paper=#ff0000
          a.css | .root { -fx-base: red } :root { --web: blue }                     | web=#0000ff
          a.properties | @a = #fff ~ [dark]@a = #000 ~ B.background = @a            | b-background=#ffffff/#000000; a=#ffffff/#000000
          a.properties | [dark]a = #000 ~ a = #fff ~ [mac]a = #f00                  | a=#ffffff
          a.properties | *.background = #123 ~ a : lazy(List.background)            | any-background=#112233; a=#112233
          a.properties | # c \\ ~ a = mix(#fff, \\ ~ #000) ~ Button.arc 6           | a=#808080; button-arc=6
          """)
  void reads(String name, String text, String expected) {
    assertThat(values(read(request(name, text)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.css | .root { -a: derive(-fx-base, 10%) }           | a.css:1: a: it refers to -fx-base
          a.css | .root { -a: -b; -b: -a }                      | -a -> -b -> -a is a cycle
          a.css | .root { -a: hsl(0, 0%, 0%) }                  | hsl() is not a colour in JavaFX
          a.css | .root { -a: linear-gradient(red, blue) }      | it is a gradient
          a.css | .root { -a: red } ~ .root.sea { -a: blue }    | a.css:2: a: its value under .root.sea is for no mode
          a.css | .root { -a: red; ~ -a: blue }                 | a.css:1: a: its value under .root is overridden
          a.css | @import "b.css"; .root { -a: red }            | @import: it is not followed
          a.css | .button { -fx-text-fill: red }                | fx-text-fill: it styles a node
          a.properties | a = #fff ~ [mac]a = #000               | a.properties:2: a: its value for [mac]
          a.properties | [dark]a = #000                         | it has no value in mode light
          a.properties | a = darken(#fff, 2.5%)                 | a whole number
          a.properties | a = darken($b, 2%)                     | it refers to b
          a.properties | a = darken($?b, 2%)                    | null
          a.properties | a = red                                | is not a colour or a number
          a.properties | *.x = #fff ~ a = if($B.x, #000, #111)  | it refers to B.x
          """)
  void namesWhatItLeavesOut(String name, String text, String words) {
    assertThat(read(request(name, text)).warning().orElseThrow()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.css | .root { -a: white } .root.night { -a: black } | dark:selector=.root.night | a=#ffffff/#000000
          a.css | .root { -a: white } .root.sea { -a: blue } .root.sea.dark { -a: navy } | selector=.sea | a=#0000ff/#000080
          a.properties | a = #fff ~ [mac][dark]a = #000         | platform=mac              | a=#ffffff/#000000
          a.properties | a = #fff ~ [dark]a = #000              | light:scheme=dark         | a=#000000
          """)
  void followsAStatedContext(String name, String text, String context, String expected) {
    assertThat(values(read(request(name, text, context)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.css | .root { -a: red }      | dark:selector=.night | matches no rule
          a.css | .root { -a: red }      | dusk:selector=.root  | the theme lacks
          a.css | .root { -a: red }      | theme=dark           | is not a context
          a.properties | a = #fff        | platform=mac         | no key starts with [mac]
          a.properties | [mac]a = #fff   | os=mac               | is not a context
          """)
  void refusesAContextThatMatchesNothing(String name, String text, String context, String words) {
    assertThat(assertThrows(BadFileException.class, () -> read(request(name, text, context))))
        .hasMessageThat()
        .contains(words);
  }

  @Test
  void aLaterFileChangesWhatAnEarlierDerives() {
    assertThat(
            values(
                read(
                    request(
                        "a.css", ".root { -a: red; -b: ladder(-a, black 20%, white 21%); -c: -a }"),
                    request("b.css", ".root { -a: blue }"))))
        .isEqualTo("a=#0000ff; b=#000000; c=#0000ff");
  }

  @Test
  void flatLafsFileNamesGiveTheSchemeAndTheOrder() {
    assertThat(
            values(
                read(
                    request("FlatDarkLaf.properties", "a = #000"),
                    request("FlatLaf.properties", "a = #888 ~ b = $a"),
                    request("FlatLightLaf.properties", "a = #fff"))))
        .isEqualTo("a=#ffffff/#000000; b=#ffffff/#000000");
  }

  @Test
  void aStylesheetsModesAreTheMarksOfItsRoot() {
    ImportRequest request =
        request(
            "a.css", ".root, .root.popup, .root:hover, .button, .root:dark, .root.sea {-a: red}");
    JavaFxReader reader =
        new JavaFxReader(new ImportJob(List.of(request), List.of(), new HashSet<>()));
    assertThat(reader.modes(request, any -> true).stream().map(mode -> mode.name()))
        .containsExactly("default", "dark", "sea");
  }

  @Test
  void endlessNestingIsNamed() {
    String derived = "derive(".repeat(2000) + "red" + ", 1%)".repeat(2000);
    assertThat(read(request("a.css", ".root { -a: " + derived + " }")).warning().orElseThrow())
        .contains("more than 100");
    String darkened = "darken(".repeat(2000) + "#fff" + ", 1%)".repeat(2000);
    assertThat(read(request("a.properties", "a = " + darkened)).warning().orElseThrow())
        .contains("more than 100");
  }

  @Test
  void nothingIsSilent() {
    Random random = new Random(1);
    Function<String, String> any =
        choices -> {
          String[] all = choices.split("\\|", -1);
          return all[random.nextInt(all.length)];
        };
    for (int round = 0; round < 300; round++) {
      boolean isFx = round % 2 == 0;
      List<String> names = new ArrayList<>();
      List<String> lines = new ArrayList<>();
      for (int line = 1; line <= 8; line++) {
        names.add(any.apply("a|b|c|d"));
        String name = names.get(line - 1);
        String own = "#0000%02x".formatted(line);
        lines.add(
            isFx
                ? "%s { -%s: %s }"
                    .formatted(
                        any.apply(".root|.root|*|.root.dark|.root:sea|.dark|.a .b|#x"),
                        name,
                        any.apply((own + "|").repeat(4) + "-gone|8px|derive(red)"))
                : "%s%s = %s"
                    .formatted(
                        any.apply("||[dark]|[light]|[mac]|[win][dark]"),
                        name,
                        any.apply((own + "|").repeat(4) + "$gone|1,2|null")));
      }
      ImportedTokens tokens =
          read(request(isFx ? "a.css" : "a.properties", String.join("\n", lines)));
      String values = values(tokens);
      for (int line = 1; line <= lines.size(); line++) {
        String name = names.get(line - 1);
        String place = ":" + line;
        boolean isSkippedWhole = !values.contains(name + "=");
        boolean isNamed =
            tokens.skipped().stream()
                .filter(each -> each.name().equals(name) && !each.reason().isEmpty())
                .anyMatch(each -> isSkippedWhole || each.place().endsWith(place));
        assertWithMessage("line %s of %s", line, lines)
            .that(isNamed || values.contains("#0000%02x".formatted(line)))
            .isTrue();
      }
    }
  }
}
