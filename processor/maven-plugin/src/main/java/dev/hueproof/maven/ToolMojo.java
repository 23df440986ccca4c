package dev.hueproof.maven;

import dev.hueproof.processor.cli.Main;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that runs a command of the command line. */
abstract class ToolMojo extends ProjectMojo {
  private static final String REFUSAL = "error: ";

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
  List<Artifact> pluginArtifacts = new ArrayList<>();

  /** Runs it in a process of its own, since Java cannot change its working folder to the module. */
  void command(ProjectLayout layout, String name, List<String> arguments)
      throws IOException, MojoFailureException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath =
        pluginArtifacts.stream()
            .map(artifact -> artifact.getFile().getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> line =
        new ArrayList<>(List.of(java, "-cp", classPath, Main.class.getName(), name));
    line.addAll(arguments);
    getLog().debug(String.join(" ", line));
    Process process =
        new ProcessBuilder(line)
            .directory(layout.project().getBasedir())
            .redirectErrorStream(true)
            .start();
    Thread stopper = new Thread(process::destroy);
    Runtime.getRuntime().addShutdownHook(stopper);
    try {
      process.getOutputStream().close();
      String refusal = relay(process);
      int exitCode = process.waitFor();
      if (exitCode != 0 && !isMavenStopping(stopper)) {
        throw new MojoFailureException(
            refusal.isEmpty() ? "hueproof " + name + " failed, as shown above." : refusal);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new MojoFailureException("hueproof " + name + " was interrupted.", stopped);
    } finally {
      process.destroy();
    }
  }

  /** Prints the answer past Maven's log, which {@code -q} would silence. Returns any refusal. */
  private static String relay(Process process) {
    StringBuilder refusal = new StringBuilder();
    process
        .inputReader(StandardCharsets.UTF_8)
        .lines()
        .forEach(
            line -> {
              if (line.startsWith(REFUSAL)) {
                refusal.append(line.substring(REFUSAL.length())).append(' ');
              } else {
                System.out.println(line);
              }
            });
    return refusal.toString().strip();
  }

  /** Ctrl+C is how the studio ends, and no failure. */
  private static boolean isMavenStopping(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return false;
    } catch (IllegalStateException stopping) {
      return true;
    }
  }

  /** The option once for each value. */
  static List<String> options(String name, List<?> values) {
    return values.stream().map(value -> name + "=" + value).toList();
  }
}
