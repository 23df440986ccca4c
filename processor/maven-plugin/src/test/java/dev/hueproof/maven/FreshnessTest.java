package dev.hueproof.maven;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.processor.files.BadFileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FreshnessTest {
  private static final String BODY = " interface Look { @Surface Rgba page(); }";
  private static final String IMPORTING = "@Theme @ImportTokens(\"brand.css\")" + BODY;
  private static final String TOKENS = ":root { --sky: #112233 }";
  private static final String IMPORT_CHANGED = "an imported file changed";

  private SampleProject project;

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    project = new SampleProject(folder);
  }

  @Test
  void anUnchangedProjectIsLeftAlone() throws IOException {
    project.source("Look", IMPORTING);
    project.write("src/main/resources/brand.css", TOKENS);
    project.build();
    List<String> before = project.output();
    project.write("src/main/resources/other.css", "p {}");

    assertThat(project.refresh()).isEmpty();
    assertThat(project.output()).containsAtLeastElementsIn(before);
    assertThat(modified("target/classes/app/Look.class")).isGreaterThan(0);
  }

  @Test
  void mavensReasonToCompileIsGoneOnlyWhileTheCompilerRuns() throws Exception {
    Path list =
        project.write(
            "target/maven-status/maven-compiler-plugin/compile/default-compile/inputFiles.lst",
            "Look.java\n");
    project.source("Look", IMPORTING);
    project.write("src/main/resources/brand.css", TOKENS);
    project.build();

    run(new RefreshMojo(), "compile");
    assertThat(Files.readString(list)).isEqualTo("Look.java\n");
    run(new RecordMojo(), "compile");
    assertThat(Files.readString(list)).contains("the files that Hueproof imports");
    run(new RefreshMojo(), "process-resources");
    assertThat(Files.readString(list)).contains("the files that Hueproof imports");
  }

  @Test
  void aChangeBehindAnImportLeavesOnlyWhatIsNotHueproofs() throws IOException {
    project.source("Outer", "class Outer { " + IMPORTING + " }");
    project.write("src/main/java/app/brand.css", "@import \"more.css\";");
    project.write("src/main/java/app/more.css", TOKENS);
    project.write("target/classes/app/look.extra.css", "p {}");
    project.write("target/generated-sources/annotations/app/Other.java", "// Another tool's.");
    project.build();
    project.write("src/main/java/app/more.css", TOKENS.replace('1', '4'));

    assertThat(project.refresh()).hasValue(IMPORT_CHANGED);
    assertThat(project.output())
        .containsExactly(
            "classes/app/Outer.class",
            "classes/app/Outer$Look.class",
            "classes/app/look.extra.css",
            "generated-sources/annotations/app/Other.java");
    assertThat(modified("target/classes/app/Outer.class")).isEqualTo(0);
  }

  @Test
  void aFileThatAppearsEarlierInTheSearchOrDisappearsIsAChange() throws IOException {
    project.compilerArg("-Ahueproof.importPath=" + project.path("tokens"));
    project.source("Look", IMPORTING);
    project.write("tokens/brand.css", TOKENS);
    project.build();
    assertThat(project.refresh()).isEmpty();

    Path nearer = project.write("src/main/java/app/brand.css", TOKENS.replace('1', '4'));
    assertThat(project.refresh()).hasValue(IMPORT_CHANGED);
    project.build();
    Files.delete(nearer);
    assertThat(project.refresh()).hasValue(IMPORT_CHANGED);
  }

  @Test
  void aRenamedModeAndADroppedFormatGoEvenIfAnIdeCompiledInBetween() throws IOException {
    project.source(
        "Look",
        "@Theme @Mode(name = \"dawn\", background = \"#fff\") @Export(Format.TAILWIND)" + BODY);
    project.build();
    assertThat(project.output().toString()).containsMatch("dawn.*tailwind");
    project.source("Look", "@Theme @Mode(name = \"noon\", background = \"#fff\")" + BODY);
    project.compile();
    project.build();

    assertThat(project.output()).contains("classes/app/look.noon.tokens.json");
    assertThat(project.output().toString()).doesNotContainMatch("dawn|tailwind");
  }

  @Test
  void theSourcesOfAThemeThatNeverCompiledGo() throws IOException {
    project.source("Look", "@Theme interface Look { @Content(on = \"nothing\") Rgba text(); }");
    project.refresh();
    assertThat(project.compile()).contains("error");
    assertThat(project.output()).contains("generated-sources/annotations/app/LookTokens.java");
    Files.delete(project.path("src/main/java/app/Look.java"));
    project.refresh();

    assertThat(project.output()).isEmpty();
  }

  @Test
  void aResourceThatTakesTheNameOfAnOldOutputStays() throws IOException {
    project.source("Look", "@Theme @Export(Format.TAILWIND)" + BODY);
    project.build();
    project.source("Look", "@Theme" + BODY);
    project.write("src/main/resources/app/look.tailwind.css", "/* Mine. */");
    project.build();

    assertThat(Files.readString(project.path("target/classes/app/look.tailwind.css")))
        .isEqualTo("/* Mine. */");
  }

  @Test
  void aThemeThatWasUnpackedFromAJarStays(@TempDir Path other) throws IOException {
    SampleProject library = new SampleProject(other);
    library.source("Look", "@Theme" + BODY);
    library.build();
    for (Path file : Folders.files(library.main.classes())) {
      Path copy = project.main.classes().resolve(library.main.classes().relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    List<String> unpacked = project.output();
    project.refresh();

    assertThat(project.output()).isEqualTo(unpacked);
    assertThat(unpacked).contains("classes/app/look.css");
  }

  @Test
  void aMissingOutputOrADamagedRecordIsWrittenAgain() throws IOException {
    project.source("Look", "@Theme" + BODY);
    project.build();
    Files.delete(project.path("target/classes/app/look.css"));
    assertThat(project.refresh()).hasValue("a generated file is missing");
    project.build();
    project.write("target/classes/app/Look.hueproof-build", "hueproof-bu");
    project.refresh();

    assertThat(project.output()).containsExactly("classes/app/Look.class");
  }

  @Test
  void aChangeOfCompilerSettingsCompilesAgain() throws IOException {
    project.source("Look", "@Theme" + BODY);
    project.build();
    project.compilerArg("-Ahueproof.contrast=error");
    project.refresh();

    assertThat(modified("target/classes/app/Look.class")).isEqualTo(0);
  }

  @Test
  void aDamagedLedgerDeletesNothingOutsideTheOutput() throws IOException {
    Path own = project.write("src/main/java/app/brand.css", TOKENS);
    project.write("target/hueproof-status/main", "x\noutput ../../src/main/java/app/brand.css\n");
    project.refresh();

    assertThat(Files.exists(own)).isTrue();
  }

  @Test
  void theCopyOfADeletedResourceIsRefusedUntilNoThemeImportsIt() throws IOException {
    project.source("Look", IMPORTING);
    Path original = project.write("src/main/resources/brand.css", TOKENS);
    project.build();
    Files.delete(original);

    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(assertThrows(BadFileException.class, project::build))
          .hasMessageThat()
          .contains("brand.css, which is Maven's copy of a resource that is gone");
    }
    project.source("Look", "@Theme" + BODY);
    project.build();
    assertThat(project.output()).contains("classes/brand.css");
  }

  @Test
  void aCopyThatHidesAnOlderFileIsRefused() throws IOException {
    project.source("Look", IMPORTING);
    project.write("src/main/resources/brand.css", TOKENS);
    project.build();
    Path restored = project.write("src/main/resources/brand.css", TOKENS.replace('1', '4'));
    Files.setLastModifiedTime(restored, FileTime.fromMillis(1000));

    assertThat(assertThrows(BadFileException.class, project::build))
        .hasMessageThat()
        .contains("another version of " + restored);
  }

  @Test
  void aProcessorThatLeavesNoRecordIsRefused() throws IOException {
    project.source("Look", "@Theme" + BODY);
    project.compile();
    Files.delete(project.path("target/classes/app/Look.hueproof-build"));

    assertThat(assertThrows(BadFileException.class, new Freshness(project.main)::afterCompile))
        .hasMessageThat()
        .contains("the same version");
  }

  private void run(FreshnessMojo mojo, String phase) throws Exception {
    mojo.project = project.model;
    mojo.goals = List.of(phase);
    mojo.execute();
  }

  private long modified(String name) throws IOException {
    return Files.getLastModifiedTime(project.path(name)).toMillis();
  }
}
