package dev.hueproof.processor.cli.command;

import dev.hueproof.processor.audit.AuditFindings;
import dev.hueproof.processor.audit.AuditInput;
import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hueproof audit} checks the pairs in stylesheets and token files. */
@Command(
    name = "audit",
    description = {
      "Check the contrast in stylesheets and token files.",
      "It finds the pairs from names and from rules, in each mode of the files."
    },
    exitCodeList = {
      "0:Every pair passes.",
      "1:A pair fails; or, under --strict, something was left unchecked.",
      "2:Bad input, or no pair was found."
    },
    footer = "  hueproof audit src/app.css --level AAA")
public final class AuditCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description =
          "The .css, .json and .properties files, folders of them, or - for standard input.")
  List<Path> paths = new ArrayList<>();

  @Mixin PairingOptions pairing = new PairingOptions();

  @Option(names = "--strict", description = "Also fail if anything was left unchecked.")
  boolean strict;

  @Mixin SarifOption sarif = new SarifOption();

  @Mixin CriterionOptions options = new CriterionOptions();

  @Override
  public ExitStatus run(Terminal terminal) {
    sarif.checkFile();
    AuditInput input = AuditInput.read(paths, System.in);
    AuditFindings findings = pairing.audit(input, options.criterion());
    AuditReport report = new AuditReport(findings, options, strict);
    sarif.write(() -> report.sarif(input.root()));
    // An audit that checked nothing has not passed.
    ExitStatus status =
        findings.pairs().isEmpty()
            ? ExitStatus.BAD_INPUT
            : ExitStatus.of(
                findings.failures().isEmpty() && (!strict || findings.gaps().isEmpty()));
    return terminal.reply(status, report::describe, () -> report.show(terminal));
  }
}
