package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.proof.Verdict;
import dev.hueproof.engine.proof.Verdict.Outcome;
import dev.hueproof.model.solved.SolvedTheme;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the one proof says of a foreground on a stack of backgrounds. */
class ClaimTest {
  private static final SolvedTheme THEME =
      new Sketch("Mode; name=light; background=#ffffff", "Condition; name=off; exempt=true")
          .method("text", "Content; on=page; conditions=off")
          .method("heading", "Content; on=page; usage=LARGE_TEXT; contrast=9")
          .method("rule", "Content; on=page; usage=DECORATIVE; contrast=9")
          .method("logo", "Content; on=page", "Pin; value=#cccccc", "Waive; value=a logo")
          .method("strong", "Container; on=page; contrast=5")
          .method("lucky", "Container; on=page", "Pin; value=#000080")
          .method("tint", "Container; on=page", "Pin; value=#0000001a")
          .method("onTint", "Content; on=tint")
          .method("alias", "Token; value={text}")
          .proven()
          .solved();

  private static Verdict judge(Claim claim) {
    return new Proof(THEME).judge(claim, THEME.modes().get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "text, TEXT, page, HOLDS",
    "alias, TEXT, page, HOLDS",
    "page, TEXT, text, HOLDS",
    "text, UI, page, HOLDS",
    "text-off, TEXT, page, WEAKER_USAGE",
    "heading, LARGE_TEXT, page, HOLDS",
    "heading, TEXT, page, WEAKER_USAGE",
    "rule, TEXT, page, WEAKER_USAGE",
    "rule, DECORATIVE, strong, HOLDS",
    "strong, TEXT, page, HOLDS",
    "lucky, TEXT, page, WEAKER_USAGE",
    "logo, TEXT, page, WAIVED",
    "on-tint, TEXT, page, UNDECLARED",
    "on-tint, TEXT, tint, HOLDS",
    "on-tint, TEXT, tint page, HOLDS",
    "on-tint, TEXT, tint strong, SHORT",
    "on-tint, TEXT, tint tint, SHORT",
    "text, TEXT, page strong, HOLDS"
  })
  void judgesTokens(String foreground, Usage usage, String backgrounds, Outcome expected) {
    assertThat(judge(Claim.of(foreground, usage, backgrounds.split(" "))).outcome())
        .isEqualTo(expected);
  }

  @Test
  void measuresWhatALibraryMixesForItself() {
    Layer white = new Layer.Literal(Rgba.WHITE);
    assertThat(judge(new Claim(white, List.of(Layer.of("strong")), Usage.TEXT)).holds()).isTrue();
    Verdict faded =
        judge(
            new Claim(white, List.of(new Layer.Faded("lucky", 0.5), Layer.of("page")), Usage.TEXT));
    assertThat(faded.outcome()).isEqualTo(Outcome.SHORT);
    // Half of navy on white is #7f7fbf, and a renderer may paint one step lighter.
    assertThat(faded.measured().ratio()).isWithin(1e-9).of(Sketch.ratio("#ffffff", "#8080c0"));
  }
}
