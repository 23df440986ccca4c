package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shares a compile with other processors, and with strict checks. */
class NeighboursIT {
  /** Makes the class that the theme takes its colour from, with old releases of our libraries. */
  private static final String OTHER_PROCESSOR =
      """
      import com.palantir.javapoet.*;
      import javax.annotation.processing.*;
      import javax.lang.model.element.*;
      @SupportedAnnotationTypes("*")
      public class Other extends AbstractProcessor {
        private boolean done;
        public javax.lang.model.SourceVersion getSupportedSourceVersion() { return javax.lang.model.SourceVersion.latest(); }
        public boolean process(java.util.Set<? extends TypeElement> types, RoundEnvironment round) {
          if (done) return false;
          done = true;
          String jackson = com.fasterxml.jackson.core.json.PackageVersion.VERSION.toString();
          Modifier[] constant = {Modifier.STATIC, Modifier.FINAL};
          TypeSpec type = TypeSpec.classBuilder("Late")
              .addField(FieldSpec.builder(String.class, "BRAND", constant).initializer("$S", "#123456").build())
              .addField(FieldSpec.builder(double.class, "RATIO", constant).initializer("7").build())
              .addField(FieldSpec.builder(String.class, "JACKSON", constant).initializer("$S", jackson).build())
              .build();
          try {
            JavaFile.builder("app", type).build().writeTo(processingEnv.getFiler());
          } catch (java.io.IOException e) {
            throw new java.io.UncheckedIOException(e);
          }
          return false;
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void besideLombokAndAProcessorWhoseConstantsComeARoundLate() throws Exception {
    String old = Tools.path(Tools.jar("javapoet"), Tools.jar("jackson-core"));
    Tools tools =
        new Tools(folder)
            .write("Other.java", OTHER_PROCESSOR)
            .write("other/META-INF/services/javax.annotation.processing.Processor", "Other")
            .write("app/in.json", "{\"sky\": {\"$type\": \"color\", \"$value\": \"#87ceeb\"}}")
            .write(
                "app/Main.java",
                """
                package app;
                import dev.hueproof.annotation.*;
                import dev.hueproof.color.Rgba;
                @Theme @ImportTokens("in.json") @Mode.ModeList({@Mode(name = "light", background = "#fff"), @Mode(name = "dark", background = Late.BRAND)})
                interface Look {
                  @Palette(Late.BRAND) Rgba brand();
                  @Surface Rgba page();
                  @Content(on = "page", contrast = Late.RATIO) Rgba text();
                }
                @lombok.Value public class Main {
                  LookMode mode;
                  public static void main(String[] args) {
                    LookMode mode = new Main(LookMode.LIGHT).getMode();
                    System.out.print(mode.brand() + " " + mode.text() + " " + LookTokens.SKY.in(mode) + " " + LookMode.DARK.page() + " " + Late.JACKSON);
                  }
                }
                """);
    assertThat(tools.run("javac", "-cp", old, "-d", "other", "Other.java")).isEmpty();
    String lombok = Tools.jar("lombok");
    assertThat(
            tools.javac(
                "-cp",
                Tools.path(Tools.LIBRARIES, lombok),
                "-processorpath",
                Tools.path(old, "other", lombok, Tools.PROCESSOR),
                "app/Main.java"))
        .doesNotContainMatch("error|exit");
    assertThat(tools.java("app.Main")).isEqualTo("#123456 #595959 #87ceeb #123456 2.9.10");
  }

  @Test
  void generatedCodePassesEveryLintAndDoclint() throws Exception {
    Tools tools =
        new Tools(folder)
            .write(
                "app/in.json",
                "{\"old\": {\"$type\": \"color\", \"$value\": \"#123\", \"$deprecated\": \"<b> & @x\"}}")
            .write(
                "app/Sale.java",
                "package app;\n/** Red. */ @dev.hueproof.annotation.Fragment(of = Look.class)\n"
                    + "public interface Sale { /** {@return red} */ @dev.hueproof.annotation.Palette(\"red\") dev.hueproof.color.Rgba brand(); }")
            .write(
                "app/Look.java",
                """
                package app;
                import dev.hueproof.annotation.*;
                /** A theme. */
                @Theme @ImportTokens("in.json")
                @Recipe(name = "pill", style = "color: {onPrimary}; background: {primary}")
                @Recipe(name = "pill", when = "size=small", style = "padding: {space-1}")
                public interface Look extends dev.hueproof.preset.StandardTheme {}
                """);
    assertThat(
            tools.javac(
                "-Xlint:all",
                "-Xdoclint:all/protected",
                "-Werror",
                "app/Look.java",
                "app/Sale.java"))
        .isEmpty();
  }
}
