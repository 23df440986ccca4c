package dev.hueproof.processor.cli.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.color.Contrast;
import dev.hueproof.processor.cli.terminal.Cell;
import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.cli.terminal.VerdictFormat;
import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.files.ImportRoot;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.files.UserFiles;
import dev.hueproof.processor.inspect.PairVerdict;
import dev.hueproof.processor.inspect.TokenAudit;
import dev.hueproof.processor.inspect.TokenAudit.AuditFindings;
import dev.hueproof.processor.inspect.TokenAudit.CheckedPair;
import dev.hueproof.processor.inspect.TokenAudit.NamedPair;
import dev.hueproof.processor.inspect.TokenAudit.Unpaired;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hueproof audit} checks the pairs in a stylesheet or a token file. */
@Command(
    name = "audit",
    description = {
      "Check the contrast in a stylesheet or a token file.",
      "It pairs x-foreground and on-x with x, in each mode of the file."
    })
public final class AuditCommand implements Subcommand {
  private static final int MOST_LISTED = 12;
  private static final String NO_PAIRS =
      "found no pair to check. Name tokens x and x-foreground or on-x, or give --pair FG:BG.";

  @Parameters(
      paramLabel = "FILE",
      description = "CSS custom properties, or DTCG, Style Dictionary or Tokens Studio JSON.")
  Path file = Path.of("");

  @Option(
      names = "--pair",
      paramLabel = "FG:BG",
      description = "One more pair, by the names of its tokens. Repeatable.")
  List<String> stated = new ArrayList<>();

  @Mixin CriterionOptions options = new CriterionOptions();

  @Override
  public ExitStatus run(Terminal terminal) {
    List<NamedPair> pairs = stated.stream().map(AuditCommand::pair).toList();
    AuditFindings findings = TokenAudit.run(read(), pairs, options.criterion());
    // An audit that checked nothing has not passed.
    ExitStatus status =
        findings.pairs().isEmpty()
            ? ExitStatus.BAD_INPUT
            : ExitStatus.of(findings.pairs().stream().allMatch(pair -> pair.verdict().passes()));
    return terminal.reply(status, json -> describe(findings, json), () -> show(findings, terminal));
  }

  private static NamedPair pair(String text) {
    List<String> names = Stream.of(text.split(":", -1)).map(Names::kebab).toList();
    if (names.size() != 2 || names.contains("")) {
      throw new BadInputException(
          "--pair takes two names, as in text:page, but got " + Quotes.quote(text) + ".");
    }
    return new NamedPair(names.get(0), names.get(1));
  }

  /** The file may refer to others in the working folder, or in its own if it lies outside. */
  private TextFile read() {
    String text = UserFiles.read(file, DecodedText::read).text().replaceAll("\r\n?", "\n");
    if (!UserFiles.hasExtension(file, "css", "json", "jsonc", "json5", "tokens")) {
      throw new BadInputException(
          file + " is neither .css nor .json. Compile Sass or Less to CSS first.");
    }
    Path whole = file.toAbsolutePath().normalize();
    Path here = Path.of("").toAbsolutePath();
    Path root = whole.startsWith(here) ? here : Objects.requireNonNull(whole.getParent());
    return new TextFile(
        ImportRoot.of(root),
        root.relativize(whole).toString().replace(File.separatorChar, '/'),
        text);
  }

  private void describe(AuditFindings findings, ObjectNode json) {
    if (findings.pairs().isEmpty()) {
      json.put("error", NO_PAIRS);
    }
    options.describe(json);
    findings.modes().forEach(json.putArray("modes")::add);
    ArrayNode pairs = json.putArray("pairs");
    for (CheckedPair pair : findings.pairs()) {
      VerdictFormat.describe(
          pair.verdict(),
          pairs
              .addObject()
              .put("mode", pair.mode())
              .put("token", pair.names().foreground())
              .put("on", pair.names().background())
              .put("place", pair.place()));
    }
    ArrayNode unpaired = json.putArray("unpaired");
    for (Unpaired each : findings.unpaired()) {
      unpaired
          .addObject()
          .put("token", each.name())
          .put("place", each.place())
          .put("reason", each.reason());
    }
    findings.others().forEach(json.putArray("others")::add);
  }

  private void show(AuditFindings findings, Terminal terminal) {
    terminal.table(findings.pairs().stream().map(this::row).toList());
    if (!findings.unpaired().isEmpty()) {
      terminal.line("\nNot checked:");
      findings
          .unpaired()
          .forEach(
              each ->
                  terminal.line("  " + each.place() + ": " + each.name() + ": " + each.reason()));
    }
    List<String> others = findings.others();
    if (!others.isEmpty()) {
      terminal.line(
          "\nIn no pair: "
              + others.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
              + (others.size() > MOST_LISTED
                  ? " and " + (others.size() - MOST_LISTED) + " more"
                  : ""));
    }
    if (findings.pairs().isEmpty()) {
      terminal.remark("error: " + NO_PAIRS);
      return;
    }
    terminal.line(
        "\n"
            + Terminal.count(findings.pairs().size(), "pair")
            + ", "
            + findings.pairs().stream().filter(pair -> !pair.verdict().passes()).count()
            + " failing"
            + (findings.unpaired().isEmpty()
                ? ""
                : ", " + findings.unpaired().size() + " not checked")
            + "; "
            + options.demand(findings.pairs().get(0).verdict().required())
            + ".");
  }

  private List<Cell> row(CheckedPair pair) {
    PairVerdict verdict = pair.verdict();
    String fix = verdict.nearest() == null ? "no colour passes" : "try " + verdict.nearest();
    return List.of(
        VerdictFormat.mark(verdict.passes()),
        Cell.sample(verdict.foreground(), verdict.background()),
        Cell.plain(pair.mode()),
        Cell.plain(pair.names().foreground() + " on " + pair.names().background()),
        Cell.plain(
            VerdictFormat.ratio(verdict.ratio())
                + (verdict.required().lc() > 0 ? ", Lc " + Contrast.format(verdict.lc()) : "")),
        Cell.plain(
            verdict.passes() ? "" : pair.place() + " has " + verdict.foreground() + "; " + fix));
  }
}
