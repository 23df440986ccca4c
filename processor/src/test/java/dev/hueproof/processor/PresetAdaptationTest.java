package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Range;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Vision;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.ThemeMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** How the standard theme adapts to a brand and a page, and yields to a theme's own choices. */
class PresetAdaptationTest {
  private static final Build BUILD =
      Build.of(
          "@Theme interface Plain extends StandardTheme {}",
          """
          @Theme(modes = {"light", "dark"})
          @Mode(name = "light", background = "{day}") @Mode(name = "dark", background = "{night}")
          interface Backed extends StandardTheme {
            @Palette("#e5e7eb") Rgba day();
            @Palette("#0b1f3a") Rgba night();
          }
          """,
          """
          @Theme(modes = {"light", "dark"}) interface Pinned extends StandardTheme {
            @Palette("#e5e7eb") Rgba day();
            @Palette("#0b1f3a") Rgba night();
            @Pin(mode = "light", value = "{day}") @Pin(mode = "dark", value = "{night}") Rgba page();
          }
          """,
          """
          @Theme interface OwnLink extends StandardTheme {
            @Palette("#dc2626") Rgba brand();
            @Pin(mode = "light", value = "#2563eb") Rgba link();
          }
          """,
          """
          @Theme interface DarkLink extends StandardTheme {
            @Pin(mode = "light", value = "#0b3d91") Rgba link();
          }
          """,
          """
          @Theme interface Circular extends StandardTheme {
            @Container(color = "wash({link})") Rgba selection();
            @Container(color = "{dangerFill}") Rgba primary();
          }
          """,
          """
          @Theme interface OwnDanger extends StandardTheme {
            @Palette("#dc2626") Rgba brand();
            @Pin(mode = "light", value = "#dc2626") Rgba dangerFill();
          }
          """);

  private static final Map<String, Range<Double>> HUES =
      Map.of(
          "dangerFill", Range.closed(8.0, 44.0),
          "warningFill", Range.closed(55.0, 95.0),
          "successFill", Range.closed(133.0, 169.0));

  @Test
  void everyBrandKeepsStatusesLinksAndDisabledButtonsRight() throws Exception {
    List<String> brands =
        new ArrayList<>(
            List.of("#e11d48", "#dc2626", "#16a34a", "#f59e0b", "#ffd400", "#fff", "#000"));
    ProvenTheme<ThemeMode> plain = BUILD.theme("Plain");
    HUES.keySet().forEach(status -> brands.add(Build.hex(plain, status, 0)));
    new Random(13).ints(25, 0, 1 << 24).forEach(rgb -> brands.add(String.format("#%06x", rgb)));
    for (String brand : brands) {
      assertSound(plain.recolor(Map.of("brand", brand)).orElseThrow(), brand);
    }
  }

  @Test
  void onlyAStatusThatClashesMoves() throws Exception {
    ProvenTheme<ThemeMode> red =
        BUILD.theme("Plain").recolor(Map.of("brand", "#dc2626")).orElseThrow();
    ThemeMode light = red.modes().get(0);
    assertThat(red.color("dangerFill", light)).isNotEqualTo(red.color("danger", light));
    assertThat(red.color("successFill", light)).isEqualTo(red.color("success", light));
    assertThat(red.color("warningFill", light)).isEqualTo(red.color("warning", light));
    assertThat(red.color("primary", light).hex()).isEqualTo("#dc2626");
  }

  @Test
  void anyLightOrDarkPageCompilesAsABackgroundOrAPin() throws Exception {
    Random random = new Random(13);
    for (String name : List.of("Backed", "Pinned")) {
      assertSound(BUILD.theme(name), name);
      for (int i = 0; i < 20; i++) {
        Map<String, String> colors =
            Map.of(
                "brand", String.format("#%06x", random.nextInt(1 << 24)),
                "day", page(random, 0.65, 1),
                "night", page(random, 0, 0.4));
        assertSound(BUILD.theme(name).recolor(colors).orElseThrow(), name + colors);
      }
    }
  }

