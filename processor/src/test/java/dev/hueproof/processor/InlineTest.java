package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.theme.ActiveTheme;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InlineTest {
  private static ActiveTheme dark;

  @BeforeAll
  static void compile() throws Exception {
    Build build =
        Build.of(
            """
            @Theme(prefix = "m") @Css(colors = Notation.HSL_CHANNELS) interface Mail {
              @Surface Rgba page();
              @Token("1.5rem") Length gap();
              @Token("50%") Length half();
              @Token("clamp(1rem, 0.5rem + 2vw, 2rem)") Length fluid();
              @Token("600 1.25rem/1.5 'A \\\\22 <b>', serif") TextStyle heading();
              @Token("0.0625rem solid {page}") Border rule();
              @Token("0 0.125rem 0.25rem #0003") Shadow lift();
            }
            """);
    dark = ActiveTheme.each(build.theme("Mail")).get(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <td style="color: var(--m-page)">$1 \\ | <td style="color: #121212">$1 \\
          VAR( --m-gap ) var(--m-half) | 24px 50%
          var(--m-fluid) | 20px
          hsl(var(--m-page)) hsl(var(--m-page) / 50%) | #121212 #12121280
          var(--m-heading) | 600 20px/1.5 'A \\22 \\3c b\\3e ', serif
          var(--m-rule); var(--m-lift) | 1px solid #121212; 0px 2px 4px 0px #00000033
          var(--m-gap, calc(1px + 2px)) | 24px
          var(--own, var(--m-gap)) | 24px
          myvar(--x) var(x) | myvar(--x) var(x)
          """)
  void variablesBecomeLiterals(String template, String expected) {
    assertThat(dark.inline(template)).isEqualTo(expected);
  }

  @Test
  void anErrorNamesTheLine() {
    assertThat(
            assertThrows(IllegalArgumentException.class, () -> dark.inline("a\r\nb: var(--m-gab)")))
        .hasMessageThat()
        .isEqualTo("line 2: theme mail has no token --m-gab. Did you mean \"--m-gap\"?");
    for (String broken :
        List.of(
            "var(--m-gap",
            "var(--m-gap; color: rgb(0 0 0))",
            "var(--a, ".repeat(5000) + ")".repeat(5000))) {
      assertThrows(IllegalArgumentException.class, () -> dark.inline(broken));
    }
  }
}
