package dev.hueproof.processor.uses.files;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceholderCheckTest {
  private static final String STYLE =
      """
      <style>input, textarea { background: var(--primary); color: var(--on-primary) } \
      ::placeholder { color: var(--muted) } .plain { background: var(--page); color: var(--text) } \
      .fixed::placeholder { color: var(--on-primary) } .hidden::placeholder { color: transparent } \
      .faded::placeholder { opacity: 0 }</style>
      """;

  @TempDir Path folder;

  private List<String> faults(String html) throws IOException {
    return Checks.faults(Checks.PLAIN, folder.resolve("a.html"), STYLE + html);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<input placeholder=Name>", "<textarea th:placeholder='#{name}'></textarea>"})
  void judgesAPlaceholderOnItsField(String html) throws IOException {
    List<String> faults = faults(html);
    assertThat(faults).hasSize(1);
    assertThat(faults.get(0)).startsWith("2 --muted on --primary");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<input>",
        "<input placeholder=' '>",
        "<input placeholder=Name disabled>",
        "<input placeholder=Name class=plain>",
        "<input placeholder=Name class=fixed>",
        "<input placeholder=Name class=hidden>",
        "<input placeholder=Name class=faded>",
        "<input placeholder=Name class=form-control>",
        "<input placeholder=Name class='placeholder:text-on-primary'>",
      })
  void reportsNoneThatIsReadableOrNotSurelyPainted(String html) throws IOException {
    assertThat(faults(html)).isEmpty();
  }
}
