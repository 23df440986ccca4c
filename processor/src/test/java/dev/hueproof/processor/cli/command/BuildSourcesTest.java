package dev.hueproof.processor.cli.command;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.hueproof.processor.cli.Run;
import dev.hueproof.processor.compile.FileWatcher;
import dev.hueproof.processor.compile.ThemeSources;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How build, check and diff find the sources of a project. */
class BuildSourcesTest {
  private static final String IMPORTS =
      "import dev.hueproof.annotation.*; import dev.hueproof.color.Rgba;\n";

  @TempDir Path folder;
  private Path project;
  private Path out;
  private Path shop;

  @BeforeEach
  void writeProject() throws IOException {
    project = folder.resolve("project");
    out = folder.resolve("out");
    write("pom.xml", "<project/>");
    write("src/main/resources/gaps.css", ":root { --gap: 4px }");
    source("module-info", "module shop { requires spring.core; }");
    source("app/package-info", "@NonNullApi package app; import org.spring.NonNullApi;");
    source(
        "app/Service", "package app; /** See @Theme. */ class Service extends org.spring.Bean {}");
    source(
        "app/Shell",
        "package app; import com.vaadin.flow.theme.Theme; " + IMPORTS + "@Theme class Shell {}");
    source(
        "build/Inks",
        "package build; import org.spring.*; @Component public class Inks extends Bean {"
            + " private static final String HASH = \"#\"; static final String URL = Bean.URL;"
            + " public static final String RED = (HASH + \"dc2626\");"
            + " void log() { org.slf4j.Logger.log(); } }");
    Files.write(
        project.resolve("src/main/java/app/Old.java"),
        "package app; // Caf\u00e9".getBytes(ISO_8859_1));
    String base =
        "\ufeffpackage build;\r\n"
            + IMPORTS
            + "public interface Base { @Palette(Inks.RED) Rgba brand(); @Surface Rgba page(); }";
    Files.write(project.resolve("src/main/java/build/Base.java"), base.getBytes(UTF_16LE));
    shop =
        source(
            "app/Shop",
            "package app; "
                + IMPORTS
                + "@Theme @ImportTokens(\"gaps.css\") interface Shop extends build.Base {}");
    source(
        "app/Sale",
        "package app; "
            + IMPORTS
            + "@Fragment(of = Shop.class) interface Sale { @Palette(\"blue\") Rgba brand(); }");
    write("src/test/java/Broken.java", IMPORTS + "@Theme interface Broken extends Absent {}");
    write("target/it/Broken.java", IMPORTS + "@Theme interface Broken extends Absent {}");
  }

  @Test
  void aFolderGivesItsThemesAndFragmentsWhateverElseIsInIt() throws IOException {
    assertThat(Run.of("build", project, "-o", out).err()).isEmpty();
    assertThat(Files.readString(out.resolve("app/shop.css")))
        .containsMatch("(?s)--brand: #dc2626.*--gap: 4px");
    assertThat(Files.readString(out.resolve("app/sale.shop.css"))).contains("--brand: #0000ff");
    assertThat(out.resolve("build").toFile().list()).asList().containsExactly("Base.class");
  }

  @Test
  void aLibraryThatAThemeItselfNeedsIsNamed() throws IOException {
    Files.writeString(shop, Files.readString(shop).replace("\"gaps.css\"", "build.Inks.URL"));
    assertThat(Run.of("build", shop, "-o", out).refusal()).contains("org.spring");
  }

  @Test
  void aFragmentBringsItsThemeAndEveryClassThatTheyNeed() throws Exception {
    assertThat(Run.of("build", shop.resolveSibling("Sale.java"), "-o", out).err()).isEmpty();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {out.toUri().toURL()}, getClass().getClassLoader())) {
      assertThat(loader.loadClass("app.ShopMode").getEnumConstants()).hasLength(2);
    }
  }

  @Test
  void checkAndDiffFindTheSameParents() throws IOException {
    Path css = write("app.css", "a { color: var(--brand); gap: var(--gap) }");
    assertThat(Run.of("check", "--theme", shop, css).out()).startsWith("0 errors");
    assertThat(Run.of("diff", project, project.resolve("src/main/java")).out().strip())
        .isEqualTo("shop: no change.");
  }

  @Test
  void aParentMayLieBesideItsChildOutsideItsPackagesFolder() throws IOException {
    write(
        "flat/Base.java",
        "package a.b; " + IMPORTS + "@Theme interface Base { @Surface Rgba page(); }");
    Path child =
        write(
            "flat/Child.java",
            "package a.b; " + IMPORTS + "@Theme interface Child extends Base {}");
    // The second build finds what the first one generated among the sources.
    for (Path input : List.of(child, child.getParent())) {
      assertThat(Run.of("build", input, "-o", child.getParent()).err()).isEmpty();
    }
    assertThat(Files.readString(project.resolve("flat/a/b/child.css"))).contains("--page");
  }

  @Test
  void aThemeWithBrokenSyntaxIsNotPassedOver() throws IOException {
    source("app/Half", "package app; " + IMPORTS + "@Theme(name = interfce Half {");
    assertThat(Run.of("build", project, "-o", out).refusal()).contains("Half.java:2");
  }

  @Test
  void aFolderWithoutAThemeIsNoSuccess() {
    assertThat(Run.of("build", project.resolve("src/main/java/build"), "-o", out).refusal())
        .contains("has @Theme");
  }

  @Test
  void aWatchNoticesANewFileAndAChangedParent() throws IOException {
    FileWatcher watcher = new FileWatcher();
    new ThemeSources(List.of(project), List.of(), List.of(), watcher).compileWithParents();
    write("notes.txt", "");
    assertThat(watcher.hasChanged()).isFalse();
    source("app/Night", "");
    assertThat(watcher.hasChanged()).isTrue();
    watcher.reset();
    source("build/Base", "");
    assertThat(watcher.hasChanged()).isTrue();
  }

  private Path source(String name, String text) throws IOException {
    return write("src/main/java/" + name + ".java", text);
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(project.resolve(path).getParent());
    return Files.writeString(project.resolve(path), text);
  }
}
