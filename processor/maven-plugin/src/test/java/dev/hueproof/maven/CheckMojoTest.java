package dev.hueproof.maven;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckMojoTest {
  private static final String BODY =
      "{ @Surface Rgba page(); @Content(on = \"page\") Rgba text(); }";
  private static final String UNREADABLE = "p { color: var(--page); background: var(--page) }";

  private final CheckMojo check = new CheckMojo();
  private final List<String> log = new ArrayList<>();
  private SampleProject project;

  @BeforeEach
  void makeProject(@TempDir Path folder) throws IOException {
    project = new SampleProject(folder);
    project.source("Look", "@Theme interface Look " + BODY);
    check.project = project.model;
    check.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            log.add("info " + line);
          }

          @Override
          public void warn(CharSequence line) {
            log.add("warn " + line);
          }

          @Override
          public void error(CharSequence line) {
            log.add("error " + line);
          }
        });
  }

  @Test
  void aThemeThatTheProcessorNeverSawFails() {
    assertThat(failure()).containsMatch("Look.java has a theme.*annotationProcessorPaths");
  }

  @Test
  void onlyShippedFilesAreChecked() throws Exception {
    project.model.getResources().get(0).addExclude("drafts/");
    check.excludes = List.of("**/*.min.css");
    project.write("src/main/resources/drafts/old.css", UNREADABLE);
    project.write("src/main/resources/static/vendor.min.css", UNREADABLE);
    project.write("src/main/java/app/doc-files/sample.css", UNREADABLE);
    project.write("src/main/resources/static/app.css", "p { width: var(--progress) }");
    project.source("Bar", "class Bar { String name = \"--progress\"; }");
    project.build();
    check.execute();

    assertThat(log.toString()).contains("app.Look: 0 errors in 1 file;");
  }

  @Test
  void theNamesOfExportsAreKnownWhereverTheThemePutsThem() throws Exception {
    project.source(
        "Look",
        "@Theme(name = \"My Look\", resources = \"/static/css\") @Export(Format.TAILWIND) interface Look "
            + BODY);
    project.build();

    assertThat(CompiledTheme.findIn(project.main.classes()).get(0).stylesheets().keySet())
        .containsExactly("static/css/my-look.css", "static/css/my-look.tailwind.css");
  }

  @Test
  void eachThemeMustPassUnlessOneIsNamed() throws Exception {
    project.source("Plain", "@Theme interface Plain { @Surface Rgba page(); }");
    project.write("src/main/resources/app.css", "p { color: var(--text) }");
    project.build();
    assertThat(failure()).containsMatch("against app.Plain\\. .*<themes>");

    check.themes = List.of("Look");
    check.execute();
    check.themes = List.of("Lok");
    assertThat(failure()).isEqualTo("No theme is named Lok. The themes are: app.Look, app.Plain.");
  }

  @Test
  void theCompilersOptionTurnsFindingsIntoWarnings() throws Exception {
    project.compilerArg("-Ahueproof.contrast=warn");
    project.write("src/main/resources/app.css", UNREADABLE);
    project.build();
    check.execute();

    assertThat(log.get(0)).matches("warn .*app.css:1: warning: \\[use] .*");
  }

  @Test
  void statedPathsWithNothingToCheckFail() throws Exception {
    check.paths = List.of(project.write("site/notes.txt", "").getParent().toFile());
    project.build();

    assertThat(failure()).startsWith("There is no stylesheet, HTML or FXML file to check in");
  }

  private String failure() {
    return assertThrows(MojoFailureException.class, check::execute).getMessage();
  }
}
