package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.plan.State;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.definition.StateDefinition;
import dev.hueproof.model.solved.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The corners of the checking pass, each of which some mutation of it would otherwise survive. */
class CheckerTest {
  private static final String LIGHT = "Mode; name=light; background=#fff";

  private static Pair pair(double ratio, double lc, Requirement required) {
    return new Pair(null, "a", "b", Rgba.WHITE, Usage.TEXT, false, required, ratio, lc);
  }

  @ParameterizedTest
  @ValueSource(strings = {"page|shade", "shade|page"})
  void aTranslucentParentCountsAtItsWorst(String behind) {
    Sketch theme =
        new Sketch(LIGHT)
            .method("shade", "Surface", "Pin; value=#cccccc")
            .method("glass", "Container; on=" + behind, "Pin; value=#ffffff80")
            .method("label", "Content; on=glass", "Pin; value=#707070");
    Pair pair = theme.token("label").pairs().get(0);
    assertThat(pair.behind().hex()).isEqualTo("#e5e5e5");
    assertThat(pair.ratio()).isWithin(1e-9).of(Sketch.ratio("#707070", "#e5e5e5"));
    assertThat(pair.lc()).isEqualTo(0.0);
    assertThat(theme.problems()).hasSize(1);
  }

  @Test
  void theMarginIsTheWeakerMeasureAndAFailureRanksLast() {
    assertThat(pair(9, 0, new Requirement(4.5, 0)).margin()).isEqualTo(2.0);
    assertThat(pair(9, 90, new Requirement(4.5, 60)).margin()).isEqualTo(1.5);
    assertThat(pair(9, 45, new Requirement(4.5, 60)).margin()).isEqualTo(-0.25);
  }

  @Test
  void aStaticConditionMustHoldOnEveryInteractionOfItsParent() {
    Sketch theme =
        new Sketch(LIGHT, "Interaction; name=hover; contrast=1.1", "Condition; name=busy")
            .method("button", "Container; on=page; contrast=1.1; interactions=hover")
            .method("label", "Content; on=button; interactions=hover; conditions=busy")
            .proven();
    assertThat(theme.token("label").provenOn()).containsExactly("button");
    assertThat(theme.token("label-busy").provenOn()).containsExactly("button", "button-hover");
  }

  @Test
  void aConditionThatOnlyTheParentHasGetsATokenOfItsOwn() {
    Sketch theme =
        new Sketch(LIGHT, "Condition; name=on; contrast=2")
            .method("tab", "Container; on=page; conditions=on")
            .method("label", "Content; on=tab; perParent=true");
    assertThat(theme.proven().names("label")).containsExactly("label-on-tab", "label-on-tab-on");
  }

  @Test
  void statesAreCountedAsTheyAreMade() {
    Sketch theme =
        new Sketch(
                "Interaction; name=a",
                "Interaction; name=b",
                "Condition; name=c; interactive=true",
                "Condition; name=d",
                "Condition; name=e")
            .method("ink", "Content; on=page; interactions=a|b; conditions=c|d|e");
    assertThat(State.count((EntityDefinition) theme.token("ink").member())).isEqualTo(8.0);
    assertThat(theme.names("ink")).hasSize(8);
  }

  @Test
  void theChromaFactorsOfAStateMultiply() {
    assertThat(
            new State(
                    new StateDefinition("c", 1, 0.5, true, false),
                    new StateDefinition("i", 1, 0.5, false, false))
                .chroma())
        .isEqualTo(0.25);
  }

  @Test
  void aWaiverLowersNoFloorThatTheEntityItselfMeets() {
    Sketch theme =
        new Sketch("Mode; name=more; background=#fff; level=AAA")
            .method("ink", "Content; on=page; contrast=4.5", "Waive; value=x");
    assertThat(theme.ratio("ink", "page", 0)).isAtLeast(7.0);
  }

  @Test
  void aSurfaceOfOneIgnoresTheModeAndAHigherOneDoesNot() {
    Sketch theme = new Sketch(LIGHT + "; contrast=1.5").method("card", "Surface; contrast=1.2");
    assertThat(theme.proven().ratio("card", "page", 0)).isWithin(0.02).of(1.81);
  }

  @Test
  void whatSitsOnABrokenParentIsNotReportedToo() {
    Sketch theme =
        new Sketch(LIGHT)
            .method("card", "Surface", "Pin; value={nothing}")
            .method("ink", "Content; on=card", "Pin; value=#888");
    assertThat(theme.problems()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"24, false, true", "23.9, false, false", "18.66, true, true", "18.6, true, false"})
  void largeTextStartsAtEighteenPointOrFourteenBold(double pixels, boolean bold, boolean large) {
    assertThat(Requirement.isLarge(pixels, bold)).isEqualTo(large);
  }
}
