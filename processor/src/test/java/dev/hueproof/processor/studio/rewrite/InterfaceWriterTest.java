package dev.hueproof.processor.studio.rewrite;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static dev.hueproof.model.source.AnnotationType.CONTAINER;
import static dev.hueproof.model.source.AnnotationType.CONTENT;
import static dev.hueproof.model.source.AnnotationType.INTERACTION;
import static dev.hueproof.model.source.AnnotationType.MODE;
import static dev.hueproof.model.source.AnnotationType.PALETTE;
import static dev.hueproof.model.source.AnnotationType.PIN;
import static dev.hueproof.model.source.AnnotationType.TOKEN;
import static dev.hueproof.model.source.AnnotationType.WAIVE;
import static dev.hueproof.model.source.Attribute.BACKGROUND;
import static dev.hueproof.model.source.Attribute.CHROMA;
import static dev.hueproof.model.source.Attribute.CONTRAST;
import static dev.hueproof.model.source.Attribute.FIT;
import static dev.hueproof.model.source.Attribute.NAME;
import static dev.hueproof.model.source.Attribute.ON;
import static dev.hueproof.model.source.Attribute.VALUE;
import static dev.hueproof.model.source.Attribute.WHEN;
import static dev.hueproof.processor.studio.document.TestDocuments.annotation;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import com.google.testing.compile.JavaFileObjects;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.processor.HueproofProcessor;
import dev.hueproof.processor.export.Exports;
import dev.hueproof.processor.export.OutputFile;
import dev.hueproof.processor.fix.Draft;
import dev.hueproof.processor.fix.DraftEditor;
import dev.hueproof.processor.fix.Schema;
import dev.hueproof.processor.fix.SolvedDraft;
import dev.hueproof.processor.studio.document.Document;
import dev.hueproof.processor.studio.document.DocumentCompiler;
import dev.hueproof.processor.studio.document.DraftValidator;
import dev.hueproof.processor.studio.document.SearchPaths;
import dev.hueproof.processor.studio.document.TestDocuments;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterfaceWriterTest {
  private static final String SHOP =
      """
      // Copyright the shop.
      package com.acme;

      import dev.hueproof.annotation.Content;
      import dev.hueproof.annotation.Css;
      import dev.hueproof.annotation.Mode;
      import dev.hueproof.annotation.Palette;
      import dev.hueproof.annotation.Surface;
      import dev.hueproof.annotation.Theme;
      import dev.hueproof.color.Rgba;
      import java.awt.Container;

      /** The shop's colours. */
      @Theme
      @Mode(name = "light", background = Shop.PAPER)
      @Mode(name = "dusk", background = "#333")
      @Mode(name = "dark", background = "#000") // For OLED.
      @Css(layer = "shop")
      public interface Shop {
          String PAPER = "#ff" + "fefc";

          /** Agreed with marketing. */
          @Palette("#0e7490") Rgba brand();

          /** Nobody uses it. */
          @Palette("#abcdef")
          Rgba spare();

          @Surface Rgba page();

          @Deprecated
          @Content(on = /* for now */ {"page"}, contrast = /* high */ 3 * 4)
          Rgba text();

          default Container panel() { return null; }
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void changesOnlyWhatWasEdited(String newline, @TempDir Path folder) {
    Document shop =
        DocumentCompiler.compile(
                Optional.of(folder.resolve("Shop.java")),
                SHOP.replace("\n", newline),
                SearchPaths.NONE)
            .documents()
            .get(0);
    assertThat(InterfaceWriter.write(shop, shop.draft())).isEqualTo(shop.text());

    Draft draft =
        TestDocuments.edit(shop)
            .set("", annotation(MODE, NAME, "light"), CONTRAST, "1.1")
            .remove("", annotation(MODE, NAME, "dusk"))
            .set("brand", annotation(PALETTE), VALUE, "#be185d")
            .set("text", annotation(CONTENT), FIT, "SOURCE")
            .set("text", annotation(PIN, Attribute.MODE, "dark"), VALUE, "white")
            .draft()
            .withoutMethod("spare")
            .withMethod(color("chip", annotation(CONTAINER, ON, "page")));

    String expected =
        SHOP.replace("Shop.PAPER)", "Shop.PAPER, contrast = 1.1)")
            .replace("@Mode(name = \"dusk\", background = \"#333\")\n", "")
            .replace("#0e7490", "#be185d")
            .replaceFirst("(?s) +/\\*\\* Nobody.*?spare\\(\\);\n\n", "")
            .replaceFirst(
                "@Content.*",
                """
                /* for now */
                    /* high */
                    @Content(on = {"page"}, contrast = 3 * 4, fit = Fit.SOURCE)
                    @Pin(mode = "dark", value = "white")""")
            .replace("Css;\n", "Css;\nimport dev.hueproof.annotation.Fit;\n")
            .replace("Palette;\n", "Palette;\nimport dev.hueproof.annotation.Pin;\n")
            .replace(
                "null; }\n",
                "null; }\n\n    @dev.hueproof.annotation.Container(on = \"page\")\n    Rgba chip();\n");
    assertThat(InterfaceWriter.write(shop, draft)).isEqualTo(expected.replace("\n", newline));
    assertCompilesToThePreview(shop, draft);
  }

  @Test
  void textStaysText() {
    String reason = "\"); } /* \\u0022 \\ \n\r\t é 😀 */";
    Document document =
        TestDocuments.read(
            "@Theme interface T { @Surface Rgba a(); @Content(on = \"a\") Rgba b(); }");
    Draft draft = TestDocuments.edit(document).set("b", annotation(WAIVE), VALUE, reason).draft();
    assertThat(DocumentCompiler.read(InterfaceWriter.write(document, draft)).draft().methods())
        .isEqualTo(draft.methods());
  }

  @Test
  void replacesAWrittenOutContainer() {
    Document document =
        TestDocuments.read(
            """
            @Theme @Mode.ModeList({
              @Mode(name = "day", background = "white"), @Mode(name = "night", background = "black")})
            interface T { @Surface Rgba page(); }
            """);
    DraftEditor edits = TestDocuments.edit(document);
    assertCompilesToThePreview(
        document, edits.set("", annotation(MODE, NAME, "night"), BACKGROUND, "#111").draft());
  }

  /** Whatever attributes the annotations have, now or later, are written so as to read back. */
  @Test
  void everyAttributeSurvivesARoundTrip() {
    Document document = TestDocuments.read("@Theme interface T {}");
    Draft draft = document.draft();
    for (AnnotationType type : AnnotationType.KINDS) {
      String kind = type.simpleName();
      Map<String, List<String>> attributes = new HashMap<>();
      for (Schema.Field attribute : Schema.of(kind)) {
        String value =
            switch (attribute.kind()) {
              case TEXT -> "x";
              case NUMBER -> "2.5";
              case INTEGER -> "3";
              case FLAG -> "true";
              case CHOICE -> attribute.choices().get(1);
            };
        attributes.put(attribute.name(), attribute.many() ? List.of(value, value) : List.of(value));
      }
      draft = draft.withMethod(color("a" + kind, new Declaration(kind, attributes)));
    }
    DraftValidator.check(draft, document);
    assertThat(DocumentCompiler.read(InterfaceWriter.write(document, draft)).draft().methods())
        .isEqualTo(draft.methods());
  }

  @Test
  void overridesMergeAsTheyDoInACompile() {
    Document ocean = TestDocuments.read("@Theme interface T extends OceanTheme {}");
    assertCompilesToThePreview(
        ocean,
        TestDocuments.edit(ocean)
            .set("", annotation(MODE, NAME, "dark"), CONTRAST, "1.1")
            .set("", annotation(INTERACTION, NAME, "hover"), CHROMA, "1.2")
            .set("brand", annotation(PALETTE), VALUE, List.of("#301", "#be185d"))
            .set("popover", annotation(PIN, Attribute.MODE, "dark"), VALUE, "auto")
            .set("textMuted", annotation(CONTENT), CONTRAST, "6")
            .set("spaceUnit", annotation(TOKEN, WHEN, "compact"), VALUE, "2px")
            .draft());
  }

  @Test
  void aChildOfAThemeKeepsTheDefaultModes() {
    Document child =
        TestDocuments.read(
            "@Theme interface T extends U {} @Theme interface U { @Surface Rgba page(); }");
    Draft draft =
        TestDocuments.edit(child)
            .set("", annotation(MODE, NAME, "sepia"), BACKGROUND, "#fed")
            .draft();
    assertThat(SolvedDraft.of(child, draft).theme().modes()).hasSize(3);
    assertCompilesToThePreview(child, draft);
  }

  private static MethodSource color(String name, Declaration annotation) {
    return new MethodSource(name, Rgba.class.getName(), "", List.of(annotation));
  }

  private static void assertCompilesToThePreview(Document document, Draft draft) {
    Compilation build =
        javac()
            .withProcessors(new HueproofProcessor())
            .withOptions("-proc:only")
            .compile(
                JavaFileObjects.forSourceString(
                    draft.typeName(), InterfaceWriter.write(document, draft)));
    assertThat(build.errors()).isEmpty();
    SolvedDraft solved = SolvedDraft.of(document, draft);
    OutputFile css =
        Exports.write(solved.source(), solved.theme(), problem -> {}).stream()
            .filter(file -> file.path().endsWith(".css"))
            .findFirst()
            .orElseThrow();
    CompilationSubject.assertThat(build)
        .generatedFile(StandardLocation.CLASS_OUTPUT, draft.packageName(), css.path())
        .contentsAsUtf8String()
        .isEqualTo(css.text());
  }
}
