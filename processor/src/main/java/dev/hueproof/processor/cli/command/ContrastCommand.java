package dev.hueproof.processor.cli.command;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.cli.terminal.Cell;
import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.cli.terminal.VerdictFormat;
import dev.hueproof.processor.inspect.EngineQueries;
import dev.hueproof.processor.inspect.PairVerdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hueproof contrast} judges one colour on another. */
@Command(
    name = "contrast",
    description = "Measure a pair, and find the nearest colour that passes.",
    exitCodeList = {"0:The pair passes.", "1:The pair fails.", "2:Bad input."},
    footer = "  hueproof contrast 767676 white --usage large-text")
public final class ContrastCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FG",
      description = "The foreground: any CSS colour. Hex needs no #.")
  String foreground = "";

  @Parameters(index = "1", paramLabel = "BG", description = "The background.")
  String background = "";

  @Option(
      names = "--over",
      paramLabel = "COLOR",
      description = "What lies behind a translucent background.")
  @Nullable String behind;

  @Mixin CriterionOptions options = new CriterionOptions();

  @Override
  public ExitStatus run(Terminal terminal) {
    // A stylesheet's colour outside sRGB is clipped, and a theme's is fitted. Both must pass.
    PairVerdict fitted = judge(ArgumentParsers::color);
    PairVerdict painted = judge(text -> ArgumentParsers.unfitted(text).painted());
    PairVerdict verdict = fitted.passes() && !painted.passes() ? painted : fitted;
    return terminal.reply(
        ExitStatus.of(verdict.passes()),
        json -> {
          options.describe(json);
          VerdictFormat.describe(verdict, json);
        },
        () -> show(verdict, terminal));
  }

  private PairVerdict judge(Function<String, Rgba> color) {
    Rgba front = color.apply(foreground);
    Rgba back = color.apply(background);
    Rgba seen =
        behind == null ? back : back.over(ArgumentParsers.opaque(color.apply(behind), "--over"));
    if (!seen.isOpaque()) {
      throw new BadInputException(
          "the background "
              + seen
              + " is translucent. Say what lies behind it, as in --over white.");
    }
    return EngineQueries.judge(front, seen, options.criterion());
  }

  private void show(PairVerdict verdict, Terminal terminal) {
    Rgba back = verdict.background();
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row(VerdictFormat.mark(verdict.passes()), verdict.foreground(), back));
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
        Cell.plain(VerdictFormat.ratio(Contrast.ratio(front, back))),
        Cell.plain("Lc " + Contrast.format(Contrast.lc(front, back))));
  }
}
