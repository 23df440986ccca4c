package dev.hueproof.processor.cli.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.hueproof.annotation.Notation;
import dev.hueproof.annotation.Scale;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.css.Notations;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.processor.cli.terminal.Cell;
import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.cli.terminal.VerdictFormat;
import dev.hueproof.processor.inspect.EngineQueries;
import dev.hueproof.processor.inspect.EngineQueries.ScaleStep;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hueproof scale} prints the steps of a colour's scale. */
@Command(
    name = "scale",
    description = "Show the steps that a palette of a colour gets.",
    exitCodeList = {"0:The steps were printed.", "2:Bad input."},
    footer = "  hueproof scale 2f6bff --scale radix")
public final class ScaleCommand implements Subcommand {
  @Parameters(paramLabel = "COLOR", description = "Any opaque CSS colour. Hex needs no #.")
  Rgba color = Rgba.BLACK;

  @Option(
      names = "--scale",
      paramLabel = "SCALE",
      description = "tailwind (the default), radix or shades.")
  Scale scale = Scale.TAILWIND;

  @Override
  public ExitStatus run(Terminal terminal) {
    List<ScaleStep> steps =
        EngineQueries.scale(ArgumentParsers.opaque(color, "a scale's colour"), scale);
    return terminal.reply(
        ExitStatus.PASSES,
        json -> {
          ArrayNode array =
              json.put("color", color.hex())
                  .put("scale", ArgumentParsers.spell(scale))
                  .putArray("steps");
          for (ScaleStep step : steps) {
            array
                .addObject()
                .put("name", step.name())
                .put("light", step.light().hex())
                .put("dark", step.dark().hex());
          }
        },
        () -> terminal.table(steps.stream().map(this::row).toList()));
  }

  private List<Cell> row(ScaleStep step) {
    Rgba light = step.light();
    List<Cell> row =
        new ArrayList<>(
            List.of(Cell.plain(step.name()), Cell.swatch(light, page(0)), Cell.plain(light)));
    if (scale == Scale.RADIX) {
      row.addAll(
          List.of(
              Cell.faint("light"),
              Cell.swatch(step.dark(), page(1)),
              Cell.plain(step.dark()),
              Cell.faint("dark")));
    } else {
      row.add(Cell.plain(Notations.write(light, Notation.OKLCH)));
      row.add(Cell.faint(VerdictFormat.ratio(Contrast.ratio(light, Rgba.WHITE)) + " on white"));
    }
    row.add(Cell.plain(light.equals(color) ? "<- your colour" : ""));
    return row;
  }

  private static Rgba page(int mode) {
    return Rgba.parse(Declaration.DEFAULT_MODES.get(mode).value(Attribute.BACKGROUND));
  }
}
