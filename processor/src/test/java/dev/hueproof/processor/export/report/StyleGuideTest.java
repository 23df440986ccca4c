package dev.hueproof.processor.export.report;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hueproof.color.Rgba;
import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.ThemeSource;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Checks the text of the style guide. The tests in {@code src/it} open it in a browser. */
class StyleGuideTest {
  private static final String DATA = "id=\"data\">";

  private static String guide(String description, String ink) {
    Declaration content = new Declaration("Content", Map.of("on", List.of("page")));
    Declaration pin = new Declaration("Pin", Map.of("value", List.of(ink)));
    String color = Rgba.class.getName();
    ThemeSource source =
        new ThemeSource(
            "Iris",
            description,
            List.of(new Declaration("Theme", Map.of())),
            List.of(
                new MethodSource("page", color, "", List.of(new Declaration("Surface", Map.of()))),
                new MethodSource("ink", color, description, List.of(content, pin))));
    return StyleGuide.write(Engine.solve(Definer.define(source)), source.typeName());
  }

  private static String data(String html) {
    int start = html.indexOf(DATA) + DATA.length();
    return html.substring(start, html.indexOf("</script>", start));
  }

  @Test
  void anyDescriptionSurvivesAndCannotLeaveItsElement() throws IOException {
    List<String> pieces =
        List.of("</script>", "<!--", "{{script}}", "$1", "\\", "\"", "\0", "\u2028", "\ud83d", "é");
    Random random = new Random(1);
    for (int i = 0; i < 30; i++) {
      String text =
          String.join("", random.ints(6, 0, pieces.size()).mapToObj(pieces::get).toList());
      String data = data(guide(text, "#000"));
      assertThat(data).matches("[ -;=-~]*");
      assertThat(new ObjectMapper().readTree(data).get("description").asText()).isEqualTo(text);
    }
  }

  @Test
  void aNearMissNeverRoundsToAPass() throws IOException {
    // On white, this grey has 4.498:1.
    JsonNode light = new ObjectMapper().readTree(data(guide("", "#7d7386"))).at("/pairs/0");
    JsonNode ink = light.get(light.size() - 1);
    assertThat(List.of(ink.get(3).asInt(), ink.get(4).asInt())).containsExactly(449, -1).inOrder();
  }

  @Test
  void theLocaleChangesNothing() {
    String expected = guide("Ink", "#123456");
    Locale usual = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(guide("Ink", "#123456")).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(usual);
    }
  }
}
