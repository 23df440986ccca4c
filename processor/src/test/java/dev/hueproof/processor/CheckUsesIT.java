package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged plugin starts by itself, and checks code against a theme from a jar. */
class CheckUsesIT {
  private static final String THEME =
      """
      package look;
      import dev.hueproof.annotation.*;
      @Theme @CheckUses public interface Acme extends dev.hueproof.preset.StandardTheme {}
      """;
  private static final String TOOLBAR =
      """
      package app;
      import static look.AcmeTokens.*;
      import dev.hueproof.swing.SwingTheme;
      import javax.swing.JButton;
      class Toolbar {
        void style(dev.hueproof.theme.ThemeSwitch themes, JButton button) {
          SwingTheme.bind(themes, button, PRIMARY, JButton::setBackground);
          SwingTheme.bind(themes, button, TEXT_MUTED, JButton::setForeground);
        }
      }
      """;
  private static final String FINDING = "[use] TEXT_MUTED on PRIMARY (set on line 7) is 1.";
  private static final String LIBRARIES = Tools.path(Tools.LIBRARIES, "look.jar");

  @TempDir static Path folder;

  @BeforeAll
  static void packTheTheme() throws Exception {
    Tools tools =
        new Tools(folder)
            .write("Acme.java", THEME)
            .write("Toolbar.java", TOOLBAR)
            .write(
                "module-info.java",
                "module app { requires look; requires dev.hueproof.runtime; requires java.desktop; }");
    assertThat(tools.javac("Acme.java")).isEmpty();
    assertThat(tools.run("jar", "cf", "look.jar", "-C", "out", ".")).isEmpty();
  }

  @Test
  void onTheModulePathWithoutAnnotationProcessing() throws Exception {
    assertFailsAsAModule(new Tools(folder));
  }

  @Test
  void asAWarningOnTheClassPath() throws Exception {
    assertWarns(new Tools(folder));
  }

  @Test
  void withAnotherJdk() throws Exception {
    String jdk = System.getProperty("other.jdk", "");
    assumeTrue(!jdk.isEmpty(), "-Dother.jdk names no second JDK");
    Tools tools = new Tools(folder, Path.of(jdk));
    assertFailsAsAModule(tools);
    assertWarns(tools);
  }

  private static void assertFailsAsAModule(Tools tools) throws Exception {
    String output = javac(tools, "-p", "-proc:none", "module-info.java");
    assertThat(output).startsWith("Toolbar.java:8: error: " + FINDING);
    assertThat(output).contains("1 error");
  }

  private static void assertWarns(Tools tools) throws Exception {
    String output = javac(tools, "-cp", "-Ahueproof.contrast=warn", "-Xlint:all");
    assertThat(output).contains("Toolbar.java:8: warning: " + FINDING);
    assertThat(output).doesNotContain("exit ");
  }

  private static String javac(Tools tools, String path, String option, String more)
      throws Exception {
    return tools.run(
        "javac",
        path,
        LIBRARIES,
        "-processorpath",
        Tools.PROCESSOR,
        "-d",
        "app" + path,
        option,
        more,
        "Toolbar.java");
  }
}
