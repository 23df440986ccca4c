package dev.hueproof.processor.studio.document;

import static com.google.common.truth.Truth.assertThat;
import static dev.hueproof.processor.studio.document.TestDocuments.annotation;

import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.processor.fix.Draft;
import dev.hueproof.processor.fix.DraftEditor;
import dev.hueproof.processor.fix.SolvedDraft;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DraftEditorTest {
  /** The compiler merges an override with its parent, so its verdict shows in how many are left. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Distinct({"a", "b"}) | @Distinct({"b", "a"}) | true
          @Distinct({"a", "b"}) | @Distinct({"a", "b", "a"}) | true
          @Distinct({"aB", "c"}) | @Distinct({"a_b", "c"}) | false
          @Recipe(name = "iconButton") | @Recipe(name = "icon-button") | true
          @Recipe(name = "a") | @Recipe(name = "a", slot = "root") | true
          @Recipe(name = "a", when = {"x=1", "y=2"}) | @Recipe(name = "a", when = {"y=2", "x=1"}) | true
          @Recipe(name = "a", slot = "b") | @Recipe(name = "a", when = "b") | false
          @ImportTokens("a.css") | @ImportTokens("b.css") | false
          @ImportTokens("a.css") | @ImportTokens(value = "a.css", mode = "dark") | false
          """)
  void takesTwoAnnotationsForTheSameWhenTheCompilerDoes(String parent, String child, boolean same) {
    Document document =
        TestDocuments.read(
            "@Theme " + child + " interface T extends U {} " + parent + " interface U {}");
    DraftEditor editor = TestDocuments.edit(document);
    assertThat(editor.solution().annotationsOf("")).hasSize(same ? 2 : 3);

    Declaration inherited = editor.inherited("").get(0);
    assertThat(editor.remove("", inherited).draft().annotations()).hasSize(same ? 1 : 2);
  }

  @Test
  void editsAnOverrideWhoseConditionsAreInAnotherOrder() {
    Document document =
        TestDocuments.read(
            """
            @Theme interface T extends U { @Token(value = "3px", when = {"wide", "dark"}) Length a(); }
            @Media(name = "wide", query = "(min-width: 60em)")
            interface U { @Token("1px") @Token(value = "2px", when = {"dark", "wide"}) Length a(); }
            """);
    Declaration inherited = annotation(AnnotationType.TOKEN, Attribute.WHEN, "dark", "wide");

    Draft draft = TestDocuments.edit(document).set("a", inherited, Attribute.VALUE, "4px").draft();

    assertThat(draft.annotationsOf("a"))
        .containsExactly(
            annotation(AnnotationType.TOKEN, Attribute.WHEN, "wide", "dark")
                .with(Attribute.VALUE, "4px"));
    assertThat(SolvedDraft.of(document, draft).failures()).isEmpty();
  }

  @Test
  void aNewOverrideRepeatsEveryKey() {
    Document document =
        TestDocuments.read(
            """
            @Theme interface T extends U {}
            @ImportTokens(value = "a.css", mode = "dark", prefix = "x", contexts = "y") interface U {}
            """);
    DraftEditor editor = TestDocuments.edit(document);
    Declaration inherited = editor.inherited("").get(0);

    DraftEditor changed = editor.set("", inherited, Attribute.EXCEPT, "z");
    Declaration override = changed.draft().annotations().get(1);

    assertThat(override)
        .isEqualTo(inherited.without(Attribute.CONTEXTS).with(Attribute.EXCEPT, "z"));
    assertThat(changed.unset("", override, Attribute.EXCEPT).draft()).isEqualTo(document.draft());
  }

  @Test
  void annotationsThatTheCompilerTellsApartFailSeparately() {
    Document document =
        TestDocuments.read(
            "@Theme @Distinct({\"aB\", \"c\"}) @Distinct({\"a_b\", \"c\"}) interface T {}");
    List<SolvedDraft.Failure> failures = TestDocuments.edit(document).solution().failures();
    assertThat(failures.stream().map(failure -> failure.site().annotation()).toList())
        .containsExactly(1, 2);
  }
}