  @Test
  void aPinnedLinkIsProvenOnRowsOnlyIfItHoldsThere() throws Exception {
    assertThat(parentsOfLink("Plain"))
        .containsAtLeast("selection", "secondary-hover", "secondary-press");
    assertThat(parentsOfLink("DarkLink")).containsAtLeast("selection", "secondary-press");
    assertThat(parentsOfLink("OwnLink"))
        .containsExactly("page", "card", "popover", "sidebar", "muted", "input");
    ProvenTheme<ThemeMode> theme = BUILD.theme("OwnLink");
    assertThat(Build.hex(theme, "link", 0)).isEqualTo("#2563eb");
    assertThat(fromPrimary(theme, "dangerFill", theme.modes().get(0))).isAtLeast(0.05);
  }

  @Test
  void anUnreadableLinkIsReportedForWhatItRequires() {
    List<String> errors =
        Build.of(
                "@Theme interface T extends StandardTheme { @Pin(mode = \"light\", value = \"#3b82f6\") Rgba link(); }")
            .errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).contains("link (#3b82f6) on muted");
  }

  @Test
  void preferencesYieldToPinsAndToReferencesThatWouldMakeACycle() throws Exception {
    ProvenTheme<ThemeMode> circular = BUILD.theme("Circular");
    assertThat(Build.hex(circular, "primary", 0)).isEqualTo(Build.hex(circular, "dangerFill", 0));
    ProvenTheme<ThemeMode> pinned = BUILD.theme("OwnDanger");
    assertThat(Build.hex(pinned, "dangerFill", 0)).isEqualTo("#dc2626");
    assertThat(fromPrimary(pinned, "dangerFill", pinned.modes().get(1))).isAtLeast(0.05);
  }

  @Test
  void aMisspeltPreferenceIsAnError() {
    List<String> errors =
        Build.of(
                """
                @Theme interface T {
                  @Surface Rgba page();
                  @Container(on = {"page", "pgae:optional"}) Rgba first();
                  @Container(on = "page", apartFrom = "pgae") Rgba second();
                  @Container(on = "page", quieterThan = "pgae") Rgba third();
                  @Container(on = "page:optional") Rgba fourth();
                }
                """)
            .errors();
    assertThat(errors.stream().filter(error -> error.contains("\"pgae\"")).count()).isEqualTo(3);
    assertThat(String.join("\n", errors)).contains("every parent is optional");
  }

  private static List<String> parentsOfLink(String theme) throws Exception {
    ColorToken<?> link = (ColorToken<?>) (Object) BUILD.theme(theme).find("link").orElseThrow();
    return link.provenOn().stream().map(ColorToken::name).toList();
  }

  private static String page(Random random, double darkest, double lightest) {
    return new Oklch(
            random.nextDouble(darkest, lightest), random.nextDouble(0.08), random.nextDouble(360))
        .toRgba()
        .hex();
  }

  private static double fromPrimary(ProvenTheme<ThemeMode> theme, String fill, ThemeMode mode) {
    return Vision.TYPICAL.difference(theme.color("primary", mode), theme.color(fill, mode));
  }

  private static void assertSound(ProvenTheme<ThemeMode> theme, String input) {
    for (ThemeMode mode : theme.modes()) {
      String where = input + " in " + mode.modeName() + ": %s";
      HUES.forEach(
          (status, hues) -> {
            assertWithMessage(where, status).that(fromPrimary(theme, status, mode)).isAtLeast(0.05);
            assertWithMessage(where, status)
                .that(theme.color(status, mode).toOklch().hue())
                .isIn(hues);
          });
      for (String link : List.of("link", "linkHover", "linkPress")) {
        for (String row : List.of("selection", "secondary", "secondaryHover", "secondaryPress")) {
          assertWithMessage(where, link + " on " + row)
              .that(Contrast.ratio(theme.color(link, mode), theme.color(row, mode)))
              .isAtLeast(mode.isHighContrastMode() ? 7 : 4.5);
        }
      }
      Rgba page = theme.color("page", mode);
      for (String fill :
          List.of(
              "primary",
              "secondary",
              "accentFill",
              "dangerFill",
              "warningFill",
              "successFill",
              "infoFill")) {
        assertWithMessage(where, fill)
            .that(Contrast.ratio(theme.color(fill + "Disabled", mode), page))
            .isAtMost(Contrast.ratio(theme.color("secondary", mode), page));
      }
    }
  }
}
