package dev.hueproof.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar. */
class CommandLineIT {
  private static final String JAR = System.getProperty("processor.jar");
  private static final Path BIN = Path.of(System.getProperty("java.home"), "bin");
  private static final String JAVA = BIN.resolve("java").toString();

  @TempDir Path folder;

  private Run run(String... command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeAll(Set.of("NO_COLOR", "JAVA_TOOL_OPTIONS"));
    builder.environment().putAll(Map.of("TERM", "xterm", "COLORTERM", "truecolor", "LC_ALL", "C"));
    Path err = folder.resolve("stderr");
    Process process = builder.redirectError(err.toFile()).start();
    byte[] out = process.getInputStream().readAllBytes();
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  @Test
  void goesFromNothingToAStylesheetThatPassesItsAudit() throws Exception {
    assertThat(run(JAVA, "-jar", JAR, "--version").out()).containsMatch("^hueproof \\d+\\.\\d+");
    assertThat(run(JAVA, "-jar", JAR, "init", "--brand", "#be185d").exitCode()).isEqualTo(0);
    Run build = run(JAVA, "-jar", JAR, "build", "Brand.java");
    assertThat(build.err()).isEmpty();
    assertThat(build.exitCode()).isEqualTo(0);
    Run audit = run(JAVA, "-jar", JAR, "audit", "hueproof-out/brand.css", "--json");
    assertThat(audit.exitCode()).isEqualTo(0);
    assertThat(Run.rows(new ObjectMapper().readTree(audit.bytes()).get("pairs"), "token", "on"))
        .contains("on-primary primary");
  }

  @Test
  void aPipeGetsNoColourEvenWhereThereIsAConsole() throws Exception {
    // From Java 22, this property gives a console whatever the streams are.
    Run run =
        run(
            JAVA,
            "-Djdk.console=jdk.internal.le",
            "-Duser.language=tr",
            "-jar",
            JAR,
            "contrast",
            "777",
            "WHITE",
            "--usage",
            "TEXT");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).startsWith("FAIL     #777777 on #ffffff  4.47:1");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aTerminalGetsColourUnlessItAsksForNone() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")));
    String command = "'" + JAVA + "' -jar '" + JAR + "' convert red";
    assertThat(run("script", "-qc", command, "/dev/null").out()).contains("\u001b[48;2;255;0;0m");
    assertThat(run("script", "-qc", "NO_COLOR=1 " + command, "/dev/null").out())
        .startsWith("hex    #ff0000");
  }

  @Test
  void withoutACompilerBuildSaysSoAndTheRestWorks() throws Exception {
    Files.writeString(
        folder.resolve("a.css"), "/* \u00e9 */ :root { --a: oklch(0 0 0); --on-a: #fff }");
    assertThat(run(JAVA, "--limit-modules", "java.base", "-jar", JAR, "build", "A.java").refusal())
        .contains("Run it with a JDK");
    assertThat(
            run(JAVA, "--limit-modules", "java.base", "-jar", JAR, "audit", "a.css", "--json")
                .exitCode())
        .isEqualTo(0);
    assertThat(run(JAVA, "--limit-modules", "java.base", "-jar", JAR, "hexify", "a.css").out())
        .startsWith("/* \u00e9 */ :root { --a: #000000;");
  }

  @Test
  void theProcessorLoadsNothingOfTheCommandLine() throws Exception {
    Files.writeString(folder.resolve("a.css"), ":root { --a: #000 }");
    TestThemes.write(folder, "@ImportTokens(\"a.css\")", "@Surface Rgba page();");
    Run javac =
        run(
            BIN.resolve("javac").toString(),
            "-J-verbose:class",
            "-cp",
            JAR,
            "-processorpath",
            JAR,
            "-d",
            "out",
            "Look.java");
    assertThat(javac.exitCode()).isEqualTo(0);
    assertThat(javac.out()).contains("dev.hueproof.processor.imports.TokenImporter ");
    assertThat(
            javac
                .out()
                .lines()
                .filter(line -> line.matches(".*(picocli|jsoup|processor\\.(cli|inspect)\\.).*"))
                .toList())
        .isEmpty();
  }
}
