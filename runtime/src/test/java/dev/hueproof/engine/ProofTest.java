package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.LcBridge;
import dev.hueproof.model.solved.Pair;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofTest {
  private static final String LIGHT = "Mode; name=light; background=#fff";
  private static final String HOVER = "Interaction; name=hover; contrast=1.3";

  private static Sketch pinnedText(String color, String... modes) {
    return new Sketch(modes).method("textMuted", "Content; on=page", "Pin; value=" + color);
  }

  @Test
  void namesThePairAndTheNearestFix() {
    assertThat(pinnedText("#777777", LIGHT).problems())
        .containsExactly(
            "[contrast] textMuted (#777777) on page (#ffffff) is 4.47:1 in mode light; text needs"
                + " 4.5:1 (WCAG 2.2 AA). The nearest colour that passes is #767676.");
    pinnedText("#767676", LIGHT).proven();
  }

  @Test
  void aRatioThatWouldRoundUpFails() {
    String color =
        IntStream.range(0, 1 << 16)
            .mapToObj(i -> String.format("#%04xc0", i))
            .filter(hex -> Math.abs(Sketch.ratio(hex, "#ffffff") - 4.498) < 0.0004)
            .findFirst()
            .orElseThrow();
    assertThat(pinnedText(color, LIGHT).problems().get(0)).contains("is 4.49:1");
  }

  @Test
  void exactlyTheRequirementPasses() {
    new Sketch(LIGHT).method("ink", "Content; on=page; contrast=21", "Pin; value=black").proven();
    assertThat(
            new Sketch(LIGHT)
                .method("ink", "Content; on=page; contrast=21")
                .proven()
                .color("ink", 0))
        .isEqualTo(Rgba.BLACK);
  }

  @Test
  void aColourThatPassesInLightOnlyFailsNamingDark() {
    List<String> problems = pinnedText("#333").problems();
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0)).contains("in mode dark");
    assertThat(problems.get(0)).contains("@Pin(mode = \"dark\"");
  }

  @Test
  void aTranslucentPinIsJudgedOnEachParent() {
    Sketch theme =
        new Sketch(LIGHT)
            .method("card", "Surface; contrast=1.5")
            .method("text", "Content; on=page|card", "Pin; value=#0000008c");
    assertThat(theme.problems()).hasSize(1);
    assertThat(theme.problems().get(0)).contains("text (#0000008c) on card");
    assertThat(theme.token("text").provenOn()).containsExactly("page");
  }

  @Test
  void aTranslucentParentIsSeenOverEachOfItsOwn() {
    Sketch theme =
        new Sketch(LIGHT)
            .method("panel", "Surface; contrast=2")
            .method("wash", "Container; on=page|panel", "Pin; value=#0002")
            .method("text", "Content; on=wash")
            .proven();
    Rgba worst = theme.color("wash", 0).over(theme.color("panel", 0));
    assertThat(Sketch.ratio(theme.color("text", 0).hex(), worst.hex())).isWithin(0.04).of(4.54);
  }

  @Test
  void aLabelMustPassOnTheHoverStateToo() {
    Sketch theme =
        new Sketch(LIGHT, HOVER)
            .method("button", "Container; on=page; interactions=hover", "Pin; value=#808080")
            .method("label", "Content; on=button", "Pin; value=black");
    assertThat(theme.ratio("label", "button", 0)).isAtLeast(4.5);
    assertThat(theme.problems()).hasSize(1);
    assertThat(theme.problems().get(0)).contains("label (#000000) on button-hover");
  }

  @Test
  void sharedStatesPairUpAndExemptOnesAreLeftAlone() {
    Sketch theme =
        new Sketch(
                LIGHT,
                HOVER,
                "Interaction; name=press; contrast=1.6",
                "Condition; name=off; contrast=0.4; exempt=true")
            .method(
                "button",
                "Container; on=page; contrast=6; interactions=hover|press; conditions=off")
            .method("label", "Content; on=button; interactions=hover")
            .method("icon", "Content; on=button; conditions=off")
            .proven();
    assertThat(theme.token("label").provenOn()).containsExactly("button", "button-press");
    assertThat(theme.token("label-hover").provenOn())
        .containsExactly("button-hover", "button-press");
    assertThat(theme.token("icon-off").pairs().stream().map(Pair::background).toList())
        .containsExactly("button-off");
    assertThat(theme.token("icon-off").pairs().get(0).required().ratio()).isEqualTo(1.8);
    assertThat(theme.token("icon-off").provenOn()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "TEXT, AA, 4.5",
    "TEXT, AAA, 7",
    "LARGE_TEXT, AA, 3",
    "LARGE_TEXT, AAA, 4.5",
    "UI, AA, 3",
    "UI, AAA, 3"
  })
  void floorsFollowUsageAndLevel(String usage, String level, double floor) {
    Sketch theme =
        new Sketch(LIGHT + "; level=" + level)
            .method("ink", "Content; on=page; usage=" + usage)
            .proven();
    assertThat(theme.token("ink").pairs().get(0).required().ratio()).isEqualTo(floor);
    assertThat(theme.ratio("ink", "page", 0)).isWithin(floor * 0.008).of(floor * 1.008);
    Sketch under =
        new Sketch("Theme; level=" + level)
            .method("ink", "Content; on=page; contrast=2.9; usage=" + usage);
    assertThat(under.problems().get(0)).contains("ink declares 2.9:1");
  }

  @Test
  void aWaiverKeepsTheColourAndTheRecord() {
    Sketch theme =
        new Sketch(LIGHT)
            .method("hint", "Content; on=page; contrast=2", "Waive; value=logo")
            .proven();
    assertThat(theme.ratio("hint", "page", 0)).isWithin(0.03).of(2.0);
    assertThat(theme.token("hint").pairs().get(0).passes()).isFalse();
    assertThat(theme.token("hint").provenOn()).isEmpty();
  }

  @Test
  void anUnreachableAimSettlesButAnUnreachableRequirementFails() {
    Sketch settles =
        new Sketch(LIGHT + "; contrast=2").method("ink", "Content; on=page; contrast=15").proven();
    assertThat(settles.color("ink", 0)).isEqualTo(Rgba.BLACK);
    assertThat(
            new Sketch("Mode; name=m; background=#888")
                .method("ink", "Content; on=page; contrast=7")
                .problems()
                .get(0))
        .contains(
            "ink (#000000) on page (#888888) is 5.92:1 in mode m; its declared contrast needs 7:1");
    assertThat(new Sketch().method("void", "Surface; contrast=20").problems().get(0))
        .contains("on the background (#121212)");
  }

  @Test
  void apcaHoldsItsLcAndTheWcagFloor() {
    Sketch theme =
        new Sketch("Theme; model=APCA")
            .method("body", "Content; on=page; lc=90")
            .method("bridged", "Content; on=page; contrast=7")
            .method("faint", "Content; on=page; lc=30")
            .proven();
    for (int mode = 0; mode < 2; mode++) {
      Rgba page = theme.color("page", mode);
      assertThat(Math.abs(Contrast.lc(theme.color("body", mode), page))).isWithin(0.4).of(90.4);
      assertThat(Math.abs(Contrast.lc(theme.color("bridged", mode), page))).isWithin(0.4).of(85.4);
      assertThat(theme.ratio("faint", "page", mode)).isWithin(0.04).of(4.54);
    }
    assertThat(
            pinnedText("#888", "Theme; model=APCA", "Mode; name=dark; background=#000")
                .problems()
                .get(0))
        .contains("is Lc 38.62 in mode dark; it needs Lc 72 (APCA)");
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1.5, 24", "3, 57", "4.5, 72", "7, 85", "14, 101", "21, 106", "10.5, 93"})
  void ratiosBridgeToLc(double ratio, double lc) {
    assertThat(LcBridge.toLc(ratio)).isEqualTo(lc);
    assertThat(LcBridge.toRatio(lc)).isEqualTo(ratio);
  }

  @Test
  void distinctSetsAreCheckedUnderColourBlindness() {
    Sketch theme =
        new Sketch(LIGHT, "Distinct; value=bad|good|info")
            .method("bad", "Palette; value=#c0392b")
            .method("good", "Palette; value=#5d7d1f")
            .method("info", "Palette; value=#1e40af");
    assertThat(theme.problems()).hasSize(1);
    assertThat(theme.problems().get(0))
        .matches("\\[distinct] bad \\(#c0392b\\) and good .* under deuteranopia.*");
    new Sketch("Distinct; value=series")
        .method("series", "Container; on=page; contrast=2|5|10")
        .proven();
  }
}
