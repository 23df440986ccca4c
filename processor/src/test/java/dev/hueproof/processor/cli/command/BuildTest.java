package dev.hueproof.processor.cli.command;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hueproof.processor.cli.Run;
import dev.hueproof.processor.cli.TestThemes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** init and build. */
class BuildTest {
  private static final String PINNED =
      "@Surface Rgba page(); @Content(on = \"page\") @Pin(mode = \"light\", value = \"%s\") Rgba text();";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"Acme, acme", "Theme, theme"})
  void initWritesAThemeThatBuilds(String name, String resource) throws IOException {
    Path file = folder.resolve("src/main/java/com/acme/" + name + ".java");
    assertThat(Run.of("init", "--brand", "gold", file).exitCode()).isEqualTo(0);
    assertThat(Run.of("build", file, "-o", folder.resolve("out")).exitCode()).isEqualTo(0);
    assertThat(Files.readString(folder.resolve("out/com/acme/" + resource + ".css")))
        .contains("--brand: #ffd700");
    assertThat(Files.exists(folder.resolve("out/com/acme/" + name + "Tokens.class"))).isTrue();
  }

  @Test
  void initOverwritesNothingAndWritesNoBadName() throws IOException {
    Path mine = Files.writeString(folder.resolve("Mine.java"), "mine");
    assertThat(Run.of("init", "--brand", "red", mine).refusal()).contains("is there already");
    assertThat(Files.readString(mine)).isEqualTo("mine");
    for (String name : List.of("my-theme.java", "record.java", "Acme", ".java")) {
      assertThat(Run.of("init", "--brand", "red", folder.resolve(name)).refusal())
          .contains("cannot hold an interface");
    }
    assertThat(
            Run.of("init", "--brand", "red", "--package", "a.new", folder.resolve("A.java"))
                .refusal())
        .contains("not a Java package");
    assertThat(folder.toFile().list()).asList().containsExactly("Mine.java");
  }

  @Test
  void aFailedBuildSaysWhyAndKeepsTheLastOutput() throws IOException {
    Path out = folder.resolve("out");
    Path file = TestThemes.write(folder, "", PINNED.formatted("#333"));
    assertThat(Run.json("build", file, "-o", out).get("files").toString()).contains("look.css");
    String tokens = Files.readString(out.resolve("LookTokens.java"));

    TestThemes.write(folder, "", PINNED.formatted("#777"));
    JsonNode answer = Run.json("build", file, "-o", out);
    assertThat(answer.get("exitCode").asInt()).isEqualTo(1);
    assertThat(Run.rows(answer.get("problems"), "severity", "tag", "file", "line"))
        .containsExactly("error contrast " + file + " 3");

    TestThemes.write(folder, "", PINNED.formatted("#77"));
    assertThat(Run.of("build", file, "-o", out).refusal()).contains("Look.java:3: error: [color]");
    TestThemes.write(folder, "", "Rgba page(");
    assertThat(Run.of("build", file, "-o", out).refusal()).contains("Look.java:");
    assertThat(Files.readString(out.resolve("LookTokens.java"))).isEqualTo(tokens);
  }

  @Test
  void aFileWithoutAThemeIsNoSuccess() throws IOException {
    Path file = Files.writeString(folder.resolve("Plain.java"), "class Plain {}");
    assertThat(Run.of("build", file, "-o", folder).refusal()).contains("has @Theme");
  }

  @Test
  void anImportedFileIsNeverOverwritten() throws IOException {
    Path sheet = Files.writeString(folder.resolve("look.css"), ":root { --ink: #111; }");
    Path file = TestThemes.write(folder, "@ImportTokens(\"look.css\")", "");
    assertThat(Run.of("build", file, "-o", folder).refusal()).contains("is an input of the build");
    assertThat(Files.readString(sheet)).isEqualTo(":root { --ink: #111; }");
    assertThat(folder.toFile().list()).hasLength(2);
  }

  @Test
  void extendsAThemeOfAnEarlierBuildAndImportsFromTheImportPath() throws IOException {
    Run.of(
        "build",
        TestThemes.write(folder, "", PINNED.formatted("#333")),
        "-o",
        folder.resolve("base"));
    Path tokens = Files.createDirectory(folder.resolve("tokens"));
    Files.writeString(tokens.resolve("a.css"), ":root { --gap: 4px; }");
    Path child =
        Files.writeString(
            folder.resolve("Child.java"),
            "import dev.hueproof.annotation.*; @Theme @ImportTokens(\"a.css\") interface Child extends Look {}");
    Run run =
        Run.of(
            "build",
            child,
            "-o",
            folder,
            "--class-path",
            folder.resolve("base"),
            "--import-path",
            tokens);
    assertThat(run.err()).isEmpty();
    assertThat(Files.readString(folder.resolve("child.css")))
        .containsMatch("(?s)--text: #333333.*--gap: 4px");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void readsSourcesAsWindowsSavesThem(String charset) throws IOException {
    Path file = TestThemes.write(folder, "", "/** Caf\u00e9. */ @Surface Rgba page();");
    Files.write(file, ("\ufeff" + Files.readString(file).replace("\n", "\r\n")).getBytes(charset));
    assertThat(Run.of("build", file, "-o", folder).exitCode()).isEqualTo(0);
    assertThat(Files.readString(folder.resolve("look.light.tokens.json"))).contains("Caf\u00e9");
  }

  @Test
  void watchFollowsSourcesImportsAndWhatTheyReferTo() throws Exception {
    Path file = TestThemes.write(folder, "@ImportTokens(\"all.json\")", PINNED.formatted("{ink}"));
    BlockingQueue<Integer> exitCodes = new LinkedBlockingQueue<>();
    OutputStream answers =
        new ByteArrayOutputStream() {
          @Override
          public void flush() throws IOException {
            if (toString(UTF_8).endsWith("\n")) {
              exitCodes.add(new ObjectMapper().readTree(toByteArray()).get("exitCode").asInt());
              reset();
            }
          }
        };
    List<String> args =
        List.of("build", file.toString(), "-o", folder + "/out", "--watch", "--json");
    Thread watch = new Thread(() -> Run.into(answers, args));
    watch.start();
    try {
      assertWithMessage("the import is missing").that(next(exitCodes)).isEqualTo(2);
      save("ink.json", "{\"ink\": {\"$value\": \"#111111\"}}");
      save("all.json", "{\"resolutionOrder\": [{\"$ref\": \"ink.json\"}]}");
      assertThat(next(exitCodes)).isEqualTo(0);
      save("ink.json", "{\"ink\": {\"$value\": \"#aaaaaa\"}}");
      assertThat(next(exitCodes)).isEqualTo(1);
      String source = Files.readString(file);
      Files.delete(file);
      assertThat(next(exitCodes)).isEqualTo(2);
      save("Look.java", source.replace("{ink}", "#222"));
      assertThat(next(exitCodes)).isEqualTo(0);
      assertThat(Files.readString(folder.resolve("out/look.css"))).contains("--text: #222222");
    } finally {
      watch.interrupt();
      watch.join();
    }
  }

  private void save(String name, String text) throws IOException {
    Files.move(
        Files.writeString(folder.resolve("draft"), text),
        folder.resolve(name),
        StandardCopyOption.ATOMIC_MOVE);
  }

  /** The limit only keeps a broken watch from hanging the build. */
  private static Integer next(BlockingQueue<Integer> exitCodes) throws InterruptedException {
    return exitCodes.poll(3, TimeUnit.MINUTES);
  }
}
