package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When Maven's list of sources is changed. readme.test.js shows what real Maven then does. */
class MavenStatusTest {
  private static final String LIST =
      "maven-status/maven-compiler-plugin/compile/default-compile/inputFiles.lst";
  private static final String SOURCES = "App.java\n";

  private Project project;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    project =
        new Project(folder)
            .write(LIST, SOURCES)
            .write("src/main/java/a/in.css", ":root { --ink: red } .dark { --ink: pink }")
            .source("a.App", "@Theme @ImportTokens(\"in.css\") interface App {}")
            .source("a.Plain", "@Theme interface Plain { @Surface Rgba page(); }");
  }

  @Test
  void onlyAnImportAddsAnEntry() throws IOException {
    assertThat(listAfter("a.Plain")).isEqualTo(SOURCES);
    assertThat(listAfter("a.App").lines())
        .containsAtLeast(SOURCES.strip(), "the files that Hueproof imports");
  }

  @Test
  void aParentsCopyCannotBeEditedAndAddsNone() throws IOException {
    project.compile("a.App").write(LIST, SOURCES);
    Files.delete(project.path("src/main/java/a/in.css"));
    project.source("a.Child", "@Theme interface Child extends App {}");
    assertThat(listAfter("a.Child")).isEqualTo(SOURCES);
  }

  @Test
  void oneIsAddedThoughThePluginRanEarlierAndCanBeTakenOutAgain() throws IOException {
    project.write("hueproof-status/main", "");
    assertThat(listAfter("a.App")).contains("the files that Hueproof imports");

    new MavenStatus(project.path(""), /* isTest= */ false).removeEntry();
    assertThat(Files.readString(project.path(LIST))).isEqualTo(SOURCES);
  }

  private String listAfter(String type) throws IOException {
    return Files.readString(project.compile(type).path(LIST));
  }
}
