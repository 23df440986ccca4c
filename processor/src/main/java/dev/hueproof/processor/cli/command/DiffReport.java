package dev.hueproof.processor.cli.command;

import dev.hueproof.processor.cli.command.DiffLayout.Column;
import dev.hueproof.processor.cli.command.DiffLayout.Content;
import dev.hueproof.processor.cli.command.DiffLayout.Table;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.diff.PairChange;
import dev.hueproof.processor.diff.PairChange.Kind;
import dev.hueproof.processor.diff.PartChange;
import dev.hueproof.processor.diff.PartChange.Part;
import dev.hueproof.processor.diff.ShippedPair;
import dev.hueproof.processor.diff.ShippedToken;
import dev.hueproof.processor.diff.ThemeDiff;
import dev.hueproof.processor.diff.ValueChange;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words a comparison for people: a line for each theme, and then its tables, the gravest first. */
record DiffReport(DiffLayout layout, boolean listsAll) {
  private static final int MOST_ROWS = 20;
  private static final Column TOKEN = new Column("Token", Content.NAME);
  private static final Column MODES = new Column("Modes", Content.NAME);

  void show(List<ThemeDiff> themes) {
    themes.forEach(theme -> layout.headline(theme.name(), summary(theme)));
    for (ThemeDiff theme : themes) {
      if (!theme.isEmpty() && !theme.isWholeTheme()) {
        if (themes.size() > 1) {
          layout.theme(theme.name());
        }
        tables(theme).stream().filter(table -> !table.rows().isEmpty()).forEach(this::show);
      }
    }
  }

  private void show(Table table) {
    int shown = listsAll ? table.rows().size() : Math.min(MOST_ROWS, table.rows().size());
    int hidden = table.rows().size() - shown;
    layout.table(
        new Table(table.title(), table.columns(), table.rows().subList(0, shown)),
        hidden == 0 ? "" : Terminal.count(hidden, "more row") + "; --all lists them.");
  }

  private static String summary(ThemeDiff theme) {
    List<String> facts = new ArrayList<>();
    count(theme.removed().size(), "token", "removed", facts);
    count(theme.added().size(), "token", "added", facts);
    count(
        theme.changed().stream().map(ValueChange::token).distinct().count(),
        "token",
        "changed",
        facts);
    count(theme.cssNames().size(), "CSS name", "changed", facts);
    for (Kind kind : Kind.values()) {
      count(pairsOf(theme, kind).count(), "pair", words(kind), facts);
    }
    theme.parts().stream()
        .collect(
            Collectors.groupingBy(
                part -> Map.entry(part.part(), part.status()),
                LinkedHashMap::new,
                Collectors.counting()))
        .forEach(
            (change, number) -> {
              boolean isSingle =
                  Set.of(Part.THEME, Part.INTERFACE, Part.DEFAULT_MODE).contains(change.getKey());
              String noun = noun(change.getKey());
              facts.add(
                  (isSingle ? noun : Terminal.count(number, noun)) + " " + noun(change.getValue()));
            });
    return facts.isEmpty() ? "no change." : String.join(", ", facts) + ".";
  }

  private static void count(long number, String noun, String what, List<String> facts) {
    if (number > 0) {
      facts.add(Terminal.count(number, noun) + " " + what);
    }
  }

  private static String noun(Enum<?> constant) {
    return ArgumentParsers.spell(constant).replace('-', ' ');
  }

  private static String words(Kind kind) {
    return switch (kind) {
      case FAILING -> "newly failing";
      case UNPROVEN -> "no longer proven";
      case WAIVED -> "newly waived";
      case LOWERED -> "held to less";
      case SHRUNK -> "with less margin";
    };
  }

  private static Stream<PairChange> pairsOf(ThemeDiff theme, Kind kind) {
    return theme.pairs().stream().filter(pair -> pair.kind() == kind);
  }

  private static List<Table> tables(ThemeDiff theme) {
    return List.of(
        byMode(theme),
        tokens("Tokens removed", theme.removed()),
        pairs(theme, Kind.FAILING),
        pairs(theme, Kind.UNPROVEN),
        pairs(theme, Kind.WAIVED),
        pairs(theme, Kind.LOWERED),
        cssNames(theme),
        tokens("Tokens added", theme.added()),
        values(theme),
        pairs(theme, Kind.SHRUNK),
        parts(theme));
  }

  private static Table byMode(ThemeDiff theme) {
    List<List<String>> rows = new ArrayList<>();
    // A few changes are taken in quicker than their totals.
    if (theme.changed().size() + theme.pairs().size() > MOST_ROWS) {
      for (String mode : theme.modes()) {
        long tokens =
            theme.changed().stream()
                .filter(each -> each.mode().equals(mode))
                .map(ValueChange::token)
                .distinct()
                .count();
        long pairs = theme.pairs().stream().filter(each -> each.key().mode().equals(mode)).count();
        rows.add(List.of(mode, Long.toString(tokens), Long.toString(pairs)));
      }
    }
    return new Table(
        "In each mode",
        List.of(
            new Column("Mode", Content.NAME),
            new Column("Tokens changed", Content.WORDS),
            new Column("Pairs worse off", Content.WORDS)),
        rows);
  }

