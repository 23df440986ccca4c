package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The extras of {@code @Css} put together only what is proven. */
class CssExtrasTest {
  @Test
  void onlyTextOfAnySizeGetsAUtilityClass() throws Exception {
    String css =
        Build.of(
                """
                @Theme @Css(utilities = true) interface Kinds {
                  @Surface Rgba page();
                  @Surface(contrast = 1.1) Rgba poster();
                  @Content(on = "page") Rgba text();
                  @Content(on = {"page", "poster"}, usage = Usage.DECORATIVE, contrast = 9) Rgba rule();
                  @Content(on = {"page", "poster"}, usage = Usage.LARGE_TEXT, contrast = 9) Rgba title();
                  @Content(on = {"page", "poster"}, usage = Usage.UI, contrast = 9) Rgba icon();
                }
                """)
            .text("kinds.css");
    assertThat(
            Pattern.compile("(?m)^\\.[\\w-]+")
                .matcher(css)
                .results()
                .map(MatchResult::group)
                .toList())
        .containsExactly(".surface-page", ".color-text");
    assertThat(css).contains("  color: var(--text);");
  }

  @Test
  void aPageThatShowsThroughASurfaceStaysInSrgb() throws Exception {
    Build build =
        Build.of(
            """
            @Theme @Css(displayP3 = true) interface Sunny {
              @Palette("#ffd400") Rgba brand();
              @Surface(color = "brand", contrast = 1.4) Rgba page();
            }
            """,
            """
            @Theme @Css(displayP3 = true) interface Frosted extends Sunny {
              @Surface @Pin("#80808010") Rgba card();
              @Content(on = "card") Rgba text();
            }
            """);
    assertThat(build.text("sunny.css")).containsMatch("--page: color\\(display-p3");
    assertThat(build.text("frosted.css")).doesNotContainMatch("--page: color\\(display-p3");
  }
}
