package dev.hueproof.processor.studio.document;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.processor.fix.Diagnosis;
import dev.hueproof.processor.fix.DraftEditor;
import dev.hueproof.processor.fix.FixFinder;
import dev.hueproof.processor.fix.SolvedDraft.Failure;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                             | @Pin("#fff") Rgba page();                                           | page
          ''                                             | @Pin("#fff") Rgba page(); @Pin("#fff") Rgba card();                 | page,card
          ''                                             | @Pin("#fff") Rgba page(); @Pin(mode = "light", value = "#aaa") Rgba link(); | page,link
          ''                                             | @Palette("#fff") Rgba card();                                       | card
          @Mode(name = "light", background = "#6e6e6e") | ''                                                                  | @Mode light
          """)
  void eachMistakeIsOneFailureAndEachFixTakesOneAway(String modes, String methods, String places) {
    Document document =
        TestDocuments.read(
            "@Theme %s interface T extends StandardTheme { %s }".formatted(modes, methods));
    Diagnosis diagnosis = new Diagnosis(TestDocuments.edit(document));
    assertThat(places(diagnosis)).containsExactlyElementsIn(places.split(","));
    FixFinder finder = new FixFinder();
    while (!diagnosis.failures().isEmpty()) {
      List<String> others = new ArrayList<>(places(diagnosis));
      others.remove(0);
      FixFinder.Fix fix = diagnosis.fix(diagnosis.failures().get(0), finder).orElseThrow();
      assertThat(fix.cures()).isEqualTo(1);
      diagnosis = new Diagnosis(DraftEditor.of(document, fix.draft()));
      assertThat(places(diagnosis)).containsExactlyElementsIn(others);
    }
  }

  private static List<String> places(Diagnosis diagnosis) {
    return diagnosis.failures().stream().map(Failure::place).toList();
  }
}
