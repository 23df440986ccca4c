package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.processor.uses.code.UsesPlugin;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the packaged processor as a build without Maven does. */
class JarIT {
  private static final String THEME =
      """
      package app;
      import dev.hueproof.annotation.*;
      @Theme public interface Look extends dev.hueproof.preset.StandardTheme {
        static void main(String[] args) {
          System.out.print(LookTokens.css().equals(LookTokens.theme().css()) + " " + LookMode.DARK.page());
        }
      }
      """;

  @TempDir Path folder;

  private Tools tools(String source) throws IOException {
    return new Tools(folder).write("Look.java", source);
  }

  @Test
  void holdsNothingUnderAnotherProjectsName() throws IOException {
    try (JarFile jar = new JarFile(Tools.PROCESSOR)) {
      List<String> classes =
          jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")).toList();
      assertThat(classes).contains("dev/hueproof/shaded/javapoet/JavaFile.class");
      assertThat(classes.stream().filter(name -> !name.startsWith("dev/hueproof/")).toList())
          .isEmpty();
    }
  }

  @Test
  void worksInANamedModuleWithoutWarningsAndInALinkedImage() throws Exception {
    Tools tools =
        tools(THEME).write("module-info.java", "module app { requires dev.hueproof.runtime; }");
    assertThat(
            tools.run(
                "javac",
                "-Xlint:all",
                "-Werror",
                "-p",
                Tools.LIBRARIES,
                "-processorpath",
                Tools.PROCESSOR,
                "-d",
                "out",
                "Look.java",
                "module-info.java"))
        .isEmpty();
    String modules = Tools.path(Tools.LIBRARIES, "out");
    assertThat(tools.run("java", "-p", modules, "-m", "app/app.Look")).isEqualTo("true #111111");
    assertThat(tools.run("jlink", "-p", modules, "--add-modules", "app", "--output", "image"))
        .isEmpty();
    assertThat(new Tools(folder, folder.resolve("image")).run("java", "-m", "app/app.Look"))
        .isEqualTo("true #111111");
  }

  @Test
  void switchesThemesOnAJvmWithNothingButItsBaseModule() throws Exception {
    String body =
        "var themes = dev.hueproof.theme.ThemeSwitch.of(LookTokens.theme()).followSystem();"
            + " themes.setTheme(LookTokens.theme().recolor(LookTokens.BRAND, \"navy\").orElseThrow());"
            + " themes.setDark(true); System.out.print(themes.current().get(LookTokens.PAGE));";
    Tools tools = tools(THEME.replaceAll("System.out.*", body));
    assertThat(tools.javac("Look.java")).isEmpty();
    assertThat(
            tools.run(
                "java",
                "--limit-modules",
                "java.base",
                "-cp",
                Tools.path(Tools.LIBRARIES, "out"),
                "app.Look"))
        .isEqualTo("#111111");
  }

  @Test
  void constantsNeedOnlyTheRuntimeJar() throws Exception {
    Tools tools = tools(THEME.replaceAll("LookTokens.css.*\" \" \\+", ""));
    assertThat(tools.javac("Look.java")).isEmpty();
    String runtime = Tools.LIBRARIES.split(File.pathSeparator)[0];
    assertThat(tools.run("java", "-cp", Tools.path(runtime, "out"), "app.Look"))
        .isEqualTo("#111111");
  }

  @Test
  void aProjectWithNoThemeLoadsOnlyOurTwoEntryClasses() throws Exception {
    String log = tools("@Deprecated class Look {}").javac("-J-Xlog:class+load", "Look.java");
    assertThat(
            Pattern.compile("dev\\.hueproof\\.[\\w.]+")
                .matcher(log)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList())
        .containsExactly(HueproofProcessor.class.getName(), UsesPlugin.class.getName());
  }

  @Test
  void aThemeWithErrorsLeavesNoResource() throws Exception {
    Tools tools =
        tools(
            THEME.replace(
                "static void", "@Pin(\"#777\") dev.hueproof.color.Rgba link(); static void"));
    assertThat(tools.javac("Look.java")).contains("[contrast] link");
    try (Stream<Path> files = Files.list(folder.resolve("out/app"))) {
      assertThat(files.map(file -> file.getFileName().toString()).toList())
          .containsExactly("LookMode.java", "LookTokens.java", "LookVariation.java");
    }
  }
}
