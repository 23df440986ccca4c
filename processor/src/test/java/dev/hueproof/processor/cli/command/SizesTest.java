package dev.hueproof.processor.cli.command;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void countsSizesInCodeAlone() throws IOException {
    write(
        "a.css",
        "/* 91px */ .mt-92px, .p-\\[93px\\] { margin: -16px 16.0PX .5px; content: '94px'; background: url(//a/95px.png) 100px }\n@media (min-width: 768px) { a { top: 16px } }");
    write("ui/b.SCSS", "// it's 96px\n$gap: 16px;");
    write("ui/c.sass", "@media (min-width: 768px)\n  a\n    top: 16px");
    write("ui/d.tsx", "<a className='p-[13px]' style={{ top: '16px' }} />");
    write("node_modules/e.css", "a { top: 97px }");
    write("f.min.css", "a{top:98px}");
    write("notes.txt", "99px");
    JsonNode answer = Run.json("sizes", folder, folder.resolve("a.css"));
    assertThat(answer.get("files").asInt()).isEqualTo(4);
    assertThat(Run.rows(answer.get("sizes"), "px", "uses", "inQueries"))
        .containsExactly("0.5 1 0", "13 1 0", "16 6 0", "100 1 0", "768 0 2")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource({
    "15x6 16x25, 15 16",
    "22x3 24x25 26x1, 22 24; 26 24",
    "96x1 100x3, 96 100",
    "36x2 32x10, 36 32",
    "36x3 32x8, ''",
    "23x2 24x2, 23 24",
    "14x20 16x25, ''",
    "8x50 10x1, ''",
    "1x50 2x1 999x1 1000x9, ''",
    "16x9 17x3 18x1, 17 16; 18 16",
  })
  void fusesSlipsAndKeepsSteps(String uses, String expected) throws IOException {
    String values =
        Stream.of(uses.split(" "))
            .map(use -> use.split("x"))
            .map(use -> (use[0] + "px ").repeat(Integer.parseInt(use[1])))
            .collect(Collectors.joining());
    JsonNode answer = Run.json("sizes", write("a.css", "a { --x: " + values + "}"));
    assertThat(String.join("; ", Run.rows(answer.get("fusions"), "from", "into")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "windows-1252"})
  void namesThePlaceInAnyEncoding(String charset) throws IOException {
    Files.write(
        folder.resolve("a.css"),
        "/* \u00a9 */\r\na { margin: 16px 16px;\r\n15px }".getBytes(charset));
    assertThat(Run.of("sizes", folder).out())
        .containsMatch("15px \\(1\\) +-> 16px \\(2\\) .*a.css:3");
  }

  @Test
  void aBrokenFileIsNamedAndAnEmptyFolderRefused() throws IOException {
    assertThat(Run.of("sizes", folder).refusal()).contains("found no stylesheet");
    write("a.css", "a { top: 1px }");
    Files.write(folder.resolve("b.css"), new byte[] {(byte) 0xff, (byte) 0xfe, 'a'});
    Run run = Run.of("sizes", folder);
    assertThat(run.out()).contains("1 size in 1 file");
    assertThat(run.err()).contains("b.css:1: this is not UTF-16LE text");
  }
}
