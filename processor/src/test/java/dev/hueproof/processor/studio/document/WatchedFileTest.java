package dev.hueproof.processor.studio.document;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.processor.compile.CompileResult;
import dev.hueproof.processor.compile.FileWatcher;
import dev.hueproof.processor.compile.Javac;
import dev.hueproof.processor.compile.SourceText;
import dev.hueproof.processor.fix.Draft;
import dev.hueproof.processor.fix.SolvedDraft;
import dev.hueproof.processor.studio.document.DocumentCompiler.CompileError;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchedFileTest {
  private static final String THEME =
      "package com.acme;\n"
          + TestDocuments.IMPORTS
          + "@Theme interface Shop {\n/** Café */ @Palette(\"#0e7490\") Rgba brand();\n}\n";

  private final DocumentStore documents = new DocumentStore();
  @TempDir Path root;
  private Path folder;
  private Path file;
  private WatchedFile watched;

  @BeforeEach
  void makeFolder() throws IOException {
    folder = Files.createDirectories(root.resolve("my src/com/acme"));
    file = folder.resolve("Shop.java");
    watched = new WatchedFile(file, SearchPaths.NONE, documents);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,''", "UTF-8,\ufeff", "UTF-16LE,\ufeff", "UTF-16BE,''"})
  void readsWhatEditorsSave(String charset, String mark) throws IOException {
    Files.writeString(file, mark + THEME.replace("\n", "\r\n"), Charset.forName(charset));
    assertThat(watched.current().errors()).isEmpty();
    assertThat(solution().method("brand").orElseThrow().description()).isEqualTo("Café");
  }

  @Test
  void namesWhatIsWrongAndRecovers() throws IOException {
    Files.writeString(file, THEME.replace("brand();", "brand()"));
    assertThat(watched.current().errors())
        .containsExactly(new CompileError("Shop.java:4", "';' expected"));
    Files.writeString(file, THEME.replace("\"#0e7490\"", "MISSING"));
    assertThat(firstError()).contains("MISSING");
    assertThat(watched.current().themes()).isEmpty();
    Files.writeString(file, THEME, StandardCharsets.ISO_8859_1);
    assertThat(firstError()).contains("Save the file as UTF-8");
    Files.writeString(file, "class Shop {}");
    assertThat(firstError()).contains("no @Theme");
    Files.delete(file);
    assertThat(firstError()).contains("no longer there");
    Files.writeString(file, THEME);
    assertThat(watched.current().errors()).isEmpty();
    assertThat(color("brand")).isEqualTo("#0e7490");
  }

  @Test
  void aFailureOfTheThemeIsNotAlsoAnErrorOfTheFile() throws IOException {
    Files.writeString(file, THEME.replace("#0e7490", "#0e"));
    assertThat(watched.current().errors()).isEmpty();
    assertThat(solution().failures()).hasSize(1);
  }

  @Test
  void anErrorThatOnlyTheCompilerFindsShowsBesideAFailure() throws IOException {
    Files.writeString(
        file,
        THEME.replace("#0e7490", "#0e").replace("\n}", "\n@Surface Rgba page(int level);\n}"));
    assertThat(watched.current().errors().stream().map(CompileError::place).toList())
        .containsExactly("Shop.java:5");
    assertThat(solution().failures()).hasSize(1);
  }

  @Test
  void anInheritedFailureIsNotAnErrorOfTheFileEither() throws IOException {
    Files.writeString(
        file,
        THEME
            .replace(
                "@Theme interface Shop", "@Theme interface Shop extends Base {} interface Base")
            .replace("#0e7490", "#0e"));
    assertThat(watched.current().errors()).isEmpty();
    assertThat(solution().failures()).hasSize(1);
  }

  @Test
  void aFailureDoesNotHideAnErrorWithTheSameTag() throws IOException {
    Files.writeString(folder.resolve("bad.json"), "{");
    Files.writeString(
        file,
        THEME.replace("@Theme", "@Theme @ImportTokens(\"bad.json\") @ImportTokens(\"no.css\")"));
    assertThat(solution().failures()).hasSize(1);
    assertThat(watched.current().errors().toString()).contains("there is no file");
  }

  @Test
  void noticesWhenAMissingImportAppears() throws IOException {
    Files.writeString(file, THEME.replace("@Theme", "@Theme @ImportTokens(\"ink.css\")"));
    assertThat(firstError()).contains("there is no file");
    Files.writeString(folder.resolve("ink.css"), ":root { --ink: navy }");
    assertThat(color("ink")).isEqualTo("#000080");
  }

  @Test
  void followsParentsAndImportsAndWritesNothing() throws IOException {
    Files.writeString(root.resolve("my src/module-info.java"), "module m { requires absent; }");
    Path parent = Files.writeString(folder.resolve("Base.java"), THEME.replace("Shop", "Base"));
    Path sheet = Files.writeString(folder.resolve("ink.css"), ":root { --ink: #767676 }");
    Files.writeString(
        file,
        "package com.acme;"
            + TestDocuments.IMPORTS
            + """
            @Theme @ImportTokens("ink.css") interface Shop extends Base {
              @Surface Rgba page();
              @Content(on = "page") @Pin(mode = "light", value = "{ink}") Rgba ink();
              default Object helper() { return ShopTokens.INK; }
            }
            """);
    List<Path> before = files();
    assertThat(watched.current().errors()).isEmpty();
    assertThat(color("ink")).isEqualTo("#767676");
    int revision = watched.current().revision();

    Files.writeString(parent, THEME.replace("Shop", "Base").replace("#0e7490", "red"));
    assertThat(color("brand")).isEqualTo("#ff0000");
    assertThat(watched.current().revision()).isNotEqualTo(revision);
    Files.writeString(sheet, ":root { --ink: navy }");
    assertThat(color("ink")).isEqualTo("#000080");
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void opensAChildOfAThemeInAJarWithItsConstantsAndImports() throws IOException {
    Path library = Files.createDirectories(root.resolve("library"));
    Files.writeString(library.resolve("ink.css"), ":root { --ink: navy }");
    Path jar = root.resolve("base.jar");
    String base =
        "package org.base;"
            + TestDocuments.IMPORTS
            + """
            @Theme @ImportTokens("ink.css") public interface Base {
              String TEAL = "#0f766e";
              @Palette("red") Rgba brand();
            }
            """;
    CompileResult built =
        new Javac(List.of(), List.of(), List.of(library))
            .build(List.of(SourceText.inMemory("Base.java", base)), new FileWatcher());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (var entry : built.files().entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    Path tokens = Files.createDirectories(root.resolve("tokens"));
    Files.writeString(tokens.resolve("paper.css"), ":root { --paper: ivory }");
    Files.writeString(
        file,
        "package com.acme;"
            + TestDocuments.IMPORTS
            + """
            @Theme @ImportTokens("paper.css") interface Shop extends org.base.Base {
              @Palette(TEAL) Rgba accent();
            }
            """);
    assertThat(firstError()).contains("org.base");

    watched =
        new WatchedFile(file, new SearchPaths(List.of(jar), List.of(tokens, library)), documents);
    assertThat(watched.current().errors()).isEmpty();
    assertThat(Stream.of("brand", "accent", "ink", "paper").map(this::color).toList())
        .containsExactly("#ff0000", "#0f766e", "#000080", "#fffff0")
        .inOrder();
  }

  @Test
  void prefersAResourceToItsOldCopyAmongTheClasses() throws IOException {
    Path classes = Files.createDirectories(root.resolve("classes"));
    Files.writeString(classes.resolve("ink.css"), ":root { --ink: red }");
    Files.writeString(
        Files.createDirectories(root.resolve("resources")).resolve("ink.css"),
        ":root { --ink: navy }");
    Files.writeString(file, THEME.replace("@Theme", "@Theme @ImportTokens(\"ink.css\")"));
    watched = new WatchedFile(file, new SearchPaths(List.of(classes), List.of()), documents);
    assertThat(color("ink")).isEqualTo("#000080");
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.sorted().toList();
    }
  }

  private String firstError() {
    return watched.current().errors().get(0).message();
  }

  private SolvedDraft solution() {
    Draft draft = watched.current().themes().get(0).draft();
    return SolvedDraft.of(documents.find(draft.document()).orElseThrow(), draft);
  }

  private String color(String name) {
    return solution().theme().tokens().stream()
        .filter(token -> token.name().equals(name))
        .findFirst()
        .orElseThrow()
        .values()
        .get(0)
        .hex();
  }
}
