package dev.hueproof.processor.studio.save;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.UserFiles;
import dev.hueproof.processor.fix.Draft;
import dev.hueproof.processor.studio.document.Document;
import dev.hueproof.processor.studio.document.DocumentCompiler;
import dev.hueproof.processor.studio.document.DocumentStore;
import dev.hueproof.processor.studio.document.SearchPaths;
import dev.hueproof.processor.studio.document.TestDocuments;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkingFileTest {
  private static final String THEME =
      TestDocuments.IMPORTS
          + "@Theme interface Shop {\n/** Café */ @Palette(\"#0e7490\") Rgba brand();\n}\n";
  private static final String EDITED = THEME.replace("#0e7490", "#7c3aed");

  private final DocumentStore documents = new DocumentStore();
  @TempDir Path folder;
  private Path file;
  private WorkingFile working;
  private Document document;
  private Draft draft;

  @BeforeEach
  void writeFile() throws IOException {
    file = Files.writeString(folder.resolve("Shop.java"), THEME);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,''", "UTF-8,\ufeff", "UTF-16LE,\ufeff", "UTF-16BE,''"})
  void keepsTheEncodingAndLineEndsEvenOfADeletedFile(String name, String mark) throws IOException {
    Charset charset = Charset.forName(name);
    byte[] expected = (mark + EDITED.replace("\n", "\r\n")).getBytes(charset);
    Files.writeString(file, mark + THEME.replace("\n", "\r\n"), charset);
    openAndEdit(file);
    working.save(document, draft);
    assertThat(Files.readAllBytes(file)).isEqualTo(expected);

    openAndEdit(file);
    Files.delete(file);
    assertThrows(BadFileException.class, () -> working.save(document, draft));
    assertThat(files()).isEmpty();
    working.restore(document, draft);
    assertThat(Files.readAllBytes(file)).isEqualTo(expected);
    assertThat(files()).containsExactly(file);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughALinkAndHeedsPermissions() throws IOException {
    Path link =
        Files.createSymbolicLink(
            Files.createDirectory(folder.resolve("app")).resolve("Shop.java"), file);
    openAndEdit(link);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assertThat(refusal()).contains("read-only");
    assertThat(Files.readString(file)).isEqualTo(THEME);

    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    working.save(document, draft);
    assertThat(Files.isSymbolicLink(link)).isTrue();
    assertThat(Files.readString(file)).isEqualTo(EDITED);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
  }

  @ParameterizedTest
  @CsvSource({"Café,Cafè,has just changed", "brand();,brand() ,cannot be read"})
  void refusesAChangeThatKeptTheSizeAndTheTime(String before, String after, String message)
      throws IOException {
    openAndEdit(file);
    FileTime time = Files.getLastModifiedTime(file);
    String changed = THEME.replace(before, String.format("%-" + before.length() + "s", after));
    Files.setLastModifiedTime(Files.writeString(file, changed), time);
    assertThat(refusal()).contains(message);
    assertThrows(RefusedException.class, () -> working.source(document, draft));
    assertThrows(RefusedException.class, () -> working.restore(document, draft));
    assertThat(Files.readString(file)).isEqualTo(changed);
  }

  @Test
  void aChangeAtTheLastMomentLeavesTheFileAndNothingElse() throws IOException {
    assertThrows(
        RefusedException.class,
        () ->
            UserFiles.replace(
                file,
                new byte[1],
                () -> {
                  throw new RefusedException("changed");
                }));
    assertThat(Files.readString(file)).isEqualTo(THEME);
    assertThat(files()).containsExactly(file);
  }

  @Test
  void savesAMethodThatWasReplacedByOneOfAnotherType() throws IOException {
    Files.writeString(file, THEME.replace("\n}", "\n@Token(\"1px\") Length gap();\n}"));
    openAndEdit(file);
    MethodSource gap =
        new MethodSource("gap", "dev.hueproof.color.Rgba", "", draft.annotationsOf("brand"));
    Draft saved = working.save(document, draft.withMethod(gap)).themes().get(0).draft();
    assertThat(saved.method("gap")).hasValue(gap);
  }

  @Test
  void makesOneNewFileInItsFolderAndNeverOverAnother() throws IOException {
    working = new WorkingFile(Optional.empty(), folder, SearchPaths.NONE, documents);
    document = DocumentCompiler.read("@dev.hueproof.annotation.Theme interface Fresh {}");
    assertThrows(BadFileException.class, () -> working.save(document, named("Shop")));
    for (String name :
        List.of("../Out", "inner/Out", folder.resolveSibling("Out").toString(), "A\0")) {
      draft = named(name);
      assertThat(refusal()).contains("cannot name a file");
    }
    draft = named("record");
    assertThat(refusal()).contains("not a theme that Java can read");

    assertThat(working.save(document, named("Acme")).themes()).hasSize(1);
    draft = named("Second");
    assertThat(refusal()).contains("writes only Acme.java");
    assertThat(files()).containsExactly(file, folder.resolve("Acme.java"));
    assertThat(Files.readString(file)).isEqualTo(THEME);
  }

  private void openAndEdit(Path path) {
    working = new WorkingFile(Optional.of(path), folder, SearchPaths.NONE, documents);
    Draft opened = working.file().orElseThrow().current().themes().get(0).draft();
    document = documents.find(opened.document()).orElseThrow();
    MethodSource brand = opened.method("brand").orElseThrow();
    Declaration palette =
        TestDocuments.annotation(AnnotationType.PALETTE, Attribute.VALUE, "#7c3aed");
    draft = opened.withMethod(new MethodSource("brand", brand.returnType(), "", List.of(palette)));
  }

  private Draft named(String name) {
    return new Draft("", "", name, document.draft().annotations(), List.of());
  }

  private String refusal() {
    return assertThrows(RefusedException.class, () -> working.save(document, draft)).getMessage();
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.toList();
    }
  }
}
