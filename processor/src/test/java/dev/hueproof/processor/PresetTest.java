package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Vision;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.theme.Recoloring;
import dev.hueproof.theme.ThemeCatalog;
import dev.hueproof.token.DesignToken;
import dev.hueproof.token.ThemeMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PresetTest {
  private static final Build STANDARD =
      Build.of("/** The usual. */ @Theme public interface PlainLook extends StandardTheme {}");

  private static String branded(String brand) {
    return "@Theme public interface Mine extends StandardTheme { @Palette(\""
        + brand
        + "\") Rgba brand(); }";
  }

  @Test
  void yellowStaysYellowUnderADarkLabel() throws Exception {
    ProvenTheme<ThemeMode> theme = Build.of(branded("#ffd400")).theme("Mine");
    assertThat(
            theme.modes().stream()
                .map(mode -> mode.modeName() + " " + mode.isHighContrastMode())
                .toList())
        .containsExactly(
            "light false", "dark false", "light-high-contrast true", "dark-high-contrast true");
    for (int mode = 0; mode < 4; mode++) {
      assertThat(Build.hex(theme, "primary", mode)).isEqualTo("#ffd400");
      assertThat(Build.hex(theme, "onPrimary", mode)).isEqualTo("#000000");
    }
  }

  @Test
  void everyBrandPassesWithStatesThatShow() throws Exception {
    Random random = new Random(8);
    List<String> brands =
        new ArrayList<>(
            List.of("black", "white", "gray", "red", "lime", "blue", "yellow", "#fff8"));
    random.ints(200, 0, 1 << 24).forEach(rgb -> brands.add(String.format("#%06x", rgb)));
    for (String brand : brands) {
      ProvenTheme<ThemeMode> theme =
          STANDARD.theme("PlainLook").recolor(Map.of("brand", brand)).orElseThrow();
      for (ThemeMode mode : theme.modes()) {
        assertThat(
                Contrast.ratio(theme.color("onPrimary", mode), theme.color("primaryPress", mode)))
            .isAtLeast(mode.isHighContrastMode() ? 7 : 4.5);
        assertThat(theme.color("card", mode).toOklch().chroma()).isLessThan(0.012);
        for (String role : List.of("primary", "secondary", "link", "accentFill")) {
          for (String state : List.of("Hover", "Press")) {
            assertWithMessage("%s%s of %s in %s", role, state, brand, mode)
                .that(
                    Vision.TYPICAL.difference(
                        theme.color(role, mode), theme.color(role + state, mode)))
                .isAtLeast(0.02);
          }
        }
      }
    }
  }

  @Test
  void recoloringEqualsCompilingOnAnyThread() throws Exception {
    Build compiled = Build.of(branded("#c2410c"));
    ProvenTheme<ThemeMode> base = STANDARD.theme("PlainLook");
    Set<String> sheets =
        IntStream.range(0, 16)
            .parallel()
            .mapToObj(i -> base.recolor(Map.of("brand", "#c2410c")).orElseThrow().css())
            .collect(Collectors.toSet());
    assertThat(sheets).containsExactly(compiled.text("mine.css"));

    ProvenTheme<ThemeMode> tenant = base.recolor(Map.of("brand", "#c2410c")).orElseThrow();
    assertThat(tenant.proof().toString()).isEqualTo(compiled.theme("Mine").proof().toString());
    for (DesignToken<ThemeMode, ?> token : base.tokens()) {
      assertThat(tenant.get(token, base.modes().get(1)))
          .isEqualTo(
              compiled.theme("Mine").find(token.name()).orElseThrow().in(base.modes().get(1)));
    }
    assertThat(Build.hex(base, "brand", 0)).isEqualTo("#2563eb");
  }

  @Test
  void recoloringReturnsProblemsAsValues() throws Exception {
    ProvenTheme<ThemeMode> theme =
        Build.of(
                "@Theme interface T { @Palette(\"#777\") Rgba brand(); @Surface Rgba page(); @Content(on = \"page\", usage = Usage.UI) @Pin(\"{brand}\") Rgba icon(); }")
            .theme("T");
    Recoloring<ThemeMode> pale = theme.recolor(Map.of("brand", "#eee"));
    assertThat(pale.theme()).isEmpty();
    assertThat(pale.problems().get(0).tag() + " " + pale.problems().get(0).method())
        .isEqualTo("contrast icon");
    assertThat(theme.recolor(Map.of("brand", "2f6bff")).problems().get(0).message())
        .contains("the # is missing");
    assertThat(
            assertThrows(
                IllegalArgumentException.class, theme.recolor(Map.of("brnad", "red"))::orElseThrow))
        .hasMessageThat()
        .contains("Did you mean \"brand\"?");
  }

  @Test
  void presetsDifferAndCanBeListed() throws Exception {
    List<String> names = List.of("Paper", "Ocean", "Forest", "Graphite", "Orchid");
    Build build =
        Build.of(
            names.stream()
                .map(n -> "@Theme interface " + n + " extends " + n + "Theme {}")
                .toArray(String[]::new));
    Set<String> looks = new HashSet<>();
    for (String name : names) {
      looks.add(Build.hex(build.theme(name), "primary", 0));
      looks.add(Build.hex(build.theme(name), "page", 1));
    }
    assertThat(looks).hasSize(10);

    ThemeCatalog catalog = ThemeCatalog.of(STANDARD.theme("PlainLook"), build.theme("Ocean"));
    ProvenTheme<?> found = catalog.find("plain-look").orElseThrow();
    assertThat(found.title() + ": " + found.description()).isEqualTo("Plain look: The usual.");
    assertThat(found.palettes().toString())
        .isEqualTo("[accent, brand, danger, info, neutral, success, warning]");
    assertThat(catalog.find("none")).isEmpty();
    assertThrows(IllegalArgumentException.class, () -> ThemeCatalog.of(found, found));
  }

  @Test
  void theStandardThemeHoldsUnderApca() throws Exception {
    Build build =
        Build.of(branded("#ec4899").replace("@Theme", "@Theme(model = ContrastModel.APCA)"));
    ProvenTheme<ThemeMode> theme = build.theme("Mine");
    ThemeMode dark = theme.modes().get(1);
    assertThat(Contrast.lc(theme.color("textMuted", dark), theme.color("card", dark)))
        .isAtMost(-72);
  }

  @Test
  void theSpectrumPutsEachBrandOnItsHue() throws Exception {
    ProvenTheme<ThemeMode> theme =
        Build.of(
                "@Theme interface S extends Spectrum { @Palette(\"#ff4f00\") Rgba brand(); @Palette(\"#12a594\") Rgba brand2(); }")
            .theme("S");
    assertThat(theme.tokens()).hasSize(7 + 31 * 37);
    assertThat(Build.hex(theme, "tomato-9", 0)).isEqualTo("#ff4f00");
    assertThat(Build.hex(theme, "teal-9", 1)).isEqualTo("#12a594");
    ProvenTheme<ThemeMode> muted =
        theme.recolor(Map.of("brand", "#a66b5b", "brand2", "{brand}")).orElseThrow();
    assertThat(Build.hex(muted, "teal-9", 1)).isNotEqualTo("#12a594");
  }
}
