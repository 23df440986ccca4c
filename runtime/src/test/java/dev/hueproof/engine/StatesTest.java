package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which states of a token meet which states of its parent. */
class StatesTest {
  private static Sketch theme(String row, String link) {
    return new Sketch(
            "Interaction; name=hover; contrast=1.1",
            "Interaction; name=press; contrast=1.5",
            "Condition; name=selected; contrast=1.3",
            "Condition; name=off; contrast=0.5; exempt=true")
        .method("row", "Container; on=page; contrast=1.2; " + row)
        .method("link", "Content; on=row; " + link)
        .proven();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      interactions=hover|press ~ interactions=hover ~ link-hover ~ row-hover row-press
      interactions=hover|press ~ interactions=hover ~ link ~ row row-press
      interactions=hover ~ interactions=hover|press ~ link-press ~ row row-hover
      interactions=hover|press ~ interactions=hover|press ~ link-hover ~ row-hover
      interactions=hover|press ~ interactions=hover|press ~ link ~ row
      interactions=hover|press ~ interactions=hover|press; ownStates=true ~ link ~ row row-hover row-press
      interactions=hover|press ~ interactions=hover|press; ownStates=true ~ link-hover ~ row row-hover row-press
      conditions=selected|off ~ conditions=selected|off; ownStates=true ~ link ~ row row-selected
      interactions=hover ~ interactions=hover; ownStates=true; perParent=true ~ link ~ row row-hover
      """)
  void aTokenHoldsOnEveryStateThatItCanMeet(String row, String link, String token, String parents) {
    Sketch theme = theme(row, link);
    assertThat(theme.token(token).provenOn()).containsExactly((Object[]) parents.split(" "));
    for (String parent : parents.split(" ")) {
      assertThat(theme.ratio(token, parent, 0)).isAtLeast(4.5);
      assertThat(theme.ratio(token, parent, 1)).isAtLeast(4.5);
    }
  }

  @Test
  void aPressedParentWithATokenOfItsOwnGetsNoHoverToken() {
    assertThat(
            theme("interactions=hover|press", "interactions=hover; perParent=true").names("link"))
        .containsExactly("link-on-row", "link-on-row-hover", "link-on-row-press");
  }
}
