package dev.hueproof.processor.cli.command;

import java.util.List;

/** Prints the pieces of a comparison in one notation. */
interface DiffLayout {
  /** What a column holds. */
  enum Content {
    /** Hueproof's own words and numbers. */
    WORDS,
    /** Text from the user's files. */
    NAME,
    /** The same, and it may be a colour. */
    VALUE
  }

  /** A column of a table. */
  record Column(String heading, Content content) {}

  /** A table, with a cell for each column in every row. */
  record Table(String title, List<Column> columns, List<List<String>> rows) {}

  /** Says in one line what changed in a theme. */
  void headline(String theme, String summary);

  /** Starts the tables of a theme. */
  void theme(String name);

  /** Prints a table, and a line about the rows that it leaves out unless that is empty. */
  void table(Table table, String leftOut);
}
