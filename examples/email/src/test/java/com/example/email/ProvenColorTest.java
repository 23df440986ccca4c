package com.example.email;

import static com.example.email.Fixtures.DARK;
import static com.example.email.Fixtures.LIGHT;
import static com.example.email.Fixtures.refusal;
import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.token.ColorToken;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProvenColorTest {
  private static Object read(ColorToken<?> token, Object given, ActiveTheme theme) {
    return new ProvenColor(token).read(given, Place.root(theme));
  }

  /** #767676 is the lightest grey with 4.5:1 against white. */
  @Test
  void aFillMustCarryItsLabel() {
    assertThat(read(RoasteryTokens.PRIMARY, "rgb(118 118 118)", LIGHT)).isEqualTo("#767676");
    assertThat(refusal(() -> read(RoasteryTokens.PRIMARY, "#777", LIGHT)))
        .isEqualTo(
            "on-primary (#ffffff) on #777777 is 4.47:1 in mode light, and needs 4.50:1."
                + " The nearest colour that passes is #767676.");
  }

  @Test
  void aHighContrastModeAsksForMore() {
    ActiveTheme high = ActiveTheme.of(RoasteryTokens.theme(), RoasteryMode.LIGHT_HIGH_CONTRAST);
    assertThat(refusal(() -> read(RoasteryTokens.PRIMARY, "#767676", high))).contains("needs 7.00");
  }

  @Test
  void eachModeIsHeldOnItsOwn() {
    ColorToken<?> token = RoasteryTokens.PRIMARY_TEXT;
    assertThat(read(token, "navy", LIGHT)).isEqualTo("#000080");
    assertThat(refusal(() -> read(token, "navy", DARK))).matches("#000080 on .* in mode dark, .*");
    assertThat(read(token, Map.of("light", "navy"), DARK)).isEqualTo(DARK.get(token).hex());
    assertThat(refusal(() -> read(token, Map.of("night", "navy"), DARK))).contains("\"night\"");
  }

  @Test
  void everyColourPassesOrGetsAdviceThatDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      ActiveTheme theme = i % 2 == 0 ? LIGHT : DARK;
      String given = Rgba.fromArgb(random.nextInt() | 0xff000000).hex();
      Place place = Place.root(theme);
      Form.of(Field.color("ink", RoasteryTokens.PRIMARY_TEXT)).read(Map.of("ink", given), place);
      String color =
          place.errors().isEmpty() ? given : place.errors().get(0).replaceAll(".* is |\\.$", "");
      assertThat(read(RoasteryTokens.PRIMARY_TEXT, color, theme)).isEqualTo(color);
      assertThat(Contrast.ratio(Rgba.parse(color), theme.color("page"))).isAtLeast(4.5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"#00000080", "var(--primary)", "navy; position: fixed", "#12"})
  void onlyOpaqueColoursAreRead(String given) {
    assertThat(refusal(() -> read(RoasteryTokens.PRIMARY, given, LIGHT))).contains(given);
  }
}
