package dev.hueproof.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs a JDK's tools in a folder with the packaged jars, as a build without Maven does. */
record Tools(Path folder, Path jdk) {
  static final String PROCESSOR = System.getProperty("processor.jar");
  static final String LIBRARIES =
      path(
          Stream.of("runtime", "annotations")
              .map(module -> PROCESSOR.replaceAll("processor(?=.target|-[\\d.]+jar)", module))
              .toArray(String[]::new));

  Tools(Path folder) {
    this(folder, Path.of(System.getProperty("java.home")));
  }

  static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  /** A third party's jar, which the build copies here. */
  static String jar(String name) {
    return Path.of("target/tools", name + ".jar").toAbsolutePath().toString();
  }

  Tools write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    return this;
  }

  /** Compiles with the processor into {@code out}. */
  String javac(String... args) throws Exception {
    Stream<String> usual = Stream.of("-cp", LIBRARIES, "-processorpath", PROCESSOR, "-d", "out");
    return run("javac", Stream.concat(usual, Stream.of(args)).toArray(String[]::new));
  }

  String java(String main) throws Exception {
    return run("java", "-cp", path(LIBRARIES, "out"), main);
  }

  /** All that the tool printed, and its exit code unless that is 0. */
  String run(String tool, String... args) throws Exception {
    List<String> command = new ArrayList<>(List.of(jdk.resolve("bin").resolve(tool).toString()));
    // The optimising compiler would double the processor time of so short a run.
    command.add((tool.equals("java") ? "" : "-J") + "-XX:TieredStopAtLevel=1");
    command.addAll(List.of(args));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return process.waitFor() == 0 ? output : output + "exit " + process.exitValue();
  }
}
