package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupTest {
  private static Sketch trio(String group, String first, String second, String third) {
    return new Sketch("Group; name=set; value=a|b|c; " + group)
        .method("a", ("Content; on=page; fit=SOURCE; " + first).split(" @"))
        .method("b", ("Content; on=page; fit=SOURCE; " + second).split(" @"))
        .method("c", ("Content; on=page; fit=SOURCE; " + third).split(" @"));
  }

  private static List<String> light(Sketch theme) {
    return Stream.of("a", "b", "c").map(name -> theme.proven().color(name, 0).hex()).toList();
  }

  @Test
  void candidatesGoToTheHuesThatFitInWhateverOrderTheyCome() {
    List<String> candidates =
        new ArrayList<>(List.of("#1d4ed8", "#b91c1c", "#15803d", "#7e22ce", "#444444"));
    for (int seed = 0; seed < 10; seed++) {
      Collections.shuffle(candidates, new Random(seed));
      Sketch theme =
          trio(
              "candidates=" + String.join("|", candidates),
              "hue=10|45",
              "hue=120|170",
              "hue=230|280");
      assertThat(light(theme)).containsExactly("#b91c1c", "#15803d", "#1d4ed8").inOrder();
    }
  }

  @Test
  void aRoleGivesUpItsBestFitForOneThatHasNoOther() {
    Sketch theme =
        trio("candidates=#b91c1c|#854d0e|#1d4ed8", "hue=340|75", "hue=15|40", "hue=230|280");
    assertThat(light(theme)).containsExactly("#854d0e", "#b91c1c", "#1d4ed8").inOrder();
  }

  @Test
  void freeRolesSpreadOutAndKeepAwayFromAPin() {
    Sketch theme =
        trio(
            "candidates=#b91c1c|#b02020|#15803d|#1d4ed8|#2050d0",
            "usage=TEXT",
            "usage=TEXT",
            "usage=TEXT @Pin; value=light-dark(#c00, #f88)");
    assertThat(light(theme).get(2)).isEqualTo("#cc0000");
    assertThat(light(theme)).contains("#15803d");
    assertThat(light(theme)).containsAnyOf("#1d4ed8", "#2050d0");
  }

  @Test
  void theFirstMemberIsServedFirstAndTheRestShareTheirOwn() {
    Sketch theme = trio("candidates=#1e40af", "color=#a21caf", "color=#1d4ed8", "color=#15803d");
    assertThat(light(theme)).containsExactly("#1e40af", "#a21caf", "#15803d").inOrder();
  }

  @Test
  void aPaletteGivesEveryStopAndAMisfitIsLeftOut() {
    Sketch theme =
        trio(
                "candidates=seed",
                "color=#900; hue=10|45",
                "color=#060; hue=120|170",
                "color=#00c; hue=230|280")
            .method("seed", "Palette; value=#b91c1c|#a21caf|#1d4ed8");
    assertThat(light(theme)).containsExactly("#b91c1c", "#006600", "#1d4ed8").inOrder();
  }

  @Test
  void anyColoursComeToOneLightnessAndStillPass() {
    Random random = new Random(3);
    for (int i = 0; i < 200; i++) {
      Sketch theme =
          trio(
                  "equalLightness=true",
                  "color=" + Sketch.randomHex(random),
                  "contrast=7; color=" + Sketch.randomHex(random),
                  "fit=TARGET; color=" + Sketch.randomHex(random))
              .proven();
      for (int mode = 0; mode < 2; mode++) {
        double lightness = theme.color("a", mode).toOklab().lightness();
        assertThat(theme.color("b", mode).toOklab().lightness()).isWithin(0.01).of(lightness);
        assertThat(theme.color("c", mode).toOklab().lightness()).isWithin(0.01).of(lightness);
        assertThat(theme.ratio("b", "page", mode)).isAtLeast(7.0);
      }
    }
  }

  @Test
  void theOthersTakeTheLightnessOfAPin() {
    Sketch theme =
        trio(
                "equalLightness=true",
                "color=#f00",
                "color=#0a0",
                "color=#00f @Pin; mode=light; value=#000080")
            .proven();
    assertThat(theme.color("c", 0).hex()).isEqualTo("#000080");
    assertThat(theme.color("a", 0).toOklab().lightness()).isWithin(0.005).of(0.271);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "equalLightness=true!ceiling=5!contrast=15!cannot have one lightness",
        "candidates=#f00!contrast=5|7!usage=TEXT!must be one token",
        "candidates=sead!usage=TEXT!usage=TEXT!no palette colour \"sead\"",
        "candidates=#12345!usage=TEXT!usage=TEXT![color]",
        "candidates=#f00!color={b}!usage=TEXT!group set -> group set is a cycle",
        "value=a|bb!usage=TEXT!usage=TEXT!no colour \"bb\"",
        "value=a|page!usage=TEXT!usage=TEXT!no @Content or @Container"
      })
  void mistakesAreNamed(String group, String first, String second, String message) {
    assertThat(trio(group, first, second, "usage=TEXT").problems().toString()).contains(message);
  }
}
