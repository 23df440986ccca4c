package dev.hueproof.processor.uses.code;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.hueproof.processor.HueproofProcessor;
import dev.hueproof.processor.compile.FileWatcher;
import dev.hueproof.processor.compile.Javac;
import dev.hueproof.processor.compile.SourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsesPluginTest {
  private static final String THEME =
      """
      package app;
      import dev.hueproof.annotation.*;
      @Theme @CheckUses
      @Recipe(name = "button", style = "background: {primary}; color: {onPrimary}")
      interface Acme extends dev.hueproof.preset.StandardTheme {}
      """;
  private static final String TOOLBAR =
      """
      package app;
      import dev.hueproof.swing.SwingTheme;
      import javax.swing.JButton;
      class Toolbar {
        void style(dev.hueproof.theme.ThemeSwitch themes, JButton button) {
          SwingTheme.bind(themes, button, AcmeTokens.PRIMARY, JButton::setBackground);
          SwingTheme.bind(themes, button, AcmeTokens.TEXT_MUTED, JButton::setForeground);
        }
      }
      """;

  /** Each line of these files that ends in "// error" gets one, and no other line does. */
  @ParameterizedTest
  @ValueSource(strings = {"Pairs", "SwingErrors", "SwingDoubts", "Fx", "LookedUp"})
  void reportsExactlyTheMarkedLines(String name) throws IOException {
    JavaFileObject file = JavaFileObjects.forResource("uses/" + name + ".java");
    List<String> lines = file.getCharContent(true).toString().lines().map(String::strip).toList();
    Compilation result = compile(THEME, file);

    assertThat(result.warnings()).isEmpty();
    assertThat(
            result.errors().stream()
                .map(
                    error ->
                        error.getLineNumber()
                            + (error.getMessage(Locale.ROOT).startsWith("[use] ")
                                ? ""
                                : "" + error))
                .toList())
        .containsExactlyElementsIn(
            IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).endsWith("// error"))
                .mapToObj(i -> String.valueOf(i + 1))
                .toList());
  }

  @Test
  void namesBothColoursTheModeAndTheTokenToUse() {
    Compilation result = compile(THEME, toolbar(TOOLBAR));
    assertThat(result).hadErrorCount(1);
    assertThat(result.errors().get(0).getLineNumber()).isEqualTo(7);
    assertThat(result.errors().get(0).getMessage(Locale.ROOT))
        .matches(
            "\\[use] TEXT_MUTED on PRIMARY \\(set on line 6\\) is 1\\.\\d\\d:1 in mode [a-z-]+;"
                + " text needs (4\\.5|7):1\\. ON_PRIMARY is proven on it\\.");
  }

  @Test
  void leavesAThemeWithoutTheAnnotationAlone() {
    assertThat(compile(THEME.replace("@CheckUses", ""), toolbar(TOOLBAR)))
        .succeededWithoutWarnings();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Ahueproof.contrast=warn", "-Xplugin:Hueproof warn"})
  void onlyWarnsWhenAskedTo(String option) {
    Compilation result = compile(THEME, toolbar(TOOLBAR), option);
    assertThat(result).succeeded();
    assertThat(result).hadWarningCount(1);
    assertThat(result).hadWarningContaining("[use] TEXT_MUTED on PRIMARY");
    assertThat(System.getProperties().toString()).doesNotContain(UsesPlugin.WARNS);
  }

  @Test
  void addsNothingToTheErrorsOfCodeThatDoesNotCompile() {
    String broken =
        TOOLBAR.replace(
            "SwingTheme.bind(themes, button, AcmeTokens.PRIMARY, JButton::setBackground);",
            "SwingTheme.bind(themes); button.setBackground(AcmeTokens.PAGE.in());"
                + " AcmeTokens.TEXT.on(); new Missing(button); button.setFont(nothing.deriveFont());");
    Compilation result = compile(THEME, toolbar(broken));
    assertThat(result).failed();
    assertThat(result.diagnostics().toString()).doesNotContainMatch("\\[(use|internal)]");
  }

  @Test
  void aFaultIsAWarning() {
    String damaged =
        """
        package app;
        enum OddMode implements dev.hueproof.token.ThemeMode {
          ;
          public String modeName() { return ""; }
          public dev.hueproof.color.Rgba modeBackground() { return null; }
          public boolean isDarkMode() { return false; }
          public boolean isHighContrastMode() { return false; }
        }
        class OddTokens {
          static final String checkedColors0 = "not a theme";
          static dev.hueproof.token.ColorToken<OddMode> TEXT;
        }
        class Toolbar { Object pair = OddTokens.TEXT.on(OddTokens.TEXT); }
        """;
    Compilation result = Compiler.javac().compile(toolbar(damaged));
    assertThat(result).succeeded();
    assertThat(result).hadWarningContaining("[internal] Hueproof could not check");
  }

  @Test
  void doesNotRunInTheToolsOwnCompiler() {
    List<SourceText> sources =
        List.of(
            SourceText.of(Path.of("Acme.java"), THEME),
            SourceText.of(Path.of("Toolbar.java"), TOOLBAR));
    Javac javac = new Javac(List.of(), List.of(), List.of());
    assertThat(javac.build(sources, new FileWatcher()).errors()).isEmpty();
  }

  private static JavaFileObject toolbar(String source) {
    return JavaFileObjects.forSourceString("app.Toolbar", source);
  }

  private static Compilation compile(String theme, JavaFileObject file, String... options) {
    return Compiler.javac()
        .withProcessors(new HueproofProcessor())
        .withOptions(List.of(options))
        .compile(JavaFileObjects.forSourceString("app.Acme", theme), file);
  }
}
