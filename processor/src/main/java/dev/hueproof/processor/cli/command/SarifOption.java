package dev.hueproof.processor.cli.command;

import dev.hueproof.processor.files.DecodedText;
import dev.hueproof.processor.files.UserFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that write SARIF. */
final class SarifOption {
  @Option(
      names = "--sarif",
      paramLabel = "FILE",
      description = "Also write the findings to this .sarif or .json file, as SARIF 2.1.0.")
  @Nullable Path file;

  /** Refuses a file that holds anything else. Call it before the work starts. */
  void checkFile() {
    if (file != null && Files.exists(file) && !isSarif(file)) {
      throw new BadInputException(
          file + " is not a SARIF file, and was left as it is. Name another file.");
    }
  }

  void write(Supplier<String> log) {
    if (file != null) {
      UserFiles.replace(file, log.get().getBytes(StandardCharsets.UTF_8));
    }
  }

  private static boolean isSarif(Path file) {
    String text = UserFiles.read(file, DecodedText::readAnyCodePage).text();
    return text.isBlank() || (text.contains("\"runs\"") && text.contains("\"2.1.0\""));
  }
}
