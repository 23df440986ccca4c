package dev.hueproof.processor.cli.command;

import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.studio.Studio;
import dev.hueproof.processor.studio.StudioException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hueproof studio} serves the studio until it is stopped. */
@Command(
    name = "studio",
    description = "Edit a theme on a local page, until you stop it.",
    exitCodeList = {"0:The studio ran until it was stopped.", "2:Bad input, or the port is taken."},
    footer = "  hueproof studio src/main/java/Look.java --port 8123")
public final class StudioCommand implements Subcommand {
  @Option(names = "--port", paramLabel = "N", description = "By default any free port.")
  int port;

  @Mixin SourceOptions search = new SourceOptions();

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A theme's .java file, which is followed, and written when you save.")
  @Nullable Path file;

  @Override
  public ExitStatus run(Terminal terminal) {
    search.check("studio", List.of());
    try (Studio studio =
        Studio.start(Optional.ofNullable(file), search.classPath, search.importPath, port)) {
      terminal.reply(
          ExitStatus.PASSES,
          json ->
              json.put("address", studio.address().resolve("/").toString())
                  .put("addressWithKey", studio.address().toString()),
          () -> terminal.line("The studio is at " + studio.address() + " (Ctrl+C stops it)."));
      new CountDownLatch(1).await();
    } catch (StudioException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.PASSES;
  }
}
