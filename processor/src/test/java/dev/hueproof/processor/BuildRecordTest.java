package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.BuildRecord;
import dev.hueproof.processor.files.ImportSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildRecordTest {
  private static final String RECORD = "a/App.hueproof-build";
  private static final String MAIN = "@import 'parts/ink.css';\n@import 'later.css';\n";
  private static final String INK = "/* 100%09\t\u00e9 */ :root { --ink: #123456 }\n";

  @TempDir Path folder;
  private Project project;

  @BeforeEach
  void compile() throws IOException {
    project =
        new Project(folder)
            .option("-Ahueproof.importPath=" + folder.resolve("tokens"))
            .write("tokens/app.css", MAIN)
            .write("tokens/parts/ink.css", INK)
            .source(
                "a.App",
                "@Theme @ImportTokens(value = \"app.css\", except = \"later.css\") interface App {}")
            .compile("a.App");
  }

  @Test
  void listsEveryOtherFileAndNoPathOfTheMachine() throws IOException {
    List<String> listed = new ArrayList<>(List.of(RECORD));
    listed.addAll(record().sources());
    listed.addAll(record().resources());
    assertThat(listed).containsExactlyElementsIn(project.generated().keySet());
    assertThat(project.generated().get(RECORD)).doesNotContain(folder.getFileName().toString());
    assertThat(record().write()).isEqualTo(project.generated().get(RECORD));
    assertThat(record().imports().get(0).files().get(2).text()).isEqualTo(INK);
  }

  @Test
  void isFreshHoweverAFileIsSaved() throws IOException {
    assertThat(isFresh()).isTrue();
    project.write("tokens/app.css", "\ufeff" + MAIN.replace("\n", "\r\n"));
    assertThat(isFresh()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tokens/app.css",
        "tokens/parts/ink.css",
        "tokens/later.css",
        "src/main/java/a/app.css",
        "out/app.css"
      })
  void isStaleWhenAFileChangesOrAppears(String file) throws IOException {
    project.write(file, ":root { --ink: #654321 }");
    assertThat(isFresh()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tokens/app.css", "tokens/parts/ink.css"})
  void isStaleWhenAFileIsGone(String file) throws IOException {
    Files.delete(project.path(file));
    assertThat(isFresh()).isFalse();
  }

  @Test
  void aThemeNeverImportsItsOwnOutput() throws IOException {
    project.write("tokens/parts/ink.css", ":root { --ink: #654321 }").compile("a.App");
    assertThat(project.generated().get("a/app.css")).contains("#654321");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "hueproof-build\t2\nend\n",
        "hueproof-build\t1\nresource\ta.css\n",
        "hueproof-build\t1\nresource\t../../pom.xml\nend\n",
        "hueproof-build\t1\nfile\ta\tb\tc\nend\n"
      })
  void aDamagedRecordIsRefused(String text) {
    assertThrows(BadFileException.class, () -> BuildRecord.read(text.getBytes(UTF_8)));
  }

  private BuildRecord record() throws IOException {
    return BuildRecord.read(Files.readAllBytes(project.out().resolve(RECORD)));
  }

  private boolean isFresh() throws IOException {
    return record()
        .isFresh(
            ImportSearch.ofFolders(
                List.of(project.path("src/main/java")),
                List.of(project.out()),
                List.of(project.path("tokens"))));
  }
}
