package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.text.Names;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.DesignToken;
import dev.hueproof.token.ThemeMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  static final String SHOP =
      """
      /** A shop. */
      @Theme(prefix = "ui")
      @Interaction(name = "hover", contrast = 1.2)
      public interface Shop {
        @Palette("#2f6bff") Rgba brand();
        @Surface Rgba background();
        /**
         * The {@code main} button.
         *
         * <p>Not part of the description.
         */
        @Container(on = "background", color = "brand", contrast = 4.5, interactions = "hover")
        Rgba primary();
        @Content(on = "primary", fit = Fit.EXTREME) Rgba onPrimary();
        @Content(on = "background") @Pin("#888") @Waive("A logo") Rgba logo();
        @Scrim(alpha = 0.4) Rgba veil();
        default Rgba helper() { return primary(); }
      }
      """;

  private static final Build BUILD = Build.with(List.of("-Xlint:all", "-Werror"), "com.acme", SHOP);

  @Test
  void javaCssAndJsonAgreeOnEveryToken() throws Exception {
    ProvenTheme<ThemeMode> theme = BUILD.theme("Shop");
    assertThat(theme.tokens()).hasSize(7);
    for (ThemeMode mode : theme.modes()) {
      String css =
          BUILD.text("shop.css")
              .split("\\[data-mode=\"" + mode.modeName() + "\"] \\{")[1]
              .split("}")[0];
      JsonNode json = BUILD.json("shop." + mode.modeName() + ".tokens.json");
      assertThat(json.size()).isEqualTo(7);
      for (DesignToken<ThemeMode, ?> token : theme.tokens()) {
        Rgba color = (Rgba) token.in(mode);
        assertThat(BUILD.load("ShopTokens").getField(Names.constant(token.name())).get(null))
            .isSameInstanceAs(token);
        assertThat(css).contains(token.cssName() + ": " + color.hex() + ";");
        JsonNode value = json.get(token.name()).get("$value");
        int[] channels =
            Stream.of("/components/0", "/components/1", "/components/2", "/alpha")
                .mapToInt(path -> (int) Math.round(value.at(path).asDouble() * 255))
                .toArray();
        assertThat(new Rgba(channels[0], channels[1], channels[2], channels[3])).isEqualTo(color);
        assertThat(value.get("hex").asText()).isEqualTo(color.hex().substring(0, 7));
      }
    }
  }

  @Test
  void theModeEnumImplementsTheInterface() throws Exception {
    ThemeMode dark = (ThemeMode) BUILD.load("ShopMode").getField("DARK").get(null);
    assertThat(BUILD.load("Shop").getMethod("helper").invoke(dark))
        .isEqualTo(BUILD.theme("Shop").color("primary", dark));
    assertThat(dark.isDarkMode()).isTrue();
    assertThat(dark.modeBackground().hex()).isEqualTo("#121212");
  }

  @Test
  void aTokenKnowsItsNamesAndBackgrounds() throws Exception {
    ColorToken<?> label = (ColorToken<?>) BUILD.load("ShopTokens").getField("ON_PRIMARY").get(null);
    assertThat(label.name()).isEqualTo("on-primary");
    assertThat(label.cssVar()).isEqualTo("var(--ui-on-primary)");
    assertThat(label.provenOn().toString()).isEqualTo("[primary, primary-hover]");
    assertThat(BUILD.call("ShopTokens", "css")).isEqualTo(BUILD.text("shop.css"));
    assertThat(BUILD.theme("Shop").css()).isEqualTo(BUILD.text("shop.css"));
  }

  @Test
  void javadocGivesValuesAndRatios() throws Exception {
    assertThat(BUILD.text("ShopTokens.java")).contains("/** The main button.<br>\n");
    assertThat(BUILD.text("ShopTokens.java"))
        .contains("light: #888888, 3.54:1 on background (falls short)");
  }

  @Test
  void theProofListsPairsAndWaiversApart() throws Exception {
    JsonNode proof = BUILD.json("shop.contrast.json");
    assertThat(proof.get("formatVersion").asInt()).isEqualTo(1);
    assertThat(proof.get("modes").toString()).isEqualTo("[\"light\",\"dark\"]");
    assertThat(proof.get("pairs").size()).isEqualTo(9);
    ProvenTheme<ThemeMode> theme = BUILD.theme("Shop");
    for (JsonNode pair : proof.get("pairs")) {
      ThemeMode mode = theme.mode(pair.get("mode").asText().equals("dark"), false);
      double ratio =
          Contrast.ratio(
              theme.color(pair.get("foreground").asText(), mode),
              theme.color(pair.get("background").asText(), mode));
      assertThat(ratio - pair.get("actual").asDouble()).isWithin(5e-5).of(5e-5);
      assertThat(ratio).isAtLeast(pair.get("required").asDouble());
    }
    assertThat(proof.get("waived").toString())
        .isEqualTo(
            "[{\"mode\":\"light\",\"foreground\":\"logo\",\"background\":\"background\",\"usage\":\"TEXT\","
                + "\"required\":4.5,\"actual\":3.5448,\"reason\":\"A logo\"}]");
  }

  @Test
  void writesTheWholeStylesheet() throws Exception {
    assertThat(
            Build.of("@Theme(resources = \"static/css\") interface Tiny { @Surface Rgba page(); }")
                .text("/static/css/tiny.css"))
        .isEqualTo(
            """
            /* Generated by Hueproof. Do not edit. */

            :root, [data-mode="light"] {
              color-scheme: light;
              --page: #ffffff;
            }

            [data-mode="dark"] {
              color-scheme: dark;
              --page: #121212;
            }

            @media (prefers-color-scheme: dark) {
              :root:where(:not([data-mode="light"], [data-mode="dark"])) {
                color-scheme: dark;
                --page: #121212;
              }
            }
            """);
  }

  @Test
  void anotherThemesModeDoesNotCompile() {
    Build build =
        Build.of(
            SHOP,
            "@Theme interface Other { @Surface Rgba page(); }",
            "class Use { Rgba c = ShopTokens.PRIMARY.in(OtherMode.DARK); }");
    assertThat(build.errors()).hasSize(1);
    assertThat(build.errors().get(0))
        .contains("OtherMode cannot be converted to com.acme.ShopMode");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "com.acme"})
  void nestedAndPackagePrivateInterfacesWorkInAnyPackage(String packageName) {
    Build.with(
            List.of("-Xlint:all", "-Werror"),
            packageName,
            "class App { @Theme interface Look { @Surface Rgba page(); } Look look = LookMode.DARK; Object all = LookTokens.all(); }",
            "@Theme interface Color { @Surface Rgba url(); @Surface Rgba theme(); @Surface Rgba table(); }",
            "@Theme interface Empty {}")
        .succeeded();
  }

  @Test
  void usersTextStaysText() throws Exception {
    Build build =
        Build.with(
            List.of("-Xdoclint:all,-missing", "-Werror"),
            "com.acme",
            """
            @Theme public interface Odd {
              @Surface Rgba page();
              /** Costs $L "5" \\\\u000a gr\u00fc\u00dfe. */
              @Content(on = "page") @Pin("gray") @Waive("*/ <b> {@code \\\\u002a/ $T")
              Rgba gr\u00f6\u00dfe();
            }
            """);
    assertThat(build.json("odd.contrast.json").at("/waived/0/reason").asText())
        .isEqualTo("*/ <b> {@code \\u002a/ $T");
    assertThat(build.json("odd.dark.tokens.json").at("/gr\u00f6\u00dfe/$description").asText())
        .startsWith("Costs $L \"5\"");
    assertThat(build.text("odd.css")).contains("--gr\\f6 \\df e: #808080;");
    assertThat(build.text("OddTokens.java")).matches("\\p{ASCII}*");
    assertThat(build.load("OddTokens").getField("GR\u00d6SSE").get(null).toString())
        .isEqualTo("gr\u00f6\u00dfe");
  }

  @Test
  void aLargeThemeIsSplitAndStillOneClassToItsUsers() throws Exception {
    String rungs =
        IntStream.range(0, 70).mapToObj(i -> "1." + (10 + i)).collect(Collectors.joining(","));
    Build build =
        Build.of(
            """
            @Theme public interface Big {
              @Content(on = "box", contrast = 4.5) Rgba ink();
              @Surface(levels = 100) Rgba layer();
              @Container(on = "layer", perParent = true, contrast = {%s}) Rgba box();
              static Object use() { return BigTokens.INK.provenOn().size() + " " + BigTokens.BOX_ON_LAYER_99_69; }
            }
            """
                .formatted(rungs));
    assertThat(build.call("Big", "use")).isEqualTo("7000 box-on-layer-99-69");
    assertThat(build.theme("Big").tokens()).hasSize(7101);
    assertThat(build.load("BigTokens").getField("INK").get(null).toString()).isEqualTo("ink");
  }
}
