package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Range;
import dev.hueproof.color.Contrast;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.theme.Recoloring;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.ThemeMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EditorPresetTest {
  private static final List<String> SYNTAX =
      List.of("keyword", "function", "string", "type", "constant", "property");

  /** The OKLCH arcs on which each ANSI colour is commonly taken to deserve its name. */
  private static final Map<String, List<Integer>> ARCS =
      Map.of(
          "red",
          List.of(10, 55),
          "yellow",
          List.of(55, 120),
          "green",
          List.of(120, 170),
          "cyan",
          List.of(170, 230),
          "blue",
          List.of(230, 280),
          "magenta",
          List.of(280, 360));

  @Test
  void anySeedsGiveAReadableThemeInWhichRedStaysRed() throws Exception {
    ProvenTheme<ThemeMode> night =
        Build.of("@Theme interface Night extends EditorTheme {}").theme("Night");
    ColorToken<ThemeMode> seed =
        night.palettes().stream()
            .filter(token -> token.name().equals("seed"))
            .findFirst()
            .orElseThrow();
    List<String[]> seeds = new ArrayList<>();
    Stream.of("#000", "#fff", "#888", "#f00", "#0f0", "#00f", "#ff0", "#0ff", "#f0f", "#010")
        .forEach(color -> seeds.add(new String[] {color}));
    Random random = new Random(11);
    for (int i = 0; i < Integer.getInteger("seeds", 150); i++) {
      seeds.add(
          random.ints(1 + i % 4, 0, 1 << 24).mapToObj("#%06x"::formatted).toArray(String[]::new));
    }
    for (String[] colors : seeds) {
      Recoloring<ThemeMode> result = night.recolor(seed, colors);
      assertWithMessage(Arrays.toString(colors)).that(result.problems()).isEmpty();
      ActiveTheme.each(result.orElseThrow())
          .forEach(mode -> check(mode, Arrays.toString(colors) + mode));
    }
  }

  private static void check(ActiveTheme mode, String what) {
    for (String behind : List.of("background", "selection", "current-line")) {
      ToDoubleFunction<String> ratio = role -> Contrast.ratio(mode.color(role), mode.color(behind));
      assertWithMessage(what).that(ratio.applyAsDouble("foreground")).isAtLeast(7.5);
      assertWithMessage(what)
          .that(SYNTAX.stream().mapToDouble(ratio).min().orElseThrow())
          .isAtLeast(5.5);
      assertWithMessage(what).that(ratio.applyAsDouble("comment")).isWithin(1).of(5.5);
      String neutral = mode.mode().isDarkMode() ? "ansi-bright-white" : "ansi-black";
      assertWithMessage(what)
          .that(
              Stream.of(neutral, "ansi-white", "ansi-bright-black")
                  .mapToDouble(ratio)
                  .min()
                  .orElseThrow())
          .isAtLeast(4.5);
      ARCS.forEach(
          (hue, arc) -> {
            for (String role : List.of("ansi-" + hue, "ansi-bright-" + hue)) {
              assertWithMessage(what + role).that(ratio.applyAsDouble(role)).isAtLeast(4.5);
              assertWithMessage(what + role)
                  .that(mode.color(role).toOklch().hue())
                  .isIn(Range.closed((double) arc.get(0), (double) arc.get(1)));
            }
          });
    }
  }

  @Test
  void anOverrideChangesCandidatesPinsAndCeilings() throws Exception {
    Build build =
        Build.of(
            """
            @Theme(modes = "dark") @Mode(name = "dark", background = "#282a36")
            @Group(name = "syntax", candidates = {"#ff79c6", "#50fa7b", "#8be9fd"})
            @Export(Format.HELIX)
            interface Night extends EditorTheme {
              @Override @Pin("#b8bb26") Rgba ansiGreen();
              @Override @Content(ceiling = 3.5) @Waive("Quiet comments") Rgba comment();
            }
            """);
    ActiveTheme dark = ActiveTheme.each(build.theme("Night")).get(0);
    assertThat(dark.color("ansiGreen").hex()).isEqualTo("#b8bb26");
    assertThat(dark.color("keyword").toOklch().hue()).isWithin(4).of(347);
    assertThat(Contrast.ratio(dark.color("comment"), dark.color("background")))
        .isWithin(0.05)
        .of(3.45);
    assertThat(build.json("night.contrast.json").get("waived").findValuesAsText("foreground"))
        .contains("comment");
  }

  @Test
  void aTerminalThemeServesTerminalsOnly() {
    assertThat(
            Build.of(
                    "@Theme @Export({Format.KITTY, Format.GHOSTTY, Format.WARP, Format.WEZTERM}) interface T extends TerminalTheme {}")
                .errors())
        .isEmpty();
    assertThat(
            Build.of("@Theme @Export(Format.ZED) interface T extends TerminalTheme {}")
                .errors()
                .toString())
        .containsMatch("lacks the roles comment, .* extend EditorTheme");
  }

  @Test
  void aSchemeRefusesAPairThatIsNoLongerDeclared() {
    Build build =
        Build.of(
            """
            @Theme @Export(Format.VIM) interface T extends EditorTheme {
              @Override @Content(on = "background") Rgba operator();
            }
            """);
    assertThat(build.errors().toString()).contains("operator on selection as TEXT");
  }
}
