package dev.hueproof.gradle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hueproof.gradle.GradleProject.Result;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.spi.ToolProvider;
import org.gradle.api.Task;
import org.gradle.api.tasks.JavaExec;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradleTest {
  private static final String GLOBALS = "src/main/java/com/acme/globals.css";
  private static final String CSS =
      ":root { --muted: #f5f5f5; --ink: #333333 } .dark { --muted: #262626; --ink: #eeeeee }";
  private static final String APP =
      """
      @Theme @ImportTokens("globals.css")
      public interface App {
        /** Who we are. */
        @Palette("#1d4ed8") Rgba brand();
        @Surface @Pin("{muted}") Rgba panel();
        @Content(on = "panel") @Pin("{ink}") Rgba caption();
        @Content(on = "panel", color = "brand") Rgba link();
      }
      """;
  private static final String SALE =
      "@Fragment(of = App.class) interface Sale { @Palette(\"#be185d\") Rgba brand(); }";
  private static final String CHILD = "@Theme interface Child extends App {}";

  private static final String CHECKED =
      """
      @Theme @CheckUses @Mode(name = "light", background = "white")
      public interface App {
        @Surface @Pin("white") Rgba page();
        @Surface @Pin("#f5f5f5") Rgba banner();
        @Content(on = "page") @Pin("#333333") Rgba text();
      }
      """;
  private static final String LABEL =
      """
      import dev.hueproof.swing.SwingTheme;
      import javax.swing.JButton;
      class Toolbar {
        void style(dev.hueproof.theme.ThemeSwitch themes, JButton button) {
          SwingTheme.bind(themes, button, AppTokens.BANNER, JButton::setBackground);
          SwingTheme.bind(themes, button, AppTokens.TEXT, JButton::setForeground);
        }
      }
      """;

  @TempDir Path folder;

  @BeforeAll
  static void completeGradle() throws Exception {
    GradleApiJar.complete(Path.of("target/gradle-modules"));
  }

  @Test
  void editingAnImportedFileCompilesAgain() throws IOException {
    String resource = "src/main/resources/globals.css";
    GradleProject project = new GradleProject(folder, "").write(resource, CSS).source("App", APP);
    compiles(project);
    assertThat(project.run("compileJava").outcome()).isEqualTo("UP_TO_DATE");

    compiles(project.write(resource, CSS.replace("#333333", "#222")));
    assertThat(project.output().get("com/acme/app.css")).contains("--caption: #222222");

    // A file beside the source comes before the resource.
    fails(project.write(GLOBALS, CSS.replace("#333333", "#cccccc")), "compileJava", "[contrast]");
  }

  @Test
  void incrementalBuildsGiveWhatACleanOneGives() throws IOException {
    GradleProject project = new GradleProject(folder, "").write(GLOBALS, CSS);
    compiles(project.source("App", APP).source("Sale", SALE).source("Child", CHILD));
    FileTime app = project.compiledAt("App");
    compiles(project.source("Sale", SALE.replace("#be185d", "teal")));
    compiles(project.source("Child", CHILD.replace("@Theme", "@Theme(name = \"kid\")")));
    assertThat(project.compiledAt("App")).isEqualTo(app);
    assertThat(project.output().keySet())
        .containsAtLeast("com/acme/sale.app.css", "com/acme/kid.css");
    isAsAfterACleanBuild(project);

    compiles(project.source("Other", "class Other {}"));
    FileTime other = project.compiledAt("Other");
    String oneMode = "@Theme(name = \"shop\") @Mode(name = \"day\", background = \"white\")";
    compiles(project.source("App", APP.replace("@Theme", oneMode).replace("#1d4ed8", "green")));
    assertThat(project.compiledAt("Other")).isEqualTo(other);
    assertThat(project.output()).containsKey("com/acme/sale.shop.css");
    isAsAfterACleanBuild(project);
  }

  @Test
  void aUseFailsOnceTheThemesColoursMakeItUnreadable() throws IOException {
    GradleProject project = new GradleProject(folder, "").source("Other", "class Other {}");
    compiles(project.source("App", CHECKED).source("Toolbar", LABEL));
    FileTime other = project.compiledAt("Other");
    project.source("App", CHECKED.replace("#f5f5f5", "#444"));
    fails(project, "compileJava", "error: [use] TEXT on BANNER");
    compiles(project.source("App", CHECKED.replace("#f5f5f5", "#eee")));

    project.source("Toolbar", LABEL.replace("AppTokens.TEXT", "AppTokens.PAGE"));
    fails(project, "compileJava", "error: [use] PAGE on BANNER");
    assertThat(project.compiledAt("Other")).isEqualTo(other);
  }

  @Test
  void theOptionMakesAnUnreadableUseAWarning() throws IOException {
    GradleProject project =
        new GradleProject(folder, "compileJava.options.compilerArgs << '-Ahueproof.contrast=warn'")
            .source("App", CHECKED.replace("#f5f5f5", "#444"))
            .source("Toolbar", LABEL);
    assertThat(compiles(project)).contains("warning: [use] TEXT on BANNER");
    FileTime app = project.compiledAt("App");
    assertThat(compiles(project.source("Toolbar", LABEL + "// Edited.")))
        .contains("warning: [use] TEXT on BANNER");
    assertThat(project.compiledAt("App")).isEqualTo(app);
  }

  @Test
  void theToolsReadAThemeWhoseParentIsInAJar() throws Exception {
    GradleProject library = new GradleProject(folder.resolve("library"), "").write(GLOBALS, CSS);
    compiles(library.source("Base", APP.replace("App", "Base")));
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", folder + "/base.jar", "-C", library.classes() + "", ".");
    GradleProject project =
        new GradleProject(
                folder.resolve("app"), "dependencies { implementation files('../base.jar') }")
            .source("App", "@Theme interface App extends Base {}");
    compiles(project);

    Task check = project.model().getTasks().getByName("check");
    assertThat(check.getTaskDependencies().getDependencies(check).stream().map(Task::getName))
        .contains("hueproofCheck");
    String sheet = "src/main/resources/static/site.css";
    project.write(sheet, "p { color: var(--caption); background: var(--panel) }");
    succeeds(project, "hueproofCheck");
    project.write(sheet, "p { color: var(--caption); background: var(--link) }");
    fails(project, "hueproofCheck", "site.css:1: error: [use] --caption on --link");

    JavaExec studio = (JavaExec) project.model().getTasks().getByName("hueproofStudio");
    PipedInputStream printed = new PipedInputStream();
    studio.setStandardOutput(new PipedOutputStream(printed)).setIgnoreExitValue(true);
    CompletableFuture<String> theme = CompletableFuture.supplyAsync(() -> visitAndStop(printed));
    succeeds(project, "hueproofStudio");
    assertThat(theme.get()).contains("{muted}");
  }

  /** Asks the studio for its theme. The studio is this JVM's only child process. */
  private static String visitAndStop(InputStream printed) {
    try {
      String line = new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine();
      URI address = URI.create(line.replaceFirst(".* (http\\S+) .*", "$1"));
      try (InputStream in = address.resolve("/api/file").toURL().openStream()) {
        return new String(in.readAllBytes(), UTF_8);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      ProcessHandle.current().children().forEach(ProcessHandle::destroy);
    }
  }

  private static void isAsAfterACleanBuild(GradleProject project) throws IOException {
    Map<String, String> incremental = project.output();
    Files.move(
        project.path("build"), Files.createTempDirectory(project.path(""), "old").resolve("build"));
    compiles(project);
    Map<String, String> clean = project.output();
    assertThat(incremental.keySet()).isEqualTo(clean.keySet());
    clean.forEach(
        (name, text) -> assertWithMessage(name).that(incremental.get(name)).isEqualTo(text));
  }

  private static String compiles(GradleProject project) {
    return succeeds(project, "compileJava");
  }

  private static String succeeds(GradleProject project, String task) {
    Result result = project.run(task);
    assertWithMessage("%s", result.output()).that(result.outcome()).isEqualTo("EXECUTED");
    return result.output();
  }

  private static void fails(GradleProject project, String task, String message) {
    Result result = project.run(task);
    assertThat(result.output()).contains(message);
    assertThat(result.outcome()).isEqualTo("FAILED");
  }
}
