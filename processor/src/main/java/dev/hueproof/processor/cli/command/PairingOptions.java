package dev.hueproof.processor.cli.command;

import dev.hueproof.processor.audit.AuditFindings;
import dev.hueproof.processor.audit.AuditInput;
import dev.hueproof.processor.audit.TokenAudit;
import dev.hueproof.processor.audit.TokenAudit.NamedPair;
import dev.hueproof.processor.inspect.Criterion;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options of the commands that find the pairs of token files. */
final class PairingOptions {
  static final String NO_PAIRS =
      "found no pair to check. Name tokens x and x-foreground or on-x, or give --pair FG:BG.";

  @Option(
      names = "--pair",
      paramLabel = "FG:BG",
      description = "One more pair, by the names of its tokens. Repeatable.")
  List<String> stated = new ArrayList<>();

  @Option(
      names = "--context",
      paramLabel = "CHOICE",
      description = "A choice as @ImportTokens takes it, such as brand=oak. Repeatable.")
  List<String> contexts = new ArrayList<>();

  AuditFindings audit(AuditInput input, Criterion criterion) {
    for (String context : contexts) {
      if (!context.contains("=")) {
        throw new BadInputException(
            "--context takes a choice, as in brand=oak, but got " + Quotes.quote(context) + ".");
      }
    }
    return TokenAudit.run(
        input, contexts, stated.stream().map(PairingOptions::pair).toList(), criterion);
  }

  private static NamedPair pair(String text) {
    List<String> names = Stream.of(text.split(":", -1)).map(Names::kebab).toList();
    if (names.size() != 2 || names.contains("")) {
      throw new BadInputException(
          "--pair takes two names, as in text:page, but got " + Quotes.quote(text) + ".");
    }
    return new NamedPair(names.get(0), names.get(1));
  }
}
