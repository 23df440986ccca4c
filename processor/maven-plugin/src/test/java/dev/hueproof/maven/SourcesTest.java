package dev.hueproof.maven;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.processor.compile.SourceOutline;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the tools read from a project's sources without compiling them. */
class SourcesTest {
  private static final String IMPORT = "import dev.hueproof.annotation.*; ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        IMPORT + "@Theme interface A {}",
        IMPORT
            + "class A { char c = '\"'; String s = \"/*\"; @Theme(name = \"a\") interface B {} }",
        "import dev.hueproof.annotation.Theme; @Theme interface A {",
        "@dev.hueproof.annotation.Theme interface A {}"
      })
  void findsATheme(String source) {
    assertThat(SourceOutline.hasTheme(source)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        IMPORT + "/** Not a\n @Theme. */ interface A {} // @Theme",
        IMPORT + "class A { String s = \"\\\" @Theme \" + \"\"\"\n @Theme \"\"\"; }",
        IMPORT + "import com.vaadin.flow.theme.Theme; @Theme(\"shop\") class A {}",
        IMPORT + "@Themed @Fragment interface A {}"
      })
  void isNotMisledByOtherText(String source) {
    assertThat(SourceOutline.hasTheme(source)).isFalse();
  }

  @Test
  void aFirstThemeGoesWithTheSourcesOrElseUnderTheGroup(@TempDir Path folder) throws IOException {
    SampleProject project = new SampleProject(folder);
    Path root = project.path("src/main/java");
    assertThat(HomePackage.of(root, "io.Big-Shop.2go.new")).isEqualTo("io.big_shop._2go._new");

    project.write("src/main/java/module-info.java", "");
    project.write("src/main/java/com/acme/web/Page.java", "");
    project.write("src/main/java/com/acme/data/Row.java", "");
    assertThat(HomePackage.of(root, "io.shop")).isEqualTo("com.acme");
  }
}
