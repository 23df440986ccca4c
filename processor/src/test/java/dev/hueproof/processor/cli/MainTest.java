package dev.hueproof.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.color.Ansi;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What all commands share. */
class MainTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "init",
        "build",
        "diff",
        "contrast",
        "convert",
        "scale",
        "audit",
        "check",
        "hexify",
        "sizes"
      })
  void eachCommandRefusesInJson(String command) throws IOException {
    JsonNode answer = Run.json(command);
    assertThat(answer.get("exitCode").asInt()).isEqualTo(2);
    assertThat(answer.get("error").asText()).contains("Missing required");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "contrst | Did you mean contrast?",
        "contrast 777 | the shell takes its # for a comment",
        "contrast 12345 fff | it has five digits",
        "scale bleu | Invalid value for COLOR: ",
        "convert red blue | Unexpected argument: \"blue\".",
        "convert red --hex | Unknown option: \"--hex\".",
        "init --brand | the shell takes its # for a comment",
        "diff absent.jar pom.xml | cannot read absent.jar: there is no such file",
        "contrast 000 fff8 | --over white",
        "contrast 000 fff --level A | is not one of aa, aaa",
        "convert bleu | CSS has no colour of that name",
        "scale 0008 | must be opaque",
        "scale red --scale none | is not one of tailwind, radix, shades",
        "audit absent.css | cannot read absent.css: there is no such file",
        "audit pom.xml | neither .css nor .json",
        "hexify src | src is a folder",
        "sizes absent | there is no such file",
        "build pom.xml | is not a .java file",
        "build @pom.xml | @pom.xml is not a .java file",
        "build Absent.java --watch | there is no such file",
      })
  void badInputIsNamed(String line, String message) throws IOException {
    Object[] args = line.split(" ");
    Run run = Run.of(args);
    assertThat(run.refusal()).contains(message);
    assertThat(run.out()).isEmpty();
    assertThat(Run.json(args).get("error").asText()).contains(message);
  }

  @Test
  void withoutACommandItListsThem() throws IOException {
    assertThat(Run.of().refusal()).contains("Usage: hueproof");
    assertThat(Run.json().get("error").asText()).contains("init, build");
  }

  @Test
  void colourNeedsAScreenThatTakesIt() {
    assertThat(Run.on(Ansi.TRUE_COLOR, "contrast", "777", "fff").out())
        .contains("\u001b[38;2;119;119;119m");
    assertThat(Run.on(Ansi.TRUE_COLOR, "--help").out()).contains("\u001b[");
    assertThat(Run.on(Ansi.TRUE_COLOR, "--json", "contrast", "777", "fff").out())
        .doesNotContain("\u001b");
    assertThat(Run.of("contrast", "777", "fff").out()).doesNotContain("\u001b");
  }

  @Test
  void controlCharactersInInputStayText() {
    assertThat(Run.of("convert", "\u001b[2Jred").refusal()).contains("?[2Jred");
  }

  @Test
  void outputThatCannotBeWrittenIsNoSuccess() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(List.of("convert", "red"), Run.screen(closed, err, null))).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("could not be written");
  }
}
