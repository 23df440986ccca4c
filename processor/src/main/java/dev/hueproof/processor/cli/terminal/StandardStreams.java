package dev.hueproof.processor.cli.terminal;

import dev.hueproof.color.Ansi;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where output goes.
 *
 * @param colors how {@code out} takes colour, or null if it takes none
 */
public record StandardStreams(PrintStream out, PrintStream err, @Nullable Ansi colors) {
  /** The standard streams: in a terminal's own encoding, and otherwise in UTF-8. */
  public static StandardStreams ofProcess() {
    Optional<Console> terminal =
        Optional.ofNullable(System.console()).filter(StandardStreams::isTerminal);
    Charset charset = terminal.map(Console::charset).orElse(StandardCharsets.UTF_8);
    return new StandardStreams(
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, charset),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset),
        terminal.isPresent() ? colorsOf(System.getenv()) : null);
  }

  /** The colours that a terminal with these environment variables can show, or null for none. */
  static @Nullable Ansi colorsOf(Map<String, String> environment) {
    if (!environment.getOrDefault("NO_COLOR", "").isEmpty()) {
      return null;
    }
    // Windows Terminal sets no TERM. Nor does the old console, which would print the escapes.
    if (environment.containsKey("WT_SESSION")) {
      return Ansi.TRUE_COLOR;
    }
    if (environment.getOrDefault("TERM", "").matches("dumb|")) {
      return null;
    }
    return environment.getOrDefault("COLORTERM", "").matches("truecolor|24bit")
        ? Ansi.TRUE_COLOR
        : Ansi.INDEXED;
  }

  /** From Java 22 a console may exist without a terminal. Before that it never does. */
  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
