package dev.hueproof.processor.cli.command;

import dev.hueproof.annotation.Content;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.cli.command.DiffLayout.Column;
import dev.hueproof.processor.cli.command.DiffLayout.Table;
import dev.hueproof.processor.cli.terminal.Cell;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.diff.ValueChange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Lays a comparison out for a terminal. */
record DiffText(Terminal terminal) implements DiffLayout {
  @Override
  public void headline(String theme, String summary) {
    terminal.line(oneLine(theme) + ": " + summary);
  }

  @Override
  public void theme(String name) {
    terminal.line("");
    terminal.line("== " + oneLine(name) + " ==");
  }

  @Override
  public void table(Table table, String leftOut) {
    terminal.line("");
    terminal.line(table.title());
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row(table, table.columns().stream().map(Column::heading).toList(), Cell::faint));
    table.rows().forEach(row -> rows.add(row(table, row, Cell::plain)));
    terminal.table(rows);
    if (!leftOut.isEmpty()) {
      terminal.line("  " + leftOut);
    }
  }

  private static List<Cell> row(Table table, List<String> texts, Function<String, Cell> style) {
    // The empty cell indents the row.
    List<Cell> cells = new ArrayList<>(List.of(Cell.plain("")));
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      if (table.columns().get(i).content() == Content.VALUE) {
        cells.add(
            ValueChange.isColor(text) ? Cell.swatch(Rgba.parse(text), Rgba.WHITE) : Cell.NO_SWATCH);
      }
      cells.add(style.apply(oneLine(text)));
    }
    return cells;
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\R|\t", " ");
  }
}
