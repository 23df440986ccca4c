package dev.hueproof.processor.uses.files;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextSizesTest {
  /** 3.54:1, which is enough for large text alone. */
  private static final String FAINT = " { color: #888; background: #fff }\n";

  private static final String OTHERS =
      ".card { background: #000 } .ink { color: #000 } .big { font-size: 2rem } .odd { font-size: 1.1em }";

  @TempDir Path folder;

  private List<String> faults(String rule, String... bodies) throws IOException {
    Files.writeString(folder.resolve("a.css"), rule + OTHERS);
    for (int i = 0; i < bodies.length; i++) {
      Files.writeString(
          folder.resolve(i + ".html"),
          "<html><title>Shop</title><body>" + bodies[i] + "</body></html>");
    }
    return Checks.run(Checks.PLAIN, folder).faults().stream()
        .map(fault -> Path.of(fault.file()).getFileName() + " " + fault.message())
        .toList();
  }

  private static void assertRuleFails(List<String> faults) {
    assertThat(faults).hasSize(1);
    assertThat(faults.get(0)).startsWith("a.css #888 on #fff is 3.54:1");
    assertThat(faults.get(0)).contains("text needs 4.5:1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<h1>Shop</h1>",
        "<h1 th:text='${name}'></h1>",
        "<p class=big>Shop</p>",
        "<p style='font-size: clamp(1.5rem, 4vw, 2rem)'>Shop</p>",
        "<h1>Shop</h1><p class=ink>Small</p>",
        "<h1>Shop</h1><div class=card><p>Small</p><p th:class='${kind}'>Small</p></div>",
        "<h1>Shop</h1><button disabled>Small</button>",
      })
  void passesAPairThatOnlyLargeTextTakes(String body) throws IOException {
    assertThat(faults("html" + FAINT, body)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p>Small</p>",
        "<p style='font-size: clamp(1rem, 4vw, 2rem)'>Small</p>",
        "<p th:text='${note}'></p>",
        "<p class=odd>Unknown</p>",
        "<h2 class=other>Unknown</h2>",
        "<h2 th:class='${kind}'>Unknown</h2>",
        "<p hidden>Later</p>",
        "<div id=app></div>",
        "<div th:replace='~{parts :: note}'></div>",
        "<div th:utext='${note}'></div>",
        "<shop-note></shop-note>",
      })
  void reportsAPairThatSmallTextMayTake(String more) throws IOException {
    assertRuleFails(faults("html" + FAINT, "<h1>Shop</h1>" + more));
  }

  @Test
  void smallTextOnAnyPageCounts() throws IOException {
    assertRuleFails(faults("html" + FAINT, "<h1>Shop</h1>", "<p>Small</p>"));
  }

  @Test
  void reportsAPairOfWhichNoMarkupTells() throws IOException {
    assertRuleFails(faults("html" + FAINT));
    assertRuleFails(faults("html" + FAINT, ""));
    assertRuleFails(faults(".promo" + FAINT, "<h1>Shop</h1>"));
  }

  @Test
  void aComputedClassMayBringThePairToSmallText() throws IOException {
    String heading = "<h1 class=promo>Shop</h1>";
    assertThat(faults(".promo" + FAINT, heading + "<p>Small</p>")).isEmpty();
    assertRuleFails(faults(".promo" + FAINT, heading + "<p th:class='${kind}'>Small</p>"));
  }

  @Test
  void largeTextStillNeedsItsOwnContrast() throws IOException {
    List<String> faults = faults("html { color: #aaa; background: #fff }", "<h1>Shop</h1>");
    assertThat(faults).hasSize(1);
    assertThat(faults.get(0)).contains("needs 3:1");
  }
}
