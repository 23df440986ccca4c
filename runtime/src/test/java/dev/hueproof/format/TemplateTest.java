package dev.hueproof.format;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.format.Template.Placeholder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateTest {
  @Test
  void readsNamesFiltersAndArguments() {
    assertThat(Template.of("{{a}} {{b|px}} {@link {{c.d|choose x -1}}}").placeholders())
        .containsExactly(
            new Placeholder("a", "", List.of()),
            new Placeholder("b", "px", List.of()),
            new Placeholder("c.d", "choose", List.of("x", "-1")))
        .inOrder();
  }

  @Test
  void aValueStaysText() {
    assertThat(Template.of("<{{a}}{{b}}}").fill(Map.of("a", "{{b}} $1 \\", "b", "%s")))
        .isEqualTo("<{{b}} $1 \\%s}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{typo}}", "{{a|px}}", "{{a}", "{{a:+1}}"})
  void aMistakeIsNeverWrittenOut(String text) {
    assertThrows(IllegalStateException.class, () -> Template.of(text).fill(Map.of("a", "1")));
  }
}
