package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the compiler says about an import that does not do what it states. */
class ImportNoticesTest {
  @TempDir Path folder;

  private Build build(String... bodies) {
    return Build.with(List.of("-Ahueproof.importPath=" + folder), "com.acme", bodies);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text, Charset.forName("windows-1252"));
  }

  @Test
  void aWesternByteMattersOnlyInANameOrAValue() throws IOException {
    write("a.css", "/* \u00a9 */ :root { --a: #111; --caf\u00e9: #222 }");
    write("r.json", "{resolutionOrder: [{$ref: 'b.json'}]}");
    write(
        "b.json",
        "{b: {$value: '#333', $description: '\u201cink\u201d'},\nf: {$type: 'fontFamily', $value: 'Gr\u00fcn'}}");
    Build build =
        build("@Theme @ImportTokens(\"a.css\") @ImportTokens(\"r.json\") interface App {}");
    assertThat(build.errors()).isEmpty();
    assertThat(build.warnings().toString())
        .contains("a.css:1: caf\u00e9: a byte that is not UTF-8 was read as \u00e9.");
    assertThat(build.warnings().toString())
        .contains("b.json:2: f: a byte that is not UTF-8 was read as \u00fc.");
    assertThat(build.warnings().toString()).doesNotContain("b.json:1");
  }

  @Test
  void anEmptyImportAndAnIdleExceptionAreNamed() throws IOException {
    write("a.css", "p { color: red }");
    write("b.json", "{ink: '#111', old: {x: '#222'}}");
    Build build =
        build(
            "@Theme @ImportTokens(\"a.css\") @ImportTokens(value = \"b.json\", except = {\"old\", \"odl\"}) interface App {}");
    assertThat(build.errors()).isEmpty();
    assertThat(build.warnings().toString()).contains("a.css gives the theme no tokens");
    assertThat(build.warnings().toString()).contains("b.json has no token or group \"odl\"");
    assertThat(build.warnings().toString()).doesNotContain("\"old\"");
  }

  @Test
  void aFolderOfTokensStudioIsImportedByItsName() throws IOException {
    write("studio/$metadata.json", "{tokenSetOrder: ['core']}");
    write("studio/core.json", "{ink: {value: '#123456'}}");
    Build build = build("@Theme @ImportTokens(\"studio\") interface App {}");
    assertThat(build.warnings()).isEmpty();
    assertThat(build.text("app.css")).contains("#123456");
  }

  @Test
  void aThemeMayPinEachSchemeOfMaterialByItsPath() throws IOException {
    write("m.json", "{schemes: {light: {primary: '#123456'}, dark: {primary: '#abcdef'}}}");
    Build build =
        build(
            """
            @Theme @ImportTokens("m.json") interface App {
              @Surface Rgba page();
              @Content(on = "page") @Pin(mode = "light", value = "{schemes.light.primary}") Rgba primary();
            }""");
    assertThat(build.errors()).isEmpty();
    assertThat(build.warnings()).isEmpty();
  }

  @Test
  void aFileForAModeThatAnHeirLacksIsNamed() throws IOException {
    write("a.json", "{ink: {value: '#111', darkValue: '#eee'}}");
    write("b.json", "{ink: '#222'}");
    Build build =
        build(
            """
            @ImportTokens(value = "a.json", contexts = "sepia:mode=dark")
            @ImportTokens(value = "b.json", mode = "sepia") interface Base {}
            @Theme interface App extends Base {}""");
    assertThat(build.errors()).isEmpty();
    assertThat(build.warnings().toString())
        .contains("b.json is for mode sepia, which the theme lacks");
  }
}
