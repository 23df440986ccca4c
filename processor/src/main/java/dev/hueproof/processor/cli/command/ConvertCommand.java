package dev.hueproof.processor.cli.command;

import dev.hueproof.annotation.Notation;
import dev.hueproof.color.DisplayP3;
import dev.hueproof.color.Hct;
import dev.hueproof.color.Oklab;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.css.Notations;
import dev.hueproof.processor.cli.terminal.Cell;
import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.cli.terminal.VerdictFormat;
import dev.hueproof.processor.inspect.Hexifier;
import dev.hueproof.text.CssText;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hueproof convert} prints a colour in other notations. */
@Command(
    name = "convert",
    description = "Show a colour in other spaces.",
    exitCodeList = {"0:The colour was converted.", "2:Bad input."},
    footer = "  hueproof convert rebeccapurple")
public final class ConvertCommand implements Subcommand {
  @Parameters(paramLabel = "COLOR", description = "Any CSS colour. Hex needs no #.")
  String text = "";

  @Override
  public ExitStatus run(Terminal terminal) {
    Rgba color = ArgumentParsers.color(text);
    Oklch exact = ArgumentParsers.unfitted(text).color();
    boolean inGamut = Hexifier.isShown(exact);
    Map<String, String> forms = forms(color);
    return terminal.reply(
        ExitStatus.PASSES,
        json -> {
          forms.forEach(json::put);
          json.put("luminance", VerdictFormat.cut(color.luminance())).put("inGamut", inGamut);
        },
        () -> {
          List<List<Cell>> rows = new ArrayList<>();
          forms.forEach(
              (space, form) ->
                  rows.add(
                      List.of(
                          Cell.swatch(color, Rgba.WHITE), Cell.faint(space), Cell.plain(form))));
          terminal.table(rows);
          if (!inGamut) {
            terminal.line(
                "It lies outside sRGB, and is shown as fitted. Clipped, it is "
                    + exact.clip().withAlpha(color.alpha() / 255.0)
                    + ".");
          }
        });
  }

  /** Each of the CSS forms reads back to the same 8-bit colour. */
  private static Map<String, String> forms(Rgba color) {
    String alpha = color.isOpaque() ? "" : " / " + CssText.number(color.alpha() / 255.0, 4);
    Oklab lab = color.toOklab();
    DisplayP3 p3 = DisplayP3.of(color.toOklch());
    Hct hct = Hct.of(color);
    Map<String, String> forms = new LinkedHashMap<>();
    forms.put("hex", color.hex());
    forms.put("rgb", "rgb(" + Notations.write(color, Notation.RGB_CHANNELS) + ")");
    forms.put("hsl", "hsl(" + Notations.write(color, Notation.HSL_CHANNELS) + ")");
    forms.put("oklch", Notations.write(color, Notation.OKLCH));
    forms.put("oklab", "oklab(" + numbers(5, lab.lightness(), lab.a(), lab.b()) + alpha + ")");
    forms.put(
        "p3", "color(display-p3 " + numbers(5, p3.red(), p3.green(), p3.blue()) + alpha + ")");
    forms.put("hct", numbers(2, hct.hue(), hct.chroma(), hct.tone()));
    forms.put("argb", "0x" + HexFormat.of().withUpperCase().toHexDigits(color.argb()));
    return forms;
  }

  private static String numbers(int decimals, double... values) {
    return DoubleStream.of(values)
        .mapToObj(value -> CssText.number(value, decimals))
        .collect(Collectors.joining(" "));
  }
}
