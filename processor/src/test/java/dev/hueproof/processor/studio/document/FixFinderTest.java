package dev.hueproof.processor.studio.document;

import static com.google.common.truth.Truth.assertThat;
import static dev.hueproof.model.source.AnnotationType.MODE;
import static dev.hueproof.model.source.AnnotationType.PALETTE;
import static dev.hueproof.model.source.Attribute.BACKGROUND;
import static dev.hueproof.model.source.Attribute.NAME;
import static dev.hueproof.model.source.Attribute.VALUE;
import static dev.hueproof.processor.studio.document.TestDocuments.annotation;

import dev.hueproof.processor.fix.Draft;
import dev.hueproof.processor.fix.DraftEditor;
import dev.hueproof.processor.fix.FixFinder;
import dev.hueproof.processor.fix.SolvedDraft;
import dev.hueproof.processor.studio.rewrite.InterfaceWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixFinderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Content(on = "page") @Pin(mode = "light", value = "#777777") Rgba a(); | Pin a to #767676 in light
          @Content(on = "page") @Pin("#333") Rgba a(); | Pin a to #7d7d7d in dark
          @Content(on = "page", contrast = 2) Rgba a(); | Raise the contrast of a to 4.5
          @Content(on = "page", contrast = 20) Rgba a(); | Lower the contrast of a to 18.73
          @Content(on = "page", direction = Direction.LIGHTER) Rgba a(); | Let a take either side
          @Content(on = "page", fixed = true, contrast = 7) Rgba a(); | Let a differ between modes
          @Content(on = "paeg") Rgba a(); | Change paeg to page
          @Content(on = "page", interactions = "hover") Rgba a(); | Leave out hover
          @Container(on = "page", contrast = 40) Rgba a(); | Remove contrast from a
          @Palette("red") Rgba b(); @Content(on = {"page", "b"}) Rgba a(); | Leave out b
          @Content(on = "page") @Pin(mode = "drak", value = "white") Rgba a(); | Change drak to dark
          @Token("1px") @Token(value = "2px", when = "drak") Length a(); | Change drak to dark
          @Token("1px") Length gap(); @Token("{gpa}") Length a(); | Change gpa to gap
          @Palette("nonsense") Rgba a(); | Remove a
          @Palette("red") Rgba name(); | Remove name
          @Token(value = "9px", purpose = Purpose.TOUCH_TARGET) Length a(); | Make it 24px
          """)
  void offersTheMildestCure(String method, String label) {
    Document document =
        TestDocuments.read("@Theme interface T { @Surface Rgba page(); " + method + "}");
    assertThat(cure(document, document.draft())).containsExactly(label);
  }

  @Test
  void passesOverARemedyThatBreaksSomethingElse() {
    Document document =
        TestDocuments.read(
            """
            @Theme @Mode(name = "light", background = "white") interface T {
              @Surface Rgba page();
              @Container(on = "page", usage = Usage.UI) @Pin("#cccccc") Rgba button();
              @Content(on = "button") @Pin("#444444") Rgba label();
            }
            """);
    // Any button dark enough for the page would leave its pinned label unreadable.
    assertThat(cure(document, document.draft()))
        .containsExactly("Waive button, which stays hard to read");
  }

  @Test
  void separatesADistinctSet() {
    Document document =
        TestDocuments.read(
            """
            @Theme @Distinct({"a", "b"}) interface T {
              @Surface Rgba page();
              @Container(on = "page", contrast = 3) Rgba a();
              @Container(on = "page", contrast = 3) Rgba b();
            }
            """);
    assertThat(cure(document, document.draft()).get(0)).startsWith("Raise the contrast of a to");
  }

  @Test
  void curesManyFailuresAtTheirOneCause() {
    Document standard = TestDocuments.read("@Theme interface T extends StandardTheme {}");
    DraftEditor edits = TestDocuments.edit(standard);
    Draft grey =
        edits.set("", annotation(MODE, NAME, "light-high-contrast"), BACKGROUND, "#808080").draft();
    assertThat(SolvedDraft.of(standard, grey).failures().size()).isGreaterThan(2);
    List<String> labels = cure(standard, grey);
    assertThat(labels).hasSize(1);
    assertThat(labels.get(0)).startsWith("Move the background of light-high-contrast to #");

    Draft typo = edits.set("brand", annotation(PALETTE), VALUE, "#12").draft();
    assertThat(cure(standard, typo)).containsExactly("Put back the value of brand");
  }

  /** Applies fixes until none is needed, has the compiler confirm it, and returns their labels. */
  private static List<String> cure(Document document, Draft broken) {
    List<String> labels = new ArrayList<>();
    Draft draft = broken;
    for (List<SolvedDraft.Failure> left = SolvedDraft.of(document, draft).failures();
        !left.isEmpty();
        left = SolvedDraft.of(document, draft).failures()) {
      FixFinder.Fix fix =
          new FixFinder().find(DraftEditor.of(document, draft), left.get(0)).orElseThrow();
      draft = fix.draft();
      assertThat(SolvedDraft.of(document, draft).failures()).hasSize(left.size() - fix.cures());
      labels.add(fix.label());
    }
    assertThat(
            DocumentCompiler.compile(
                    Optional.empty(), InterfaceWriter.write(document, draft), SearchPaths.NONE)
                .errors())
        .isEmpty();
    return labels;
  }
}
