package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compiler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
  private static final String FAINT =
      """
      @Theme interface Faint {
        @Surface Rgba page();
        @Content(on = "page")
        @Pin(mode = "light", value = "#777777")
        Rgba text();
      }
      """;

  @Test
  void reportsEveryProblemOnItsAnnotationAndNothingElse() {
    Build build =
        Build.of(
            """
            @Theme
            @Mode(name = "light", background = "#fff")
            @Mode(name = "dark", background = "#000", contrast = -1)
            public interface Bad {
              @Palette("#12345") Rgba brand();
              @Surface Rgba page();
              @Content(on = "page")
              @Pin(mode = "dark", value = "white")
              @Pin(mode = "light", value = "#777777")
              Rgba textMuted();
              @Content(on = "page",
                  color = "brnad")
              Rgba link();
              Rgba bare();
            }
            """,
            "import static com.acme.BadTokens.LINK; import static com.acme.BadTokens.BARE;"
                + " class Use { Bad bad = BadMode.DARK; Rgba c = BadTokens.TEXT_MUTED.in(BadMode.DARK); }",
            "@Theme class Other {}");
    assertThat(
            build.errors().stream()
                .map(error -> error.substring(0, error.indexOf(']') + 1))
                .toList())
        .containsExactly(
            "3: [attribute]",
            "5: [color]",
            "9: [contrast]",
            "11: [reference]",
            "14: [method]",
            "1: [theme]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          Rgba x(); ~ [method] x() does not say what it is
          @Surface @Scrim Rgba x(); ~ [method] x() has both @Surface and @Scrim
          @Surface Rgba page(int level); ~ [method] page() has parameters
          @Surface String x(); ~ [method] x() returns java.lang.String
          @Surface void x(); ~ [method] x() returns void
          @Surface Missing x(); ~ [method] x() returns Missing
          @Surface default Rgba x() { return null; } ~ [method] x() has a body
          @Surface Rgba name(); ~ [name] the generated enum already has name()
          @Surface Rgba values(); ~ [name] the generated enum already has values()
          @Surface Rgba modeName(); ~ [name] the generated enum already has modeName()
          @Surface Rgba $(); ~ [name] $() has no letter or digit
          @Surface Rgba Page(); ~ [duplicate] Page() and page() both make the token page
          @Surface @Waive(" ") Rgba x(); ~ [attribute] a waiver needs a reason
          """)
  void refusesAnUnfitMethod(String method, String message) {
    List<String> errors =
        Build.of("@Theme interface T { @Surface Rgba page();\n" + method + "}").errors();
    List<String> own = errors.stream().filter(error -> !error.contains("class Missing")).toList();
    assertThat(own).hasSize(1);
    assertThat(own.get(0)).startsWith("2: " + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          @Theme class T {} ~ [theme] @Theme is on the class T.
          @Theme @interface T {} ~ [theme] @Theme is on the annotation type T.
          @Theme interface T<X> {} ~ [theme] T has type parameters
          class Outer { @Theme private interface T {} } ~ [theme] T is private
          @Theme(resources = "../up") interface T {} ~ [attribute] resources is "../up"
          @Theme @Interaction(name = "a") @Interaction(name = "A") interface T {} ~ [duplicate] @Interaction "a" is declared twice
          class Outer { @Theme(name = "x") interface A {} @Theme(name = "x") interface B {} } ~ [output] cannot write com/acme/x.css: com.acme.Outer.A writes it too
          class Outer { @Theme interface T {} } class TMode {} ~ [output] cannot write com.acme.TMode
          """)
  void refusesAnUnfitType(String source, String message) {
    List<String> errors = Build.of(source).errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).startsWith("1: " + message);
  }

  @Test
  void contrastErrorsCanBeWarningsAndOthersCannot() throws Exception {
    List<String> warn = List.of("-Ahueproof.contrast=warn");
    Build build = Build.with(warn, "com.acme", FAINT);
    assertThat(build.warnings()).hasSize(1);
    assertThat(build.warnings().get(0)).startsWith("4: [contrast] text (#777777)");
    assertThat(build.text("faint.css")).contains("--text: #777777;");
    assertThat(build.json("faint.contrast.json").at("/pairs/0/actual").asDouble()).isEqualTo(4.478);
    assertThat(Build.with(warn, "com.acme", FAINT.replace("#777777", "#77777")).errors())
        .hasSize(1);
    assertThat(Build.with(List.of("-Ahueproof.contrast=off"), "com.acme", FAINT).errors().get(0))
        .contains("[option]");
  }

  @Test
  void recolorRefusesAnInvisibleBrand() throws Exception {
    var theme =
        Build.of(
                "@Theme interface T { @Palette(\"red\") Rgba brand(); @Palette(\"#0000\") Rgba clear(); }")
            .theme("T");
    for (String invisible :
        List.of("transparent", "#ff000000", "rgb(1 2 3 / 0)", "alpha(red, 0)")) {
      assertThat(theme.recolor(Map.of("brand", invisible)).problems().toString())
          .contains("[color] \"" + invisible + "\" is fully transparent");
    }
    assertThat(theme.recolor(Map.of("brand", "#f008", "clear", "transparent")).problems())
        .isEmpty();
  }

  @Test
  void javadocIsReadAsABrowserShowsIt() throws Exception {
    Build build =
        Build.of(
            """
        /** Black &amp; <b>white</b>, &lt; 600px &mdash; caf&eacute;&#33;&#x21; {@code a &amp; <b>} R&D &bogus; a<b. */
        @Theme interface T { /** Tom &amp; Jerry. */ @Surface Rgba page(); }
        """);
    assertThat(build.theme("T").description())
        .isEqualTo("Black & white, < 600px \u2014 caf\u00e9!! a &amp; <b> R&D &bogus; a<b.");
    assertThat(build.json("t.light.tokens.json").at("/page/$description").asText())
        .isEqualTo("Tom & Jerry.");
  }

  @Test
  void waitsForAConstantThatAnotherProcessorGenerates() throws Exception {
    String theme = "@Theme interface Late { @Palette(Generated.BRAND) Rgba brand(); }";
    Compiler both = Compiler.javac().withProcessors(new BrandGenerator(), new HueproofProcessor());
    assertThat(Build.with(both, "com.acme", theme).text("late.css")).contains("--brand: #008080;");
    assertThat(String.join("\n", Build.of(theme).errors()))
        .contains("[reference] the compiler cannot resolve a value of @Palette");
  }

  @SupportedAnnotationTypes("*")
  private static final class BrandGenerator extends AbstractProcessor {
    private boolean done;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latest();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!done) {
        done = true;
        try (Writer out =
            processingEnv.getFiler().createSourceFile("com.acme.Generated").openWriter()) {
          out.write("package com.acme; class Generated { static final String BRAND = \"teal\"; }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
