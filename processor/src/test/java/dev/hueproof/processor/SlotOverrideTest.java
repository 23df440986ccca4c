package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.SlotStyle;
import dev.hueproof.token.ThemeMode;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotOverrideTest {
  private static final String THEME =
      """
      @Theme(prefix = "k")
      @Recipe(name = "card", style = "background: {card}; color: {text}")
      @Recipe(name = "card", slot = "title", style = "color: {primaryText}")
      @Recipe(name = "tag", defaults = "tone=plain", style = "background: {card}; color: {text}")
      @Recipe(name = "tag", slot = "mark", when = {"tone=live", "state=hover"}, style = "color: {primaryText}")
      @Recipe(name = "hero", usage = Usage.LARGE_TEXT, style = "background: {page}; color: {headline}; font: {big}")
      @Recipe(name = "note", style = "background: {primary}; color: {onPrimary}; padding: 8px; box-shadow: inset 8px 0 white")
      public interface Kit extends StandardTheme {
        @Token("700 2rem/1.2 {fontBody}") TextStyle big();
        @Content(on = "page", color = "brand", style = "big") Rgba headline();
        @Container(on = "page") @Pin("alpha({brand}, 4%)") Rgba tint();
        @Content(on = "tint", contrast = 10) Rgba onTint();
        @Token("0.5") double half();
        @Token("inset 0 0 0 99px #8888") Shadow veil();
      }
      """;
  private static final String USER =
      """
      public class User {
        public static Object slots() {
          return java.util.Map.of(
              "card", KitCard.DEFAULT.root(), "title", KitCard.DEFAULT.slot(KitCard.Slot.TITLE),
              "replaced", KitCard.DEFAULT.root().replace("mine"),
              "tag", KitTag.DEFAULT.root(), "live", KitTag.DEFAULT.with(KitTag.Tone.LIVE).root(),
              "hero", KitHero.DEFAULT.root(), "note", KitNote.DEFAULT.root());
        }
      }
      """;

  private static ProvenTheme<ThemeMode> theme;
  private static Map<String, SlotStyle<ThemeMode>> slots;

  @BeforeAll
  @SuppressWarnings("unchecked")
  static void compile() throws Exception {
    Build build = Build.of(THEME, USER);
    theme = build.theme("Kit");
    slots = (Map<String, SlotStyle<ThemeMode>>) build.call("User", "slots");
  }

  /** Sets a pair if the first word is a colour, and a property if not. */
  @SuppressWarnings("unchecked")
  private static SlotStyle<ThemeMode> change(
      ProvenTheme<ThemeMode> from, String slot, String first, String second) {
    var token = from.find(second).orElseThrow();
    return from.find(first).orElse(null) instanceof ColorToken<?> text
        ? slots.get(slot).mergeColors((ColorToken<ThemeMode>) text, (ColorToken<ThemeMode>) token)
        : slots.get(slot).merge(first, token);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      card     | border     | page         | puts border on page, which is 1.
      card     | on-info    | info-fill    | slot title puts primary-text on info-fill, which is 1.
      live     | on-info    | info-fill    | slot mark with {tone=live, state=hover}
      card     | headline   | page         | for this usage
      replaced | border     | page         | puts border on page
      title    | on-tint    | tint         | another brand colour could break it
      hero     | font       | type-caption | is for large text
      hero     | scale      | half         | can be 16px
      card     | opacity    | half         | would change the contrast
      card     | box-shadow | veil         | reaches the text
      note     | padding    | space-1      | reaches the text
      card     | paddin     | space-1      | Did you mean "padding"?
      """)
  void anUnprovenChangeThrows(String slot, String first, String second, String message) {
    assertThat(
            assertThrows(IllegalArgumentException.class, () -> change(theme, slot, first, second)))
        .hasMessageThat()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "tag, on-info, info-fill", "title, on-info, info-fill", "replaced, on-info, info-fill",
        "card, text, page",
    "tag, on-tint, tint", "hero, font, type-title", "card, font, type-caption",
        "card, box-shadow, shadow-large",
    "note, padding, space-6", "card, border-color, border"
  })
  void aProvenChangeIsMade(String slot, String first, String second) {
    assertThat(change(theme, slot, first, second).inlineCss())
        .endsWith(": var(--k-" + second + ")");
  }

  @Test
  void aTenantsTokensAreJudgedAlike() {
    ProvenTheme<ThemeMode> tenant = theme.recolor(Map.of("brand", "#c2410c")).orElseThrow();
    assertThat(change(tenant, "tag", "on-info", "info-fill").fill().orElseThrow().name())
        .isEqualTo("info-fill");
    assertThrows(
        IllegalArgumentException.class, () -> change(tenant, "card", "on-info", "info-fill"));
  }
}
