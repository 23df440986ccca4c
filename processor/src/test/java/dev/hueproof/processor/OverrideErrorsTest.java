package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One mistake gives one error, on the user's own line, with a fix that compiles. */
class OverrideErrorsTest {
  private static final Pattern FIXES = Pattern.compile("(?:To fix it,|\\n\\s*Or) (.*)\\.");

  /** Each edit is read from the message as a person would read it, and made in the text. */
  private static final Pattern EDIT =
      Pattern.compile(
          "(replace|remove|add|override|write) (.*?)(?:, and (?=replace|remove|add|override|write|show)|$)");

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      ~ @Pin("#ffffff") Rgba page(); ~ 3: [contrast] @Pin("#ffffff") on page() breaks ~ with @Pin(mode = "light", value = "#ffffff")
      ~ @Palette("#ff6600") Rgba primary(); ~ 3: [reference] @Palette("#ff6600") on primary() breaks onPrimary ~ override brand() with @Palette("#ff6600")
      ~ @Pin(mode = "light", value = "#0f172a") Rgba sidebar(); ~ 3: [contrast] @Pin(mode = "light", value = "#0f172a") on sidebar() ~ "dark", value = "#0f172a"), and show that part of the screen in that mode
      ~ @Pin("#0f172a") Rgba sidebar(); ~ 3: [contrast] @Pin("#0f172a") on sidebar() ~ data-mode="dark".
      ~ @Pin("#808080") Rgba primary(); ~ 3: [contrast] @Pin("#808080") on primary() breaks onPrimary ~ with @Pin(mode = "light", value = "#
      ~ @Surface(contrast = 6) Rgba card(); ~ 3: [contrast] @Surface(contrast = 6) on card() ~ remove @Surface(contrast = 6) from card()
      @Mode(name = "dusk", background = "#777777", level = Level.AAA) ~ ~ 1: [contrast] @Mode(name = "dusk" ~ write background =
      """)
  void anOverrideOfThePresetIsBlamedOnce(
      String onType, String method, String start, String advice) {
    String source =
        "@Theme %s\ninterface T extends StandardTheme { @Palette(\"#0e7490\") Rgba accent();\n%s\n}"
            .formatted(Objects.toString(onType, ""), Objects.toString(method, ""));
    List<String> errors = Build.of(source).errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).startsWith(start);
    assertThat(errors.get(0)).contains(advice);
    followEach(source, errors.get(0));
  }

  @Test
  void twoMistakesGiveTwoErrorsAndTheirFixesWorkTogether() {
    String source =
        """
        @Theme interface T extends StandardTheme {
          @Pin("#ffffff") Rgba page();
          @Palette("#0e7490") Rgba brand();
          @Pin("#fafafa") Rgba card();
        }""";
    List<String> errors = Build.of(source).errors();
    assertThat(errors.stream().map(error -> error.substring(0, 2)).toList())
        .containsExactly("2:", "4:");
    Build.of(follow(follow(source, fixes(errors.get(0)).get(0)), fixes(errors.get(1)).get(0)))
        .succeeded();
  }

  @Test
  void aFragmentsOverrideIsBlamedToo() {
    String theme = "@Theme interface Shop extends StandardTheme {}";
    String fragment =
        "@Fragment(of = Shop.class) interface Sheet {\n@Pin(\"#ffffff\") Rgba card();\n}";
    List<String> errors = Build.of(theme, fragment).errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0))
        .startsWith("2: [contrast] inside Shop, @Pin(\"#ffffff\") on card() breaks");
    Build.of(theme, follow(fragment, fixes(errors.get(0)).get(0))).succeeded();
  }

  @Test
  void aContrastWarningDoesNotHideAnErrorWithTheSameCause() {
    String parent =
        """
        interface Base {
          @Surface Rgba page();
          @Content(on = "page") @Pin(mode = "light", value = "#000") Rgba text();
          @Content(on = "page", usage = Usage.DECORATIVE, ceiling = 3) @Pin(mode = "light", value = "#ccc") Rgba rule();
        }""";
    String child =
        "@Theme interface T extends Base { @Pin(mode = \"light\", value = \"#000\") Rgba page(); }";
    Build build = Build.with(List.of("-Ahueproof.contrast=warn"), "com.acme", parent, child);
    assertThat(build.errors()).hasSize(1);
    assertThat(build.errors().get(0)).startsWith("1: [ceiling] @Pin");
  }

  @Test
  void everyFixForARandomThemeCompiles() {
    Random random = new Random(13);
    int followed = 0;
    for (int i = 0; i < 60; i++) {
      String source = randomTheme(random);
      List<String> errors = Build.of(source).errors();
      if (errors.size() == 1 && errors.get(0).contains("To fix it")) {
        followEach(source, errors.get(0));
        followed++;
      }
    }
    assertThat(followed).isAtLeast(20);
  }

  private static String randomTheme(Random random) {
    List<String> extras =
        List.of(
            "contrast = 12",
            "fit = Fit.EXTREME",
            "fixed = true",
            "direction = Direction.DARKER",
            "ceiling = 5",
            "contrast = 7, fit = Fit.SOURCE");
    return """
        @Theme interface T {
          @Surface Rgba page();
          @Container(on = "page") @Pin("#%06x") Rgba box();
          @Content(on = {"page", "box"}, %s) Rgba ink();
        }"""
        .formatted(random.nextInt(1 << 24), extras.get(random.nextInt(extras.size())));
  }

  private static void followEach(String source, String error) {
    assertThat(fixes(error)).isNotEmpty();
    for (String fix : fixes(error)) {
      String fixed = follow(source, fix);
      assertWithMessage("%s\n%s", error, fixed).that(Build.of(fixed).errors()).isEmpty();
    }
  }

  private static List<String> fixes(String error) {
    return FIXES.matcher(error).results().map(found -> found.group(1)).toList();
  }

  private static String follow(String source, String fix) {
    String text = source;
    for (MatchResult edit : EDIT.matcher(fix).results().toList()) {
      String[] parts = edit.group(2).split(" (on|with|from|to|in) ");
      text =
          switch (edit.group(1)) {
            case "replace" -> text.replace(parts[0], parts[2]);
            case "remove" -> text.replace(parts[0], "");
            case "add" -> text.replace("Rgba " + parts[1], parts[0] + " Rgba " + parts[1]);
            case "override" ->
                text.substring(0, text.lastIndexOf('}')) + parts[1] + " Rgba " + parts[0] + "; }";
            default -> write(text, parts[0], parts[1].split(" ")[0]);
          };
    }
    return text;
  }

  /** The sources here have one annotation of each type that advice can name. */
  private static String write(String text, String attribute, String annotation) {
    Matcher found = Pattern.compile(annotation + "\\((.*?)\\)").matcher(text);
    assertThat(found.find()).isTrue();
    String others = found.group(1).replaceAll(", " + attribute.split(" ")[0] + " = [^,]*", "");
    return text.replace(found.group(), annotation + "(" + others + ", " + attribute + ")");
  }
}
