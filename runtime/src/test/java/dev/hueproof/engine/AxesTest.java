package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.css.CssWriter;
import dev.hueproof.model.solved.PrunedToken;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxesTest {
  private static final String LIGHT = "Mode; name=light; background=#fff";

  @ParameterizedTest
  @CsvSource({
    "pattern=STEPPED; levels=3; contrast=1.2, 1.2 1.44 1.728",
    "levels=2; contrast=1.2, 1.2 1.44",
    "pattern=ANCHORED; contrast=1|1.2|1.5, 1 1.2 1.5",
    "pattern=CHAINED; contrast=1|1.2|1.5, 1 1.2 1.8",
    "pattern=ALTERNATING; levels=4; contrast=1|1.1, 1 1.1 1 1.1"
  })
  void patternsMakeLevels(String attributes, String ratios) {
    Sketch theme = new Sketch().method("layer", "Surface; " + attributes).proven();
    String[] expected = ratios.split(" ");
    assertThat(theme.names("layer")).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      double ratio = Double.parseDouble(expected[i]);
      assertThat(theme.ratio("layer-" + i, "page", 0)).isWithin(ratio * 0.025).of(ratio);
    }
  }

  @Test
  void onPicksALevel() {
    Sketch theme =
        new Sketch()
            .method("layer", "Surface; levels=3; contrast=1.1")
            .method("ends", "Content; on=layer:first|layer:last")
            .proven();
    assertThat(theme.token("ends").provenOn()).containsExactly("layer-0", "layer-2");
  }

  @Test
  void namesHaveASegmentForEachAxisWithSeveralValues() {
    Sketch theme =
        new Sketch(
                "Mode; name=m; background=#777",
                "Interaction; name=hover; contrast=1.1",
                "Condition; name=selected; interactive=true",
                "Condition; name=busy")
            .method("card", "Surface; contrast=1.05")
            .method("deepRed", "Palette; value=red")
            .method("blue", "Palette; value=blue")
            .method(
                "a", "Container; on=page; contrast=2; interactions=hover; conditions=selected|busy")
            .method(
                "b",
                "Container; on=page|card; perParent=true; contrast=2|3; color=deepRed|blue; direction=BOTH")
            .proven();
    assertThat(theme.names("a"))
        .containsExactly("a", "a-hover", "a-selected", "a-selected-hover", "a-busy")
        .inOrder();
    assertThat(theme.names("b")).hasSize(16);
    assertThat(theme.names("b").subList(0, 3))
        .containsExactly("b-on-page-0-deep-red", "b-on-page-0-deep-red-inverse", "b-on-page-0-blue")
        .inOrder();
    assertThat(theme.token("b-on-card-1-blue-inverse").provenOn()).containsExactly("card");
  }

  @Test
  void perParentGivesATokenForEachStateThatIsNotShared() {
    Sketch theme =
        new Sketch(
                LIGHT,
                "Interaction; name=hover; contrast=1.2",
                "Interaction; name=press; contrast=1.4")
            .method("button", "Container; on=page; contrast=7; interactions=hover|press")
            .method("label", "Content; on=button; perParent=true; interactions=hover")
            .proven();
    assertThat(theme.names("label"))
        .containsExactly("label-on-button", "label-on-button-hover", "label-on-button-press");
    assertThat(theme.token("label-on-button-hover").provenOn()).containsExactly("button-hover");
  }

  @Test
  void pruneDropsWhatFailsOrRepeats() {
    Sketch theme =
        new Sketch(LIGHT + "; contrast=2")
            .method("ink", "Content; on=page; contrast=5|12|15; direction=BOTH; prune=true")
            .proven();
    assertThat(theme.names("ink")).containsExactly("ink-0", "ink-1");
    assertThat(theme.solved().pruned())
        .containsAtLeast(
            new PrunedToken("ink-2", "equals the previous rung in every mode"),
            new PrunedToken("ink-0-inverse", "reaches only 1.00:1 on page in mode light"));
    assertThat(
            new Sketch(LIGHT)
                .method("ink", "Content; on=page; direction=LIGHTER; prune=true")
                .problems()
                .get(0))
        .contains("pruning left ink() no token");
  }

  @Test
  void aliasesPointAtTheFirstEqualToken() {
    Sketch theme =
        new Sketch("Theme; aliases=true")
            .method("paper", "Surface")
            .method("white", "Palette; value=white");
    assertThat(theme.token("paper").aliases()).contains("page");
    assertThat(theme.token("white").aliases()).isEmpty();
    assertThat(CssWriter.write(theme.solved())).contains("--paper: var(--page);");
  }

  @Test
  void aRunawayThemeIsRefusedBeforeItExpands() {
    Sketch theme = new Sketch().method("c0", "Surface; levels=100; contrast=1.001");
    String rungs = String.join("|", Collections.nCopies(2000, "1.01"));
    theme.method("c1", "Container; on=c0; perParent=true; contrast=" + rungs);
    assertThat(theme.problems()).hasSize(1);
    assertThat(theme.problems().get(0))
        .startsWith("[limit] c1() would bring the theme to 200,101 tokens");
  }

  @Test
  void aLongChainOfReferencesNeedsNoDeepStack() {
    Sketch theme = new Sketch(LIGHT);
    IntStream.range(0, 10_000)
        .forEach(i -> theme.method("c" + i, "Palette; value={c" + (i + 1) + "}"));
    assertThat(theme.method("c10000", "Palette; value=teal").proven().color("c0", 0).hex())
        .isEqualTo("#008080");
  }
}
