package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.PairAdvice;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.proof.Verdict;
import dev.hueproof.format.FlatLafFormat;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.summary.ThemeOutline;
import dev.hueproof.summary.ThemeSummary;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenPair;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.ThemeMode;
import dev.hueproof.token.TokenTable;
import java.lang.reflect.Field;
import java.net.URL;
import java.nio.file.Files;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A compiled theme answers from its summary, and just as the engine does. */
class ThemeSummaryTest {
  private static final Build BUILD =
      Build.of(
          """
          /** All of it, 100%0A "sure". */
          @Theme(title = "One\\n%25\\ttwo;\\\\u0041 \\r\\u00e9")
          interface Look extends StandardTheme {
            @Container(on = {"page", "muted"}) @Pin("#80808040") Rgba glass();
            @Content(on = {"glass", "card"}) Rgba onGlass();
            @Content(on = "page") @Pin("#808080") @Waive("a watermark") Rgba watermark();
            @Scrim(contrast = 3) Rgba shade();
            @Token("{text}") Rgba ink();
          }""",
          """
          @Theme(model = ContrastModel.APCA) interface Perceived {
            @Surface Rgba page();
            @Container(on = "page") @Pin("#2f6bff30") Rgba tint();
            @Content(on = {"page", "tint"}, lc = 75) Rgba text();
            @Content(on = "page", lc = 90) @Pin("#767676") @Waive("faint") Rgba note();
          }""",
          "@Theme interface Bare { @Token(\"4px\") Length gap(); }");

  @ParameterizedTest
  @ValueSource(strings = {"Look", "Perceived", "Bare"})
  void listsThePairsAndNamesOfTheSolvedTheme(String name) throws Exception {
    ProvenTheme<ThemeMode> theme = BUILD.theme(name);
    ProvenTheme<ThemeMode> older = ProvenTheme.compiled(modes(name), table(name), source(name));
    assertThat(theme.proof()).containsExactlyElementsIn(older.proof()).inOrder();
    assertThat(theme.outline()).isEqualTo(ThemeOutline.of(theme.definition()));
    assertThat(theme.outline()).isEqualTo(older.outline());
  }

  @Test
  void keepsTextAndShortfalls() throws Exception {
    ProvenTheme<ThemeMode> theme = BUILD.theme("Look");
    assertThat(theme.title()).isEqualTo("One\n%25\ttwo;\\u0041 \r\u00e9");
    assertThat(theme.description()).isEqualTo("All of it, 100%0A \"sure\".");
    assertThat(theme.proof().stream().filter(pair -> !pair.passes()).map(ProvenPair::foreground))
        .contains("watermark");
  }

  @Test
  void judgesAndAdvisesAsTheSolvedThemeDoes() throws Exception {
    ProvenTheme<ThemeMode> theme = BUILD.theme("Look");
    Proof solved = new Proof(theme.solved());
    Proof summarized =
        ThemeSummary.read(ThemeSummary.write(theme.solved()))
            .orElseThrow()
            .proof(table("Look").colors(), theme.modes());
    List<String> roles =
        theme.solved().tokens().stream()
            .filter(token -> !token.pairs().isEmpty() || token.name().matches("ink|page|card"))
            .map(token -> token.name())
            .toList();
    Set<Verdict.Outcome> seen = EnumSet.noneOf(Verdict.Outcome.class);
    for (String back : roles) {
      Usage usage = List.of(Usage.TEXT, Usage.UI, Usage.LARGE_TEXT).get((back.length() + 2) % 3);
      for (String front : roles) {
        Claim claim = Claim.of(front, usage, back);
        for (SolvedMode mode : theme.solved().modes()) {
          Verdict expected = solved.judge(claim, mode);
          Verdict actual = summarized.judge(claim, summarized.modes().get(mode.ordinal()));
          assertWithMessage("%s", claim).that(actual.outcome()).isEqualTo(expected.outcome());
          assertThat(actual.measured()).isEqualTo(expected.measured());
          seen.add(actual.outcome());
        }
      }
      assertThat(PairAdvice.unproven(summarized, "watermark", back, usage))
          .isEqualTo(PairAdvice.unproven(solved, "watermark", back, usage));
    }
    assertThat(seen)
        .containsAtLeast(
            Verdict.Outcome.HOLDS,
            Verdict.Outcome.UNDECLARED,
            Verdict.Outcome.WEAKER_USAGE,
            Verdict.Outcome.WAIVED);
  }

  @Test
  void anApplicationStartsWithoutTheStoredSource() throws Exception {
    Build build = Build.of("@Theme interface Acme extends StandardTheme {}");
    Files.delete(build.folder().resolve("com/acme/Acme.hueproof"));
    ProvenTheme<ThemeMode> theme = build.theme("Acme");
    ColorToken<ThemeMode> text = (ColorToken<ThemeMode>) theme.find("text").orElseThrow();
    ColorToken<ThemeMode> card = (ColorToken<ThemeMode>) theme.find("card").orElseThrow();

    assertThat(theme.name()).isEqualTo("acme");
    assertThat(theme.proof()).isNotEmpty();
    assertThat(text.on(card).toString()).isEqualTo("text on card");
    assertThrows(IllegalArgumentException.class, () -> text.on(text));
    assertThat(FlatLafFormat.write(ActiveTheme.each(theme).get(0))).contains("@baseTheme = light");
    assertThat(assertThrows(NullPointerException.class, theme::css))
        .hasMessageThat()
        .contains(".hueproof file is missing");
  }

  @Test
  void theSummaryOfALaterReleaseGivesWayToTheSource() throws Exception {
    URL source = source("Look");
    ProvenTheme<ThemeMode> later =
        ProvenTheme.compiled(modes("Look"), table("Look"), () -> source, "hueproof-summary 2\nx");
    assertThat(later.name()).isEqualTo("look");
    assertThat(later.proof()).isEqualTo(BUILD.theme("Look").proof());
  }

  private static ThemeMode[] modes(String theme) throws Exception {
    return (ThemeMode[]) BUILD.load(theme + "Mode").getEnumConstants();
  }

  private static URL source(String theme) throws Exception {
    return BUILD.load(theme).getResource(theme + ".hueproof");
  }

  @SuppressWarnings("unchecked")
  private static TokenTable<ThemeMode> table(String theme) throws Exception {
    Field table = BUILD.load(theme + "Tokens").getDeclaredField("table");
    table.setAccessible(true);
    return (TokenTable<ThemeMode>) table.get(null);
  }
}
