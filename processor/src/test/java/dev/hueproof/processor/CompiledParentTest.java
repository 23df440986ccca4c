package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fragment or a child theme that is compiled without the source of its parent. */
class CompiledParentTest {
  private static final String GLOBALS = "src/main/java/lib/globals.css";
  private static final String CSS = ":root { --muted: #f5f5f5 } .dark, .dusk { --muted: #262626 }";
  private static final String APP =
      """
      @Theme @ImportTokens("globals.css")
      public interface App {
        /** Who we are. */
        @Palette("#1d4ed8") Rgba brand();
        @Surface @Pin("{muted}") Rgba panel();
        @Content(on = "panel", color = "brand") Rgba caption();
      }
      """;
  private static final String SALE =
      "@Fragment(of = lib.App.class) interface Sale { @Palette(\"#be185d\") Rgba brand(); }";
  private static final String CHILD = "@Theme interface Child extends lib.App {}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"class output", "folder", "jar"})
  void givesTheSameBytesAsAWholeBuild(String parentIn) throws IOException {
    Map<String, String> whole =
        sources(library("whole"))
            .compile("lib.App", "lib.Kit", "app.Sale", "app.Child", "app.Dusk")
            .generated();
    assertThat(whole.get("lib/sale.app.css")).contains("--caption");

    Project library = all(library("library"));
    Project alone =
        switch (parentIn) {
          case "folder" -> project("user").using(library.out());
          case "jar" -> project("user").using(library.jar());
          default -> library;
        };
    Map<String, String> files = heirs(alone).generated();
    files.putAll(library.generated());
    assertThat(files.keySet()).isEqualTo(whole.keySet());
    whole.forEach((name, text) -> assertWithMessage(name).that(files.get(name)).isEqualTo(text));
    assertThat(files.get("app/dusk.css")).contains("#445566");
  }

  @Test
  void aChildTakesAFileThatHasChangedAndSaysSo() throws IOException {
    Project project = all(library("one")).source("app.Child", CHILD);
    project.write(GLOBALS, CSS.replace("#f5f5f5", "#eeeeee"));
    assertThat(only(project.messages("app.Child")))
        .startsWith("WARNING [skipped] \"globals.css\" has changed since lib.App was compiled.");
    assertThat(project.generated().get("app/child.css")).contains("#eeeeee");
  }

  @Test
  void aFragmentOfAnOutdatedThemeIsRefused() throws IOException {
    Project project = all(library("one")).source("app.Sale", SALE);
    project.write(GLOBALS, CSS.replace("#f5f5f5", "#eeeeee"));
    assertThat(only(project.messages("app.Sale")))
        .startsWith("ERROR [import] \"globals.css\" has changed since lib.App was compiled.");
    project.compile("lib.App", "app.Sale");
  }

  @Test
  void anotherProjectsFileOfTheSameNameIsNotTheParents() throws IOException {
    Project library = project("library").write("out/globals.css", CSS).source("lib.App", APP);
    Project user =
        project("user")
            .using(library.compile("lib.App").jar())
            .write("out/globals.css", ":root { --muted: red }")
            .write("src/main/java/globals.css", ":root { --muted: red }");
    user.source("app.Sale", SALE).source("app.Child", CHILD).compile("app.Sale", "app.Child");
    assertThat(user.generated().get("app/child.css")).contains("#f5f5f5");
  }

  @Test
  void aThemeWithoutARecordStillGivesItsFragments() throws IOException {
    Project library = all(library("library"));
    Files.delete(library.out().resolve("lib/App.hueproof-build"));
    Project user = project("user").using(library.jar()).source("app.Sale", SALE);
    assertThat(user.compile("app.Sale").generated()).containsKey("lib/sale.app.css");
    assertThat(user.source("app.Child", CHILD).messages("app.Child").get(0))
        .startsWith("ERROR [import] there is no file \"globals.css\"");
  }

