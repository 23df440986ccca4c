package dev.hueproof.processor.cli.command;

import dev.hueproof.annotation.Content;
import dev.hueproof.processor.cli.command.DiffLayout.Column;
import dev.hueproof.processor.cli.command.DiffLayout.Table;
import dev.hueproof.processor.cli.terminal.Terminal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a comparison out as GitHub's Markdown, with the long tables folded. */
record DiffMarkdown(Terminal terminal) implements DiffLayout {
  private static final int MOST_ROWS_UNFOLDED = 10;
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  @Override
  public void headline(String theme, String summary) {
    terminal.line("- " + code(theme) + ": " + summary);
  }

  @Override
  public void theme(String name) {
    terminal.line("");
    terminal.line("### " + code(name));
  }

  @Override
  public void table(Table table, String leftOut) {
    terminal.line("");
    terminal.line(
        (table.rows().size() > MOST_ROWS_UNFOLDED ? "<details>" : "<details open>")
            + "<summary>"
            + table.title()
            + "</summary>");
    terminal.line("");
    List<Column> columns = table.columns();
    row(columns.stream().map(Column::heading));
    terminal.line("|---".repeat(columns.size()) + "|");
    for (List<String> row : table.rows()) {
      row(
          IntStream.range(0, row.size())
              .mapToObj(
                  i -> columns.get(i).content() == Content.WORDS ? row.get(i) : code(row.get(i))));
    }
    terminal.line("");
    if (!leftOut.isEmpty()) {
      terminal.line(leftOut);
      terminal.line("");
    }
    terminal.line("</details>");
  }

  private void row(Stream<String> cells) {
    terminal.line(cells.collect(Collectors.joining(" | ", "| ", " |")));
  }

  /**
   * Only a code span keeps text from becoming a link, a mention or an issue's number. Parsers
   * disagree about a bar inside one, so bars stand between spans.
   */
  private static String code(String text) {
    return Stream.of(text.replaceAll("\\R|\t", " ").split("\\|", -1))
        .map(DiffMarkdown::span)
        .collect(Collectors.joining("\\|"));
  }

  private static String span(String text) {
    if (text.isEmpty()) {
      return "";
    }
    int longest =
        BACKTICKS.matcher(text).results().mapToInt(run -> run.group().length()).max().orElse(0);
    String fence = "`".repeat(longest + 1);
    // A parser takes one space off each end if both have one.
    boolean padded = longest > 0 || (text.startsWith(" ") && !text.isBlank());
    return padded ? fence + " " + text + " " + fence : fence + text + fence;
  }
}
