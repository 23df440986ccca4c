package dev.hueproof.processor.cli;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.inspect.Probes;
import dev.hueproof.processor.inspect.Verdict;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "contrast",
    description = "Measure a pair, and find the nearest colour that passes.")
final class ContrastCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FG",
      description = "The foreground: any CSS colour. Hex needs no #.")
  Rgba foreground = Rgba.BLACK;

  @Parameters(index = "1", paramLabel = "BG", description = "The background.")
  Rgba background = Rgba.WHITE;

  @Option(
      names = "--over",
      paramLabel = "COLOR",
      description = "What lies behind a translucent background.")
  @Nullable Rgba behind;

  @Mixin CriterionOptions options = new CriterionOptions();

  @Override
  public Status run(Terminal terminal) {
    Rgba seen = behind == null ? background : background.over(Arguments.opaque(behind, "--over"));
    if (!seen.isOpaque()) {
      throw new Refusal(
          "the background "
              + seen
              + " is translucent. Say what lies behind it, as in --over white.");
    }
    Verdict verdict = Probes.judge(foreground, seen, options.criterion());
    return terminal.reply(
        Status.of(verdict.passes()),
        json -> {
          options.describe(json);
          Verdicts.describe(verdict, json);
        },
        () -> show(verdict, terminal));
  }

  private void show(Verdict verdict, Terminal terminal) {
    Rgba back = verdict.background();
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row(Verdicts.mark(verdict.passes()), foreground, back));
    Rgba nearest = verdict.nearest();
    if (nearest != null) {
      rows.add(row(Cell.plain("nearest"), nearest, back));
    }
    terminal.table(rows);
    boolean hopeless = !verdict.passes() && nearest == null;
    String demand = options.demand(verdict.required());
    terminal.line(
        Character.toUpperCase(demand.charAt(0))
            + demand.substring(1)
            + (hopeless ? ". No colour does that on " + back + "; change the background." : "."));
  }

  private static List<Cell> row(Cell label, Rgba front, Rgba back) {
    return List.of(
        label,
        Cell.sample(front, back),
        Cell.plain(front + " on " + back),
        Cell.plain(Verdicts.ratio(Contrast.ratio(front, back))),
        Cell.plain("Lc " + Contrast.format(Contrast.lc(front, back))));
  }
}
