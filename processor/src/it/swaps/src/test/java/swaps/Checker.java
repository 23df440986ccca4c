package swaps;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hueproof.processor.cli.Main;
import dev.hueproof.processor.cli.terminal.StandardStreams;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the checks of uses on swaps, and writes their errors to checked.txt in each swap's folder.
 * The arguments are the example's classes, its theme's sources as a path, and those folders.
 */
final class Checker {
  private Checker() {}

  public static void main(String[] args) throws Exception {
    Javac javac = new Javac(Path.of(args[0]));
    for (String name : List.of(args).subList(2, args.length)) {
      Path folder = Path.of(name);
      List<String> messages = javac.compile(folder);
      if (messages.stream().anyMatch(message -> !message.startsWith("[use]"))) {
        throw new IllegalStateException(folder + " does not compile: " + messages);
      }
      String inFiles = hasStylesheet(folder) ? checkFiles(args[1], folder) : "";
      Files.writeString(folder.resolve("checked.txt"), String.join("\n", messages) + inFiles);
    }
  }

  private static boolean hasStylesheet(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.anyMatch(file -> file.toString().endsWith(".css"));
    }
  }

  /** Runs the command through the method behind {@code main}, which would end this JVM. */
  private static String checkFiles(String theme, Path folder) throws ReflectiveOperationException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    StandardStreams streams =
        new StandardStreams(new PrintStream(output, true, UTF_8), System.err, null);
    Method run = Main.class.getDeclaredMethod("run", List.class, StandardStreams.class);
    run.setAccessible(true);
    List<String> command = new ArrayList<>(List.of("check", folder.toString()));
    Stream.of(theme.split(File.pathSeparator)).forEach(file -> command.add("--theme=" + file));
    return switch ((int) run.invoke(null, command, streams)) {
      case 0 -> "";
      case 1 -> output.toString(UTF_8);
      default -> throw new IllegalStateException(command + " was refused.");
    };
  }
}
