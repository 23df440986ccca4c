package com.example.email;

import static com.example.email.Fixtures.LIGHT;
import static com.example.email.Fixtures.json;
import static com.example.email.Fixtures.refusal;
import static com.example.email.Fixtures.render;
import static com.google.common.truth.Truth.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsTest {
  private static final Template SHOW = new Template("show", "{{ city }}: {{ degrees }}");
  private static final Block WEATHER =
      Block.of(
          "weather",
          SHOW,
          SHOW,
          Field.text("city").orElse("Lisbon"),
          Field.number("degrees", "-50", "50", "0.5"));

  @Test
  void defaultsFillWhatIsLeftOut() {
    String email =
        render(Blocks.ALL, json("{'type':'button','url':'https://example.com'}")).email();
    assertThat(email).contains(">Read more</a>");
    assertThat(email).contains("align=\"left\"");
    assertThat(email).contains("bgcolor=\"" + LIGHT.get(RoasteryTokens.PRIMARY) + "\"");
  }

  @Test
  void keywordsAreReadInAnyCase() {
    Map<?, ?> block = json("{'type':' Button','url':'https://example.com','align':'RIGHT'}");
    assertThat(render(Blocks.ALL, block).web()).contains("<p style=\"text-align: right\">");
  }

  @Test
  void oneRunReportsEveryProblemAtItsPlace() {
    Map<?, ?>[] blocks = {
      json("{'type':'button','align':'middle','label':'a\\nb','colour':'red'}"),
      json("{'type':'product','price':1.005,'soldOut':'yes','badges':[{'label':7},3]}"),
      json("{'type':'steps','title':' ','steps':[]}"),
      json("{'type':'story','title':'a','body':'b','image':'images/hills.png'}"),
      json("{'type':'video'}")
    };
    assertThat(refusal(() -> render(Blocks.ALL, blocks)).lines().toList())
        .containsExactly(
            "blocks[0].url: a value is required.",
            "blocks[0].colour: no such field. There are label, url, align, fill.",
            "blocks[0].label: expected one line, but it has a line break.",
            "blocks[0].align: expected one of left, center, right, but got \"middle\".",
            "blocks[1].price: expected a number from 0 to 1000 in steps of 0.01, but got 1.005.",
            "blocks[1].soldOut: expected true or false, but got \"yes\".",
            "blocks[1].badges[0].label: expected text, but got 7.",
            "blocks[1].badges[1]: expected an object, but got 3.",
            "blocks[2].title: a value is required.",
            "blocks[2].steps: expected 1 to 6 items, but got 0.",
            "blocks[3].alt: describe the image for those who do not see it.",
            "blocks[4]: expected one of story, product, steps, button, but got \"video\".");
  }

  @ParameterizedTest
  @CsvSource({"-50, -50.0", "5e1, 50.0", "0.5, 0.5"})
  void boundsAreInclusive(String given, String shown) {
    Map<?, ?> block = json("{'type':'weather','degrees':" + given + "}");
    assertThat(render(List.of(WEATHER), block).web()).contains("Lisbon: " + shown);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-50.5", "50.5", "0.2", "1e999", "'3'"})
  void otherNumbersAreRefused(String given) {
    Map<?, ?> block = json("{'type':'weather','degrees':" + given + "}");
    assertThat(refusal(() -> render(List.of(WEATHER), block))).contains("expected a number from");
  }

  @Test
  void aDataSourceSeesDefaultsAndItsValuesWin() {
    Block block = WEATHER.fetching(v -> Map.of("degrees", v.get("city").equals("Lisbon") ? 21 : 0));
    assertThat(render(List.of(block), json("{'type':'weather','degrees':3}")).email())
        .contains("Lisbon: 21.0");
  }

  @Test
  void fetchedValuesAreCheckedAndEscaped() {
    Map<?, ?> given = json("{'type':'weather'}");
    Block hot = WEATHER.fetching(values -> Map.of("degrees", 99));
    assertThat(refusal(() -> render(List.of(hot), given))).startsWith("blocks[0].degrees: ");
    Block marked = WEATHER.fetching(values -> Map.of("degrees", 1, "city", "<b>"));
    assertThat(render(List.of(marked), given).email()).contains("&#60;b&#62;: 1.0");
  }

  @Test
  void aFailedFetchNamesItsBlock() {
    assertThat(refusal(() -> render(Blocks.ALL, json("{'type':'product','sku':'tea'}"))))
        .isEqualTo("blocks[0]: the data source failed: the catalog has no product tea.");
  }

  @Test
  void aWarningDoesNotStopTheRendering() {
    Map<Object, Object> content = new HashMap<>(Json.resource("newsletter.json"));
    content.put("subject", "long ".repeat(20));
    assertThat(Newsletter.render(content, Blocks.ALL, LIGHT).warnings())
        .containsExactly("subject: over 60 characters may be cut off in an inbox.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javascript:alert(1)",
        "JavaScript:alert(1)",
        "java\tscript:alert(1)",
        "data:text/html,hello",
        "file:///notes.txt",
        "//example.com",
        "https:example.com",
        "https://example.com/\" title=\"x",
        "images/../catalog.json",
        "images/absent.png"
      })
  void unsafeUrlsAreRefused(String url) {
    assertThat(refusal(() -> render(Blocks.ALL, Map.of("type", "button", "url", url))))
        .startsWith("blocks[0].url: ");
    Map<?, ?> story = Map.of("type", "story", "title", "a", "body", "b", "alt", "c", "image", url);
    assertThat(refusal(() -> render(Blocks.ALL, story))).startsWith("blocks[0].image: ");
  }

  @Test
  void safeUrlsPass() {
    assertThat(Urls.link("mailto:news@example.com")).isEqualTo("mailto:news@example.com");
    assertThat(Urls.image("HTTPS://example.com/é('a').png"))
        .isEqualTo("HTTPS://example.com/%C3%A9%28%27a%27%29.png");
  }
}
