package dev.hueproof.processor.cli.terminal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Help;

/** All that a command says goes through here, as text for people or as JSON. */
public final class Terminal {
  private static final int FORMAT_VERSION = 1;

  private final StandardStreams screen;
  private final boolean json;

  public Terminal(StandardStreams screen, boolean json) {
    this.screen = screen;
    this.json = json;
  }

  /** Prints the answer as JSON or as text, whichever was asked for, and returns its status. */
  public ExitStatus reply(ExitStatus status, Consumer<ObjectNode> asJson, Runnable asText) {
    if (!json) {
      asText.run();
      return status;
    }
    ObjectNode answer = JsonNodeFactory.instance.objectNode();
    asJson.accept(answer.put("formatVersion", FORMAT_VERSION).put("exitCode", status.exitCode));
    try {
      JsonMapper mapper =
          JsonMapper.builder()
              .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
              .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
              .build();
      screen.out().print(mapper.writeValueAsString(answer) + "\n");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
    return status;
  }

  public ExitStatus refuse(String message) {
    return reply(
        ExitStatus.BAD_INPUT,
        answer -> answer.put("error", message),
        () -> remark("error: " + message));
  }

  public void line(String text) {
    screen.out().println(Cell.plain(text).text());
  }

  /** Prints to standard error, and never in colour, because that stream may be a file. */
  public void remark(String text) {
    if (!json) {
      screen.err().println(Cell.plain(text).text());
    }
  }

  public void bytes(byte[] bytes) {
    screen.out().writeBytes(bytes);
  }

  /** Lines the cells up in columns. */
  public void table(List<List<Cell>> rows) {
    List<List<Cell>> shown =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .filter(cell -> screen.colors() != null || !cell.decoration())
                        .toList())
            .toList();
    int[] widths = new int[shown.stream().mapToInt(List::size).max().orElse(0)];
    for (List<Cell> row : shown) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).text().length());
      }
    }
    for (List<Cell> row : shown) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i).render(screen.colors()));
        line.append(" ".repeat(widths[i] - row.get(i).text().length() + 2));
      }
      screen.out().println(line.toString().stripTrailing());
    }
  }

  /** Makes picocli print its help here, in colour only if the other output is. */
  public void serveHelp(CommandLine parser) {
    parser.setOut(new PrintWriter(screen.out(), true, StandardCharsets.UTF_8));
    parser.setColorScheme(
        Help.defaultColorScheme(screen.colors() == null ? Help.Ansi.OFF : Help.Ansi.ON));
  }

  public void usage(CommandLine parser) {
    remark(parser.getUsageMessage(Help.Ansi.OFF).replace("\r", ""));
  }

  /** As in "1 pair" and "2 pairs". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
