package dev.hueproof.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hueproof.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each command's help to what the command does. */
class HelpTest {
  /** A failing run of each command that can fail a check. */
  private static final Map<String, String> FAILING =
      Map.of(
          "build", "build faint/Look.java",
          "diff", "diff target/classes acme-1.0.jar --fail-on-removed",
          "contrast", "contrast 777 fff",
          "audit", "audit faint/app.css",
          "check", "check --theme src/main/java/Look.java faint/app.css");

  @TempDir static Path project;

  static Set<String> commands() {
    return Main.parser().getSubcommands().keySet();
  }

  @BeforeAll
  static void writeTheFilesThatExamplesName() throws IOException {
    Path sources = Files.createDirectories(project.resolve("src/main/java"));
    Path faint = Files.createDirectories(project.resolve("faint"));
    String page = "@Surface Rgba page();";
    TestThemes.write(sources, "", page);
    assertThat(run("build src --out target/old").exitCode()).isEqualTo(0);
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cf",
            project + "/acme-1.0.jar",
            "-C",
            project + "/target/old",
            ".");
    TestThemes.write(sources, "", page + "@Surface Rgba card();");
    assertThat(run("build src --out target/classes").exitCode()).isEqualTo(0);
    TestThemes.write(faint, "", page + "@Content(on = \"page\") @Pin(\"#777\") Rgba text();");
    String sheet =
        ":root { --background: #fff; --foreground: %1$s } a { color: %1$s; background: %2$s; margin: 4px }";
    Files.writeString(project.resolve("src/app.css"), sheet.formatted("#111", "#fff"));
    Files.writeString(faint.resolve("app.css"), sheet.formatted("#777", "var(--page)"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theExampleWorks(String command) {
    List<String> examples = findAll("Example:\\R  hueproof (.+)", help(command));
    assertThat(examples).hasSize(1);
    String example = examples.get(0);
    assertThat(example).startsWith(command + " ");
    if (command.equals("studio")) {
      // It would serve until it is stopped.
      assertThat(Main.parser().parseArgs(words(example)).subcommand().matchedArgs()).isNotEmpty();
    } else {
      Run run = run(example);
      assertWithMessage(run.out() + run.err()).that(run.exitCode()).isEqualTo(0);
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theExitCodesAreThoseThatItCanReturn(String command) throws IOException {
    String help = help(command);
    assertThat(help).doesNotContain("own --help");
    String source =
        Files.readString(
            Path.of(
                "src/main/java/dev/hueproof/processor/cli/command",
                Names.type(command) + "Command.java"));
    boolean canFail = source.contains("ExitStatus.of(") || source.contains("ExitStatus.FAILS");
    assertThat(findAll("(?m)^  (\\d+)   ", help))
        .isEqualTo(canFail ? List.of("0", "1", "2") : List.of("0", "2"));
    assertThat(FAILING.containsKey(command)).isEqualTo(canFail);
    if (canFail) {
      assertThat(run(FAILING.get(command)).exitCode()).isEqualTo(1);
    }
    assertThat(run(command + " --absent").exitCode()).isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theDocsNameEveryOption(String command) throws IOException {
    assertThat(Run.of("--help").out()).contains("\n  " + command + " ");
    String docs = Files.readString(Path.of("../docs/cli.md"));
    assertThat(docs).contains("| [`" + command + "`](");
    Path own = Path.of("../docs", command + ".md");
    String all = docs + (Files.exists(own) ? Files.readString(own) : "");
    findAll("(--[a-z-]+)", help(command)).forEach(option -> assertThat(all).contains(option));
  }

  private static String help(String command) {
    Run run = Run.of(command, "--help");
    assertThat(run.exitCode()).isEqualTo(0);
    return run.out();
  }

  private static Run run(String line) {
    return Run.of((Object[]) words(line));
  }

  /** Splits a line as a shell in the project's folder would. */
  private static String[] words(String line) {
    return Stream.of(line.split(" "))
        .map(
            word ->
                word.matches("src|hueproof-out|.*[./].*")
                    ? project.resolve(word).toString()
                    : word.replace("'", ""))
        .toArray(String[]::new);
  }

  private static List<String> findAll(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
