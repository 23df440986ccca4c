package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plain javac, with a team's formats in a jar of their own. */
class CustomFormatIT {
  private static final String PROCESSOR = System.getProperty("processor.jar");
  private static final String LIBRARIES =
      sibling("runtime") + File.pathSeparator + sibling("annotations");
  private static final List<String> BAD_PATHS =
      List.of(
          "../up.txt", "/root.txt", "a\\\\b", "C:x", "", "LOOK.css", "look.css/in", "Look.class");

  @TempDir static Path folder;

  private static String sibling(String module) {
    return PROCESSOR.replaceAll("processor(?=.target|-[\\d.]+jar)", module);
  }

  private static String run(String tool, String... args) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", tool).toString()));
    command.addAll(List.of(args));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return output;
  }

  private static String provider(String type, String name, String body) {
    return """
        public static class %s implements dev.hueproof.spi.CustomFormat {
          public String name() { return "%s"; }
          public Map<String, String> write(ProvenTheme<?> theme) { %s }
        }
        """
        .formatted(type, name, body);
  }

  private static void services(String root, String... types) throws Exception {
    Path services = Files.createDirectories(folder.resolve(root + "/META-INF/services"));
    Files.write(
        services.resolve("dev.hueproof.spi.CustomFormat"),
        List.of(types).stream().map(type -> "team.Team$" + type).toList());
  }

  /** As a module, which shows that a provider needs nothing that the runtime does not export. */
  @BeforeAll
  static void packTheProviders() throws Exception {
    String paths =
        String.join("", BAD_PATHS.stream().map(p -> "m.put(\"" + p + "\", \"\");").toList());
    Files.writeString(
        folder.resolve("Team.java"),
        "package team; import java.util.*; import dev.hueproof.theme.*; public class Team {"
            + provider(
                "Ini",
                "ini",
                "return Map.of(\"ini/\" + theme.name() + \".ini\","
                    + " \"page=\" + ActiveTheme.each(theme).get(1).color(\"page\"));")
            + provider("Throws", "throws", "throw new IllegalStateException(\"out of ink\");")
            + provider("Nothing", "nothing", "return null;")
            + provider(
                "Paths", "paths", "var m = new HashMap<String, String>();" + paths + "return m;")
            + provider("Twin1", "twin", "return Map.of();")
            + provider("Twin2", "twin", "return Map.of();")
            + "}");
    Files.writeString(
        folder.resolve("module-info.java"), "module team { requires dev.hueproof.runtime; }");
    assertThat(run("javac", "-p", LIBRARIES, "-d", "team", "Team.java", "module-info.java"))
        .isEmpty();
    services("team", "Ini", "Throws", "Nothing", "Paths", "Twin1", "Twin2");
    assertThat(run("jar", "-cf", "team.jar", "-C", "team", ".")).isEmpty();
  }

  private static String compile(String out, String export, String providers, String option)
      throws Exception {
    Files.writeString(
        folder.resolve("Look.java"),
        "package app; import dev.hueproof.annotation.*; @Theme "
            + export
            + " interface Look { @Surface dev.hueproof.color.Rgba page(); }");
    String path = PROCESSOR + File.pathSeparator + providers;
    return run("javac", option, "-cp", LIBRARIES, "-processorpath", path, "-d", out, "Look.java");
  }

  @Test
  void writesATeamsFormat() throws Exception {
    assertThat(compile("good", "@Export(custom = \"ini\")", "team.jar", "-g")).isEmpty();
    assertThat(Files.readString(folder.resolve("good/app/ini/look.ini"))).isEqualTo("page=#121212");
  }

  @Test
  void eachFaultIsAnExportErrorAndNothingIsWritten() throws Exception {
    String export =
        "@Export(custom = {\"inni\", \"throws\", \"nothing\", \"paths\", \"twin\", \"ini\"})";
    String output = compile("bad", export, "team.jar", "-g");
    assertThat(output)
        .contains(
            "[export] no format on the processor path is named \"inni\". There are: ini, nothing,");
    assertThat(output)
        .contains(
            "[export] the format \"throws\" (team.Team$Throws) failed with"
                + " java.lang.IllegalStateException: out of ink at team.Team$Throws.write");
    assertThat(output)
        .contains("[export] the format \"nothing\" (team.Team$Nothing) returned null");
    assertThat(output).contains("named \"twin\": team.Team$Twin1, team.Team$Twin2.");
    for (String path : BAD_PATHS) {
      assertThat(output)
          .contains(
              "[export] the format \"paths\" cannot write \"" + path.replace("\\\\", "\\") + "\"");
    }
    assertThat(output).contains("the name is taken by look.css.");
    assertThat(folder.resolve("bad").toFile().list()).asList().containsExactly("app");
    assertThat(folder.resolve("bad/app").toFile().list())
        .asList()
        .containsExactly("LookMode.java", "LookTokens.java");
  }

  @Test
  void aProviderThatCannotBeLoadedIsNamed() throws Exception {
    services("broken", "Gone");
    assertThat(compile("none", "@Export(custom = \"ini\")", "broken", "-g"))
        .containsMatch("\\[export] cannot load the formats .*team.Team\\$Gone");
  }

  @Test
  void aThemeThatExportsNothingLoadsNoFormat() throws Exception {
    String formats =
        "dev\\.hueproof\\.(format\\.(?!Template|Lambda)|spi|processor\\.export\\.(code|web|editor|report\\.StyleGuide|dtcg\\.Figma|\\w*Format|ExportRequest))|team\\.Team";
    assertThat(compile("plain", "", "team.jar", "-J-verbose:class")).doesNotContainMatch(formats);
    assertThat(compile("scss", "@Export(Format.SCSS)", "team.jar", "-J-verbose:class"))
        .containsMatch(formats);
  }
}
