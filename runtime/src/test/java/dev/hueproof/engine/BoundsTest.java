package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hueproof.color.Oklch;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
  private static Sketch muted(String attributes, String... more) {
    return new Sketch()
        .method("card", "Surface; contrast=1.2")
        .method(
            "note",
            Stream.concat(Stream.of("Content; on=page|card; " + attributes), Stream.of(more))
                .toArray(String[]::new));
  }

  @Test
  void aCeilingLowersASourceColourToJustUnderItself() {
    Sketch theme = muted("color=light-dark(#001040, #eef); fit=SOURCE; ceiling=6").proven();
    for (int mode = 0; mode < 2; mode++) {
      assertThat(theme.ratio("note", "page", mode)).isWithin(0.04).of(5.96);
      assertThat(theme.ratio("note", "card", mode)).isAtLeast(4.5);
    }
  }

  @Test
  void theFloorWinsAndTheCeilingIsAnError() {
    Sketch theme = muted("ceiling=5");
    assertThat(theme.ratio("note", "card", 0)).isAtLeast(4.5);
    assertThat(theme.problems()).hasSize(1);
    assertThat(theme.problems().get(0))
        .containsMatch(
            "^\\[ceiling] note .* is 5\\.\\d+:1 on #ffffff in mode light, over its ceiling of 5:1");
  }

  @Test
  void aCeilingUnderTheFloorNeedsAWaiver() {
    assertThat(muted("ceiling=3.5").problems())
        .containsExactly(
            "[contrast] note has a ceiling of 3.5:1, but text needs 4.5:1 (WCAG 2.2 AA). Raise it, or add @Waive with a reason.");
    Sketch waived = muted("ceiling=3.5", "Waive; value=quiet").proven();
    assertThat(waived.ratio("note", "page", 0)).isWithin(0.03).of(3.47);
    assertThat(waived.token("note").provenOn()).isEmpty();
  }

  @Test
  void aPinIsHeldToTheCeilingButNotToTheHue() {
    assertThat(muted("ceiling=6", "Pin; mode=light; value=black").problems().get(0))
        .contains("is 21:1 on #ffffff");
    assertThat(muted("hue=10|40", "Pin; mode=light; value=navy").proven().color("note", 0).hex())
        .isEqualTo("#000080");
  }

  @Test
  void aStricterModeLiftsTheCeilingAndAStateStaysUnderIt() {
    Sketch theme =
        new Sketch(
                "Mode; name=light; background=#fff",
                "Mode; name=more; background=#fff; level=AAA",
                "Interaction; name=hover; contrast=2")
            .method("note", "Content; on=page; ceiling=5.4; interactions=hover")
            .proven();
    assertThat(theme.ratio("note-hover", "page", 0)).isWithin(0.05).of(5.35);
    assertThat(theme.ratio("note-hover", "page", 1)).isWithin(0.08).of(8.32);
  }

  @Test
  void anyColourLandsInsideItsRange() {
    Random random = new Random(9);
    for (int i = 0; i < 400; i++) {
      int from = random.nextInt(360);
      String color = i % 10 == 0 ? "#808080" : Sketch.randomHex(random);
      Sketch theme =
          muted(
                  "color="
                      + color
                      + "; hue="
                      + from
                      + "|"
                      + (from + 30) % 360
                      + "; chroma=0.06|0.1; fit="
                      + (i % 2 == 0 ? "SOURCE" : "TARGET"))
              .proven();
      for (int mode = 0; mode < 2; mode++) {
        Oklch solved = theme.color("note", mode).toOklch();
        String what = color + " from " + from + " gave " + solved;
        assertWithMessage(what).that(solved.chroma()).isAtMost(0.1);
        if (solved.withChroma(0.07).inGamut()) {
          assertWithMessage(what).that(solved.chroma()).isAtLeast(0.06);
          assertWithMessage(what).that((solved.hue() - from + 360) % 360).isAtMost(30.0);
        }
      }
    }
  }

  @Test
  void aColourInsideItsRangeIsKept() {
    assertThat(
            muted("color=#b91c1c; fit=SOURCE; hue=350|45; chroma=0.1|0.3").color("note", 0).hex())
        .isEqualTo("#b91c1c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "hue=10!two ends",
        "hue=10|400!from 0 to 360",
        "chroma=0.2|0.1!lower first",
        "ceiling=1!above 1",
        "fit=EXTREME; hue=10|40!black or white"
      })
  void badLimitsAreNamed(String attributes, String message) {
    assertThat(muted(attributes).problems().toString()).contains(message);
  }
}
