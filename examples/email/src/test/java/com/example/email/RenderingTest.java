package com.example.email;

import static com.example.email.Fixtures.LIGHT;
import static com.example.email.Fixtures.json;
import static com.example.email.Fixtures.refusal;
import static com.example.email.Fixtures.render;
import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.theme.ActiveTheme;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderingTest {
  @Test
  void mailIsTablesAndLiteralsAndTheWebKeepsItsVariables() {
    for (ActiveTheme theme : ActiveTheme.each(RoasteryTokens.theme())) {
      Newsletter letter = Newsletter.render(Json.resource("newsletter.json"), Blocks.ALL, theme);
      Document email = Jsoup.parse(letter.email());
      assertThat(letter.email()).doesNotContainMatch("var\\(|oklch\\(|\\drem");
      assertThat(email.select("div, style, link, table:not([role=presentation])")).isEmpty();
      assertThat(email.selectFirst("td h1").attr("style"))
          .endsWith("color: " + theme.color("text"));
      assertThat(email.text()).contains("€14.50 250 g");
      assertThat(letter.web()).contains("color: var(--text)");
      assertThat(letter.web()).contains("data-mode=\"" + theme.mode().modeName() + "\"");
      assertThat(Jsoup.parse(letter.web()).select("table")).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>alert(1)</script> &amp; <!--",
        "\" title=\"x' lang='y",
        "{{ title }} {% if true %}x{% endif %} {{unsubscribe_url}} {%",
        "var(--text) var(--unknown) var(",
        "display: flex; $1 \\ 📬"
      })
  void valuesStayText(String text) {
    Map<?, ?> story =
        Map.of(
            "type", "story", "title", text, "body", text, "image", "images/hills.png", "alt", text);
    Map<?, ?> steps =
        Map.of("type", "steps", "title", "a", "steps", List.of(Map.of("lead", text, "text", "b")));
    Newsletter letter =
        Newsletter.render(
            Map.of("subject", text, "blocks", List.of(story, steps)), Blocks.ALL, LIGHT);
    for (String html : List.of(letter.web(), letter.email())) {
      Document page = Jsoup.parse(html);
      assertThat(page.select("title, h1, h1 + p, h2 + * strong").eachText())
          .containsExactly(text, text, text, text);
      assertThat(page.selectFirst("img").attr("alt")).isEqualTo(text);
      assertThat(html).doesNotContain("{{unsubscribe_url}} ");
    }
    assertThat(PlainText.of(letter.email())).contains("\n" + text + "\n");
    assertThat(letter.droppedCss().toString()).doesNotContainMatch("flex|var\\(");
  }

  @ParameterizedTest
  @CsvSource({
    "'<p style=\"color: var(--txet)\">', no token --txet",
    "{{ titel }}, titel",
    "{% if %}, line 1"
  })
  void aFaultyTemplateIsNamed(String source, String reason) {
    Template sound = new Template("sound", "");
    Template faulty = new Template("faulty", source);
    for (Block block : List.of(Block.of("x", sound, faulty), Block.of("x", faulty, sound))) {
      String message = refusal(() -> render(List.of(block), json("{'type':'x'}")));
      assertThat(message).startsWith("faulty: ");
      assertThat(message).contains(reason);
    }
  }

  @Test
  void theReportSeesWhatATokenBecomes() {
    Template veil = new Template("veil", "<p style=\"background: var(--scrim)\">");
    assertThat(render(List.of(Block.of("x", veil, veil)), json("{'type':'x'}")).droppedCss())
        .contains("veil: background: #00000080 (some clients drop it; use an opaque colour)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "display: flex",
        "DISPLAY: Inline-Grid",
        "gap: 4px",
        "position: absolute",
        "float: left",
        "box-shadow: 0 0 1px red",
        "border-top-left-radius: 2px",
        "width: calc(100% - 2px)",
        "margin: 1rem",
        "color: oklch(50% 0.1 20)",
        "color: var(--text)",
        "color: #0008",
        "transform: scale(2)",
        "background: linear-gradient(red, blue)"
      })
  void droppedCssIsFoundInAttributesAndSheets(String css) {
    List<String> found = DroppedCss.in("<p style='color: red;" + css + "'>");
    assertThat(found).hasSize(1);
    assertThat(found.get(0)).startsWith(css + " (");
    assertThat(DroppedCss.in("<style>@media (min-width: 1px) { a:hover {" + css + "} }</style>"))
        .containsExactly("<style> (some clients drop it; use style attributes)", found.get(0));
  }

  @Test
  void safeCssIsNotReported() {
    String css =
        "color: #112233; font-family: 'a; float: left', serif; /* position: fixed; */"
            + " max-width: 600px; display: inline-block; text-transform: none; text-align: left";
    assertThat(DroppedCss.in("<p style=\"" + css + "\">float: left</p>")).isEmpty();
  }
}
