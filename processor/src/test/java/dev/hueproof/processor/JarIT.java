package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the packaged processor as a build without Maven does. */
class JarIT {
  private static final String PROCESSOR = System.getProperty("processor.jar");
  private static final String LIBRARIES =
      Stream.of("runtime", "annotations")
          .map(m -> PROCESSOR.replaceAll("processor(?=.target|-[\\d.]+jar)", m))
          .collect(Collectors.joining(File.pathSeparator));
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

  private String run(String tool, String... args) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", tool).toString()));
    command.addAll(List.of(args));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return output;
  }

  @Test
  void holdsNothingUnderAnotherProjectsName() throws IOException {
    try (JarFile jar = new JarFile(PROCESSOR)) {
      List<String> classes =
          jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")).toList();
      assertThat(classes).contains("dev/hueproof/shaded/javapoet/JavaFile.class");
      assertThat(classes.stream().filter(name -> !name.startsWith("dev/hueproof/")).toList())
          .isEmpty();
    }
  }

  @Test
  void worksInANamedModuleWithoutWarnings() throws Exception {
    Files.writeString(folder.resolve("Look.java"), THEME);
    Files.writeString(
        folder.resolve("module-info.java"), "module app { requires dev.hueproof.runtime; }");
    assertThat(
            run(
                "javac",
                "-Xlint:all",
                "-p",
                LIBRARIES,
                "-processorpath",
                PROCESSOR,
                "-d",
                "out",
                "Look.java",
                "module-info.java"))
        .isEmpty();
    assertThat(run("java", "-p", LIBRARIES + File.pathSeparator + "out", "-m", "app/app.Look"))
        .isEqualTo("true #111111");
  }

  @Test
  void switchesThemesOnAJvmWithNothingButItsBaseModule() throws Exception {
    String body =
        "var themes = dev.hueproof.theme.ThemeSwitch.of(LookTokens.theme()).followSystem();"
            + " themes.setTheme(LookTokens.theme().recolor(LookTokens.BRAND, \"navy\").orElseThrow());"
            + " themes.setDark(true); System.out.print(themes.current().get(LookTokens.PAGE));";
    Files.writeString(folder.resolve("Look.java"), THEME.replaceAll("System.out.*", body));
    assertThat(
            run("javac", "-cp", LIBRARIES, "-processorpath", PROCESSOR, "-d", "out", "Look.java"))
        .isEmpty();
    assertThat(
            run(
                "java",
                "--limit-modules",
                "java.base",
                "-cp",
                LIBRARIES + File.pathSeparator + "out",
                "app.Look"))
        .isEqualTo("#111111");
  }

  @Test
  void constantsNeedOnlyTheRuntimeJar() throws Exception {
    Files.writeString(
        folder.resolve("Look.java"), THEME.replaceAll("LookTokens.css.*\" \" \\+", ""));
    assertThat(
            run("javac", "-cp", LIBRARIES, "-processorpath", PROCESSOR, "-d", "out", "Look.java"))
        .isEmpty();
    String runtime = LIBRARIES.substring(0, LIBRARIES.indexOf(File.pathSeparator));
    assertThat(run("java", "-cp", runtime + File.pathSeparator + "out", "app.Look"))
        .isEqualTo("#111111");
  }

  @Test
  void aThemeWithErrorsLeavesNoResource() throws Exception {
    Files.writeString(
        folder.resolve("Look.java"),
        THEME.replace("static void", "@Pin(\"#777\") dev.hueproof.color.Rgba link(); static void"));
    assertThat(
            run("javac", "-cp", LIBRARIES, "-processorpath", PROCESSOR, "-d", "out", "Look.java"))
        .contains("[contrast] link");
    try (Stream<Path> files = Files.list(folder.resolve("out/app"))) {
      assertThat(files.map(file -> file.getFileName().toString()).toList())
          .containsExactly("LookMode.java", "LookTokens.java", "LookVariation.java");
    }
  }
}
