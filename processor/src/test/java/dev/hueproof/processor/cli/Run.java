package dev.hueproof.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hueproof.color.Ansi;
import dev.hueproof.processor.cli.terminal.StandardStreams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One command, run in this process. */
public record Run(int exitCode, byte[] bytes, String err) {
  public static Run of(Object... args) {
    return on(null, args);
  }

  public static Run on(Ansi colors, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = Main.run(Stream.of(args).map(Object::toString).toList(), screen(out, err, colors));
    return new Run(code, out.toByteArray(), err.toString(UTF_8));
  }

  /**
   * Runs a command that keeps answering, such as a watch, and sends all that it says to a stream.
   */
  public static void into(OutputStream answers, List<String> args) {
    Main.run(args, screen(answers, answers, null));
  }

  static StandardStreams screen(OutputStream out, OutputStream err, Ansi colors) {
    return new StandardStreams(
        new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), colors);
  }

  /** Runs with --json, and holds the answer to what all answers promise. */
  public static JsonNode json(Object... args) throws IOException {
    Run run = of(Stream.concat(Stream.of(args), Stream.of("--json")).toArray());
    assertThat(run.err).isEmpty();
    assertThat(run.out().lines().count()).isEqualTo(1);
    JsonNode answer = new ObjectMapper().readTree(run.bytes);
    assertThat(answer.get("formatVersion").asInt()).isEqualTo(1);
    assertThat(answer.get("exitCode").asInt()).isEqualTo(run.exitCode);
    return answer;
  }

  /** Each element of an array, as the named members with spaces between. */
  public static List<String> rows(JsonNode array, String... members) {
    return array
        .valueStream()
        .map(
            row ->
                Stream.of(members)
                    .map(name -> row.get(name).asText())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  public String out() {
    return new String(bytes, UTF_8);
  }

  /** The message of a command that took its input for bad. */
  public String refusal() {
    assertWithMessage(out() + err).that(exitCode).isEqualTo(2);
    assertThat(err).doesNotContain("[internal]");
    return err;
  }
}