  private static Table tokens(String title, List<ShippedToken> tokens) {
    List<List<String>> rows = new ArrayList<>();
    for (ShippedToken token : tokens) {
      List<String> modes = List.copyOf(token.cases().keySet());
      rows.addAll(
          merged(
              modes.stream().map(mode -> List.of(token.name(), mode, token.value(mode, List.of()))),
              modes));
    }
    return new Table(title, List.of(TOKEN, MODES, new Column("Value", Content.VALUE)), rows);
  }

  private static Table cssNames(ThemeDiff theme) {
    return new Table(
        "CSS names changed",
        List.of(TOKEN, new Column("Old", Content.NAME), new Column("New", Content.NAME)),
        theme.cssNames().stream()
            .map(each -> List.of(each.token(), each.before(), each.after()))
            .toList());
  }

  private static Table values(ThemeDiff theme) {
    Stream<List<String>> rows =
        theme.changed().stream()
            .map(
                each ->
                    List.of(
                        each.token()
                            + (each.when().isEmpty()
                                ? ""
                                : " when " + String.join(" and ", each.when())),
                        each.mode(),
                        each.before(),
                        each.after()));
    return new Table(
        "Tokens changed",
        List.of(TOKEN, MODES, new Column("Old", Content.VALUE), new Column("New", Content.VALUE)),
        merged(rows, theme.modes()));
  }

  private static Table pairs(ThemeDiff theme, Kind kind) {
    List<Column> columns = new ArrayList<>(List.of(new Column("Pair", Content.NAME), MODES));
    Stream.of("Old", "New", "Needs")
        .forEach(heading -> columns.add(new Column(heading, Content.WORDS)));
    if (kind == Kind.WAIVED) {
      columns.add(new Column("Reason", Content.NAME));
    }
    Stream<List<String>> rows =
        pairsOf(theme, kind).map(pair -> row(pair).subList(0, columns.size()));
    return new Table("Pairs " + words(kind), columns, merged(rows, theme.modes()));
  }

  private static List<String> row(PairChange pair) {
    ShippedPair before = pair.before();
    ShippedPair after = pair.after();
    // Two decimals would show a small loss as none.
    boolean looksSame =
        pair.kind() == Kind.SHRUNK
            && needs(before).equals(needs(after))
            && contrast(before, 2).equals(contrast(after, 2));
    int decimals = looksSame ? 4 : 2;
    String needs =
        before == null || after == null || needs(before).equals(needs(after))
            ? needs(after == null ? before : after)
            : needs(after) + " (was " + needs(before) + ")";
    return List.of(
        pair.key().foreground() + " on " + pair.key().background(),
        pair.key().mode(),
        contrast(before, decimals),
        contrast(after, decimals),
        needs,
        after == null ? "" : Objects.toString(after.waiver(), ""));
  }

  private static String contrast(@Nullable ShippedPair pair, int decimals) {
    return pair == null ? "-" : measures(pair.ratio(), pair.lc(), decimals);
  }

  private static String needs(@Nullable ShippedPair pair) {
    return pair == null
        ? "-"
        : measures(pair.required().ratio(), pair.required().lc(), 2) + " as " + noun(pair.usage());
  }

  private static String measures(double ratio, double lc, int decimals) {
    return cut(ratio, decimals) + ":1" + (lc > 0 ? ", Lc " + cut(lc, decimals) : "");
  }

  private static String cut(double measure, int decimals) {
    return BigDecimal.valueOf(measure)
        .setScale(decimals, RoundingMode.DOWN)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static Table parts(ThemeDiff theme) {
    return new Table(
        "Other changes",
        List.of(new Column("Change", Content.WORDS), new Column("What", Content.NAME)),
        theme.parts().stream()
            .map(each -> List.of(noun(each.part()) + " " + noun(each.status()), what(each)))
            .toList());
  }

  private static String what(PartChange change) {
    if (change.before() == null) {
      return change.name();
    }
    return (change.name().equals(change.after()) ? "" : change.name() + ": ")
        + change.before()
        + " -> "
        + change.after();
  }

  /** Joins the rows that differ only in their second cell, which is a mode. */
  private static List<List<String>> merged(Stream<List<String>> rows, List<String> allModes) {
    Map<List<String>, List<String>> modesByRow =
        rows.collect(
            Collectors.groupingBy(
                row -> withModes(row, ""),
                LinkedHashMap::new,
                Collectors.mapping(row -> row.get(1), Collectors.toList())));
    List<List<String>> merged = new ArrayList<>();
    modesByRow.forEach(
        (row, modes) ->
            merged.add(
                withModes(
                    row,
                    modes.size() > 1 && modes.size() == allModes.size()
                        ? "all"
                        : String.join(", ", modes))));
    return merged;
  }

  private static List<String> withModes(List<String> row, String modes) {
    List<String> copy = new ArrayList<>(row);
    copy.set(1, modes);
    return copy;
  }
}