  @Test
  void aPlainParentMayLeaveItsFileToTheChild() throws IOException {
    Project library =
        project("library")
            .source("lib.App", "@ImportTokens(\"globals.css\") public interface App {}")
            .compile("lib.App");
    Project user = project("user").using(library.jar()).source("app.Child", CHILD);
    assertThat(only(user.messages("app.Child"))).startsWith("ERROR [import] there is no file");
    user.write("src/main/resources/globals.css", CSS).compile("app.Child");
    assertThat(user.generated().get("app/child.css")).contains("#f5f5f5");
  }

  @Test
  void anImportErrorOfTheThemeIsReportedOnTheFragment() throws IOException {
    Project library = all(library("library"));
    Files.delete(library.out().resolve("lib/App.hueproof-build"));
    Files.delete(library.out().resolve("lib/App.hueproof"));
    String error =
        only(project("user").using(library.out()).source("app.Sale", SALE).messages("app.Sale"));
    assertThat(error).startsWith("ERROR [import] there is no file \"globals.css\"");
    assertThat(error).contains("This is a problem of lib.App");
  }

  @Test
  void aContrastErrorThatTheThemesBuildLetPassIsReportedOnce() throws IOException {
    String unreadable = APP.replace("Rgba caption", "@Pin(\"{muted}\") Rgba caption");
    Project library = library("library").source("lib.App", unreadable).source("app.Sale", SALE);
    List<String> together = library.messages("app.Sale", "lib.App");
    assertThat(together).isNotEmpty();
    assertThat(together.toString()).doesNotContain("This is a problem of");

    library.option("-Ahueproof.contrast=warn").messages("lib.App");
    Project user = project("user").using(library.out()).source("app.Sale", SALE);
    List<String> alone = user.messages("app.Sale");
    assertThat(alone).hasSize(together.size());
    assertThat(alone.get(0)).startsWith("ERROR [contrast]");
    user.option("-Ahueproof.contrast=warn").compile("app.Sale");
    assertThat(user.generated()).containsKey("lib/sale.app.css");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lib/App.hueproof-build", "lib/App.hueproof"})
  void aDamagedFileIsAnErrorThatCompilingTheParentCures(String file) throws IOException {
    Project project = all(library("one")).source("app.Sale", SALE).write("out/" + file, "?");
    assertThat(only(project.messages("app.Sale"))).startsWith("ERROR [import] cannot read " + file);
    project.compile("lib.App").compile("app.Sale");
  }

  private Project project(String name) throws IOException {
    return new Project(folder.resolve(name));
  }

  /** A theme, and a plain parent whose resolver has a file for a mode that no theme there has. */
  private Project library(String name) throws IOException {
    Project project = project(name).write(GLOBALS, CSS).source("lib.App", APP);
    for (var mode : Map.of("light", "#112233", "dark", "#223344", "dusk", "#445566").entrySet()) {
      project.write(
          "src/main/java/lib/modes/" + mode.getKey() + ".json",
          "{\"ink\": {\"$type\": \"color\", \"$value\": \"" + mode.getValue() + "\"}}");
    }
    return project
        .write(
            "src/main/java/lib/kit.resolver.json",
            """
            {"version": "2025.10",
             "modifiers": {"theme": {"default": "light", "contexts": {
               "light": [{"$ref": "modes/light.json"}],
               "dark": [{"$ref": "modes/dark.json"}],
               "dusk": [{"$ref": "modes/dusk.json"}]}}},
             "resolutionOrder": [{"$ref": "#/modifiers/theme"}]}
            """)
        .source("lib.Kit", "@ImportTokens(\"kit.resolver.json\") public interface Kit {}");
  }

  private static Project all(Project library) throws IOException {
    return library.compile("lib.App", "lib.Kit");
  }

  private static Project sources(Project project) throws IOException {
    return project
        .source("app.Sale", SALE)
        .source("app.Child", CHILD)
        .source(
            "app.Dusk",
            """
            @Theme @Mode(name = "light", background = "white")
            @Mode(name = "dark", background = "black") @Mode(name = "dusk", background = "#222")
            interface Dusk extends lib.App, lib.Kit {}
            """);
  }

  private static Project heirs(Project project) throws IOException {
    return sources(project).compile("app.Sale").compile("app.Child", "app.Dusk");
  }

  private static String only(List<String> messages) {
    assertThat(messages).hasSize(1);
    return messages.get(0);
  }
}
