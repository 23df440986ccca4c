package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One project, built in many ways, always gives the same sources and resources. */
class SameBytesIT {
  private static final String THEMES =
      """
      package app;
      import dev.hueproof.annotation.*;
      import dev.hueproof.color.Rgba;
      import dev.hueproof.preset.*;
      import dev.hueproof.value.*;
      public class Looks {
        /** Caf\\u00e9 {@code INDIGO}, on
         *  two lines. */
        @Theme(title = "\\u0130stanbul") @ImportTokens("in.css")
        @Mode(name = "DIM", background = "OKLCH(25% 0.02 250)", contrast = 1.0123456789)
        @Export({Format.FLATLAF, Format.JAVAFX, Format.TAILWIND, Format.SHADCN, Format.ANDROID, Format.REPORT})
        @Recipe(name = "pill", style = "color: {onPrimary}; background: {primary}")
        public interface Iris extends StandardTheme, Spectrum {
          @Override @Palette(value = "INDIGO", space = PaletteSpace.HCT) Rgba brand();
          /** 1,5 or 1.5 */
          @Content(on = "card", color = "brand", contrast = {4.5, 2e1 / 3}) Rgba \\u00e9titleID();
          @Token("1234.5PX") Length wide();
        }
        @Fragment(of = Iris.class) public interface Sale { @Palette("crimson") Rgba brand(); }
        @Theme @Export({Format.VSCODE, Format.VIM}) public interface Night extends EditorTheme {}
      }
      """;

  private static Map<String, String> expected;

  @TempDir Path folder;

  @BeforeAll
  static void buildOnce(@TempDir Path folder) throws Exception {
    expected = withJavac(new Tools(folder), "-encoding", "UTF-8");
    assertThat(expected.keySet())
        .containsAtLeast("app/IrisTokens.java", "app/IrisPill.java", "app/iris.css");
    assertThat(expected.get("app/iris.light.tokens.json")).contains("from-file");
  }

  @ParameterizedTest
  @CsvSource({"en, US, UTF-8", "tr, TR, ISO-8859-1", "de, DE, US-ASCII"})
  void underAnyLocaleAndEncoding(String language, String country, String encoding)
      throws Exception {
    assertSame(
        withJavac(
            new Tools(folder),
            "-J-Duser.language=" + language,
            "-J-Duser.country=" + country,
            "-J-Dfile.encoding=" + encoding,
            "-encoding",
            encoding));
  }

  @Test
  void withAnotherJdk() throws Exception {
    String jdk = System.getProperty("other.jdk", "");
    assumeTrue(!jdk.isEmpty(), "-Dother.jdk names no second JDK");
    assertSame(withJavac(new Tools(folder, Path.of(jdk)), "-Xlint:all", "-Werror"));
  }

  @Test
  void withEcj() throws Exception {
    Tools tools = project(new Tools(folder));
    Files.createDirectory(folder.resolve("out"));
    assertThat(ecj(tools, "app/Looks.java")).isEmpty();
    assertSame(generated(tools));
  }

  @Test
  void withEcjAndAParentThatIsCompiled() throws Exception {
    String heirs =
        """
        package shop;
        import dev.hueproof.annotation.*;
        import dev.hueproof.color.Rgba;
        @Fragment(of = app.Looks.Iris.class) interface Spring { @Palette("green") Rgba brand(); }
        @Theme interface Child extends app.Looks.Iris {}
        """;
    Tools whole = new Tools(folder.resolve("whole")).write("shop/Heirs.java", heirs);
    Map<String, String> wanted = withJavac(whole, "shop/Heirs.java");

    Tools parts = project(new Tools(folder.resolve("parts"))).write("shop/Heirs.java", heirs);
    Files.createDirectory(parts.folder().resolve("out"));
    assertThat(ecj(parts, "app/Looks.java")).isEmpty();
    Files.delete(parts.folder().resolve("app/in.css"));
    assertThat(ecj(parts, "shop/Heirs.java")).isEmpty();
    assertThat(generated(parts)).isEqualTo(wanted);
  }

  private static String ecj(Tools tools, String source) throws Exception {
    String classPath = Tools.path(Tools.LIBRARIES, "out");
    return tools.run(
        "java",
        "-jar",
        Tools.jar("ecj"),
        "-17",
        "-cp",
        classPath,
        "-processorpath",
        Tools.PROCESSOR,
        "-d",
        "out",
        "-s",
        "out",
        source);
  }

  private static void assertSame(Map<String, String> actual) {
    assertThat(actual.keySet()).isEqualTo(expected.keySet());
    actual.forEach(
        (name, text) -> assertWithMessage(name).that(text).isEqualTo(expected.get(name)));
  }

  private static Tools project(Tools tools) throws IOException {
    return tools
        .write("app/Looks.java", THEMES)
        .write("app/in.css", ":root { --FROM-FILE: #ABC; --\u00f1: 1.5REM }");
  }

  private static Map<String, String> withJavac(Tools tools, String... options) throws Exception {
    String[] args =
        Stream.concat(Stream.of(options), Stream.of("app/Looks.java")).toArray(String[]::new);
    assertThat(project(tools).javac(args)).isEmpty();
    return generated(tools);
  }

  private static Map<String, String> generated(Tools tools) throws IOException {
    Path out = tools.folder().resolve("out");
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(out)) {
      for (Path file :
          all.filter(Files::isRegularFile).filter(f -> !f.toString().endsWith(".class")).toList()) {
        files.put(out.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return files;
  }
}
