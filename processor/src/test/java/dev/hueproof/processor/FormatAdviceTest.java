package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Each refusal of a format, and the same theme after its advice is followed. */
class FormatAdviceTest {
  private static String theme(String format, String methods) {
    String preset = format.equals("VIM") ? "EditorTheme" : "StandardTheme";
    return "@Theme @Export(Format.%s) interface Acme extends %s { %s }"
        .formatted(format, preset, methods);
  }

  private static String refusal(String source) {
    List<String> errors = Build.of(source).errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).contains("[export]");
    return errors.get(0);
  }

  private static void assertParentsMend(String format, String method) {
    String source = theme(format, "@Override @Content(on = {\"card\"%s}) Rgba " + method + "();");
    String error = refusal(source.formatted(""));
    Matcher advice = Pattern.compile("Add (.*) to the \"on\" of " + method).matcher(error);
    assertThat(error).containsMatch(advice.pattern());
    assertThat(advice.results().count()).isEqualTo(1);
    String parents = advice.reset().results().findFirst().orElseThrow().group(1);
    Build.of(source.formatted(", " + parents)).succeeded();
  }

  @Test
  void namesTheParentsToAdd() {
    assertParentsMend("SHADCN", "textMuted");
    assertParentsMend("VAADIN", "dangerText");
    assertParentsMend("AURA", "infoText");
  }

  @Test
  void blamesTheContentWhenALibraryFillsWithIt() {
    assertParentsMend("NUXT_UI", "infoText");
  }

  @Test
  void namesTheUsageToState() {
    String source = theme("SHADCN", "@Override @Content(usage = Usage.%s) Rgba textMuted();");
    assertThat(refusal(source.formatted("UI"))).endsWith("Give textMuted() usage = Usage.TEXT.");
    Build.of(source.formatted("TEXT")).succeeded();
  }

  @Test
  void aLibraryRefusesAWaiverWithTheRatioAndTheMode() {
    String source = theme("SHADCN", "@Override %s Rgba textMuted();");
    String error =
        refusal(source.formatted("@Pin(mode = \"light\", value = \"#aaa\") @Waive(\"a test\")"));
    assertThat(error).contains("text-muted on page as TEXT in light is 2.32:1 and needs 4.50:1");
    assertThat(error).endsWith("Remove the @Waive of textMuted(), and what it excuses.");
    Build.of(source.formatted("")).succeeded();
  }

  @Test
  void anEditorHonoursAWaiver() {
    for (String faint : List.of("ceiling = 3.5", "contrast = 3")) {
      Build.of(theme("VIM", "@Override @Content(" + faint + ") @Waive(\"dim\") Rgba comment();"))
          .succeeded();
    }
  }

  @Test
  void anEditorTakesOnlyOpaqueColours() {
    String source = theme("VIM", "@Override @Pin(\"#888888%s\") Rgba border();");
    assertThat(refusal(source.formatted("cc"))).endsWith("Make border() opaque.");
    Build.of(source.formatted("ff")).succeeded();
  }

  @Test
  void aTranslucentRoleIsJudgedOverWhatTheLibraryPutsBehindIt() {
    String source =
        theme(
            "SHADCN",
            """
            @Override @Container(on = "page", interactions = {})
            @Pin(mode = "dark", value = "#88aaff%s") Rgba primary();
            @Override @Content(fit = Fit.TARGET) Rgba onPrimary();
            """);
    String error = refusal(source.formatted("66"));
    assertThat(error).containsMatch("on-primary on primary\\S* over (card|popover) as TEXT");
    assertThat(error).endsWith("Make primary() opaque.");
    Build.of(source.formatted("ff")).succeeded();
  }

  @Test
  void aColourThatIsOnlyGivenIsNotProven() {
    String error = refusal(theme("SHADCN", "@Override @Token(\"#777\") Rgba focusRing();"));
    assertThat(error).endsWith("Declare focusRing() as StandardTheme does.");
    Build.of(theme("SHADCN", "")).succeeded();
  }

  @Test
  void aRoleOfTheWrongTypeIsNamed() {
    for (String format : List.of("FLATLAF", "JAVAFX", "ATLANTAFX", "VAADIN", "SHADCN")) {
      String error =
          refusal(
              "@Theme @Export(Format.%s) interface Acme { @Token(\"2px\") Length page(); @Surface Rgba radius(); }"
                  .formatted(format));
      assertThat(error)
          .contains("role page of theme acme has the type Length. Make it return Rgba");
      assertThat(error).contains("role radius of theme acme has the type Rgba. Make it return Len");
    }
  }

  @Test
  void anAdjustedColourMovesOnlyWhereItMust() throws Exception {
    Build build = Build.of(theme("TEMPLATICAL", ""));
    JsonNode light = build.json("acme.light.tokens.json");
    String css = build.text("acme.templatical.css");
    assertThat(css).contains("user-primary: " + light.at("/primary-text/$value/hex").asText());
    assertThat(css).containsMatch("user-warning: #");
    assertThat(css)
        .doesNotContain("user-warning: " + light.at("/warning-text/$value/hex").asText());
  }

  @Test
  void aFillWithoutStatesStandsInForThem() {
    for (String format : List.of("SHADCN", "VAADIN", "AURA")) {
      Build.of(theme(format, "@Override @Container(interactions = {}) Rgba primary();"))
          .succeeded();
    }
  }

  @Test
  void aToolkitTakesAnUndeclaredPairOnlyIfItCanBeRead() {
    String theme =
        """
        @Theme @Export({Format.FLATLAF, Format.JAVAFX, Format.ATLANTAFX, Format.VAADIN})
        interface T extends StandardTheme {
          @Content(on = "primary", fit = Fit.EXTREME) @Pin("%s") Rgba onSecondary();
        }""";
    String error = Build.of(theme.formatted("{onPrimary}")).errors().get(0);
    assertThat(error).contains("on-secondary on secondary");
    assertThat(error).contains("Declare onSecondary() as StandardTheme does");
    assertThat(error).doesNotContain("Declare page()");
    Build.of(
            theme
                .replace("on = \"primary\", fit = Fit.EXTREME", "on = \"page\"")
                .formatted("{text}"))
        .succeeded();
  }
}
