package dev.hueproof.processor.cli.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.color.Contrast;
import dev.hueproof.processor.audit.AuditFindings;
import dev.hueproof.processor.audit.AuditFindings.CheckedPair;
import dev.hueproof.processor.audit.AuditFindings.Unchecked;
import dev.hueproof.processor.audit.FoundPair;
import dev.hueproof.processor.cli.terminal.Cell;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.cli.terminal.VerdictFormat;
import dev.hueproof.processor.inspect.PairVerdict;
import dev.hueproof.processor.uses.files.Sarif;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Shows what an audit found: as text, as JSON and as SARIF. */
record AuditReport(AuditFindings findings, CriterionOptions options, boolean strict) {
  private static final int MOST_NAMES = 12;
  private static final int MOST_LINES = 30;
  private static final int LONGEST_LABEL = 90;
  private static final Pattern PLACE = Pattern.compile("(?s)(.*):([1-9]\\d{0,8})");

  void show(Terminal terminal) {
    terminal.table(findings.pairs().stream().map(AuditReport::row).toList());
    List<Unchecked> unpaired =
        findings.unpaired().stream().sorted(Comparator.comparing(Unchecked::isExempt)).toList();
    list("Not checked", unpaired, terminal);
    list("Skipped", findings.skipped(), terminal);
    list("Notes", findings.notes(), terminal);
    List<String> others = findings.others();
    if (!others.isEmpty()) {
      terminal.line(
          "\nIn no pair: "
              + others.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
              + (others.size() > MOST_NAMES
                  ? " and " + (others.size() - MOST_NAMES) + " more"
                  : ""));
    }
    if (findings.pairs().isEmpty()) {
      terminal.remark("error: " + PairingOptions.NO_PAIRS);
      return;
    }
    terminal.line(
        "\n"
            + Terminal.count(findings.pairs().size(), "pair")
            + ", "
            + findings.failures().size()
            + " failing"
            + (unpaired.isEmpty() ? "" : ", " + unpaired.size() + " not checked")
            + (findings.skipped().isEmpty() ? "" : ", " + findings.skipped().size() + " skipped")
            + "; "
            + findings.pairs().stream()
                .sorted(Comparator.comparing(pair -> !pair.pair().isText()))
                .map(this::demand)
                .distinct()
                .collect(Collectors.joining(", and "))
            + ".");
    if (strict && !findings.gaps().isEmpty()) {
      terminal.line("--strict fails the audit: " + findings.gaps().size() + " left unchecked.");
    }
  }

  void describe(ObjectNode json) {
    if (findings.pairs().isEmpty()) {
      json.put("error", PairingOptions.NO_PAIRS);
    }
    options.describe(json);
    ArrayNode modes = json.putArray("modes");
    findings.modes().forEach(mode -> modes.add(mode.name()));
    ArrayNode pairs = json.putArray("pairs");
    for (CheckedPair each : findings.pairs()) {
      FoundPair pair = each.pair();
      VerdictFormat.describe(
          each.verdict(),
          pairs
              .addObject()
              .put("mode", each.mode())
              .put("token", pair.front().name())
              .put("on", pair.back().name())
              .put("place", pair.front().place())
              .put("source", pair.source().id())
              .put("selector", pair.selector().isEmpty() ? null : pair.selector())
              .put("usage", ArgumentParsers.spell(each.usage())));
    }
    describe(findings.unpaired(), json.putArray("unpaired"));
    describe(findings.skipped(), json.putArray("skipped"));
    findings.others().forEach(json.putArray("others")::add);
    findings.notes().forEach(json.putArray("notes")::add);
  }

  /** The findings as SARIF, for files whose paths are relative to a root. */
  String sarif(Path root) {
    List<Sarif.Result> results = new ArrayList<>();
    for (CheckedPair each : findings.failures()) {
      PairVerdict verdict = each.verdict();
      String message =
          "%s is %s in mode %s; %s. It has %s; %s."
              .formatted(
                  each.pair().label(),
                  measures(verdict),
                  each.mode(),
                  demand(each),
                  verdict.foreground(),
                  fix(verdict));
      results.add(result("contrast", true, message, root, each.pair().front().place()));
    }
    for (Unchecked gap : findings.gaps()) {
      String message =
          (gap.name().isEmpty() ? "The file" : gap.name()) + " was not checked: " + gap.reason();
      results.add(result("unchecked", strict, message, root, gap.place()));
    }
    return Sarif.write(
        Map.of(
            "contrast", "A colour has too little contrast with its background.",
            "unchecked", "A colour could not be read, or its background is not known."),
        results,
        findings.pairs().size(),
        findings.gaps().size(),
        Path.of(""));
  }

  private static Sarif.Result result(
      String rule, boolean isError, String message, Path root, String place) {
    Matcher parts = PLACE.matcher(place);
    boolean hasLine = parts.matches();
    return new Sarif.Result(
        rule,
        isError,
        message,
        root.resolve(hasLine ? parts.group(1) : place),
        hasLine ? Integer.parseInt(parts.group(2)) : 1,
        Optional.empty());
  }

  private static void describe(List<Unchecked> unchecked, ArrayNode json) {
    for (Unchecked each : unchecked) {
      json.addObject()
          .put("token", each.name())
          .put("place", each.place())
          .put("reason", each.reason())
          .put("exempt", each.isExempt());
    }
  }

  private static void list(String heading, List<?> lines, Terminal terminal) {
    if (!lines.isEmpty()) {
      terminal.line("\n" + heading + ":");
      lines.stream().limit(MOST_LINES).forEach(line -> terminal.line("  " + line));
    }
    if (lines.size() > MOST_LINES) {
      terminal.line("  and " + (lines.size() - MOST_LINES) + " more, which --json lists");
    }
  }

  private static List<Cell> row(CheckedPair each) {
    PairVerdict verdict = each.verdict();
    FoundPair pair = each.pair();
    String label = pair.label();
    return List.of(
        VerdictFormat.mark(verdict.passes()),
        Cell.sample(verdict.foreground(), verdict.background()),
        Cell.plain(each.mode()),
        Cell.plain(
            pair.selector().isEmpty() || label.length() <= LONGEST_LABEL
                ? label
                : label.substring(0, LONGEST_LABEL - 3) + "..."),
        Cell.plain(pair.source().id() + (pair.isText() ? "" : ", ui")),
        Cell.plain(measures(verdict)),
        Cell.plain(
            verdict.passes()
                ? ""
                : pair.front().place() + " has " + verdict.foreground() + "; " + fix(verdict)));
  }

  private String demand(CheckedPair pair) {
    return options.demand(pair.usage(), pair.verdict().required());
  }

  private static String measures(PairVerdict verdict) {
    return VerdictFormat.ratio(verdict.ratio())
        + (verdict.required().lc() > 0 ? ", Lc " + Contrast.format(verdict.lc()) : "");
  }

  private static String fix(PairVerdict verdict) {
    return verdict.nearest() == null ? "no colour passes" : "try " + verdict.nearest();
  }
}
