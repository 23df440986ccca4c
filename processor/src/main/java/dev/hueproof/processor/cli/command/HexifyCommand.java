package dev.hueproof.processor.cli.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.files.UserFiles;
import dev.hueproof.processor.inspect.Hexifier;
import dev.hueproof.processor.inspect.Hexifier.GamutMapping;
import dev.hueproof.processor.inspect.Hexifier.Hexified;
import dev.hueproof.processor.inspect.Hexifier.Replaced;
import dev.hueproof.processor.inspect.Hexifier.Unresolved;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hueproof hexify} replaces a stylesheet's modern colour functions by hex. */
@Command(
    name = "hexify",
    description = {
      "Rewrite oklch(), color-mix() and other modern colours in a stylesheet as hex.",
      "Gradients keep their blend, and every other byte stays. By default the result goes to standard output."
    },
    exitCodeList = {
      "0:The stylesheet was rewritten, even if some colours had to stay.",
      "2:Bad input, or the file of --out is there already."
    },
    footer = "  hueproof hexify src/app.css --out app.hex.css")
public final class HexifyCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A CSS file.")
  Path file = Path.of("");

  @Option(
      names = "--gamut",
      paramLabel = "HOW",
      description =
          "For colours outside sRGB: clip (the default) as browsers do, or fit as the compiler does.")
  GamutMapping mapping = GamutMapping.CLIP;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write to a new file.")
  @Nullable Path out;

  @Option(names = "--in-place", description = "Replace FILE.")
  boolean inPlace;

  @Override
  public ExitStatus run(Terminal terminal) {
    if (inPlace && out != null) {
      throw new BadInputException("give --out or --in-place, not both.");
    }
    if (UserFiles.hasExtension(file, "scss", "sass", "less", "styl")) {
      throw new BadInputException(
          file + " has comments and variables that CSS has not. Compile it to CSS first.");
    }
    DecodedText source = UserFiles.read(file, DecodedText::readAnyCodePage);
    Hexified result = Hexifier.rewrite(file.toString(), source.text(), mapping);
    byte[] bytes = source.encode(result.text());
    if (out != null) {
      UserFiles.create(out, bytes);
    } else if (inPlace) {
      UserFiles.replace(file, bytes);
    }
    Path written = inPlace ? file : out;
    return terminal.reply(
        ExitStatus.PASSES,
        json ->
            describe(
                result,
                written == null
                    ? json.put("css", result.text())
                    : json.put("file", written.toString())),
        () -> {
          if (written == null) {
            terminal.bytes(bytes);
          }
          summarize(result, written, terminal);
        });
  }

  private static void describe(Hexified result, ObjectNode json) {
    ArrayNode replaced = json.putArray("replaced");
    for (Replaced each : result.replaced()) {
      replaced
          .addObject()
          .put("line", each.line())
          .put("text", each.call())
          .put("hex", each.color().hex())
          .put("inGamut", each.inGamut());
    }
    ArrayNode unresolved = json.putArray("unresolved");
    for (Unresolved each : result.unresolved()) {
      unresolved
          .addObject()
          .put("line", each.line())
          .put("text", each.call())
          .put("reason", each.reason());
    }
  }

  private void summarize(Hexified result, @Nullable Path written, Terminal terminal) {
    for (Unresolved each : result.unresolved()) {
      terminal.remark(file + ":" + each.line() + ": left " + each.call() + ": " + each.reason());
    }
    long outside = result.replaced().stream().filter(each -> !each.inGamut()).count();
    String mapped = mapping == GamutMapping.CLIP ? "clipped" : "fitted";
    terminal.remark(
        "Replaced "
            + Terminal.count(result.replaced().size(), "colour")
            + (outside == 0 ? "" : " (" + outside + " " + mapped + " to sRGB)")
            + " and left "
            + result.unresolved().size()
            + (written == null ? "." : ", in " + written + "."));
  }
}
