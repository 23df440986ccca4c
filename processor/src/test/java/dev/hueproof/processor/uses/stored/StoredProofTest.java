package dev.hueproof.processor.uses.stored;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hueproof.annotation.Usage;
import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.proof.Verdict;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.source.StoredSource;
import dev.hueproof.processor.compile.CompileResult;
import dev.hueproof.processor.compile.FileWatcher;
import dev.hueproof.processor.compile.Javac;
import dev.hueproof.processor.compile.SourceText;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class StoredProofTest {
  private static final String THEME =
      """
      import dev.hueproof.annotation.*;
      import dev.hueproof.color.Rgba;
      @Theme interface Look extends dev.hueproof.preset.StandardTheme {
        @Container(on = "page") @Pin("#80808040") Rgba glass();
        @Content(on = "glass") Rgba onGlass();
        @Content(on = "page") @Pin("#808080") @Waive("a watermark") Rgba watermark();
        @Token("{text}") Rgba ink();
      }
      """;

  @Test
  void judgesAsTheSolvedThemeDoes() {
    SolvedTheme theme = solve();
    Proof solved = new Proof(theme);
    Proof stored = StoredProof.read(StoredProof.write(theme)).proof();
    List<String> roles =
        theme.tokens().stream()
            .filter(token -> !token.pairs().isEmpty() || token.name().matches("ink|page"))
            .map(SolvedToken::name)
            .toList();
    Set<Verdict.Outcome> seen = EnumSet.noneOf(Verdict.Outcome.class);
    for (String front : roles) {
      for (String back : roles) {
        Claim claim = Claim.of(front, back.length() % 2 == 0 ? Usage.TEXT : Usage.UI, back);
        for (SolvedMode mode : theme.modes()) {
          Verdict expected = solved.judge(claim, mode);
          Verdict actual = stored.judge(claim, stored.modes().get(mode.ordinal()));
          assertWithMessage("%s", claim).that(actual.outcome()).isEqualTo(expected.outcome());
          assertThat(actual.measured().ratio()).isEqualTo(expected.measured().ratio());
          seen.add(actual.outcome());
        }
      }
    }
    assertThat(seen)
        .containsAtLeast(
            Verdict.Outcome.HOLDS,
            Verdict.Outcome.UNDECLARED,
            Verdict.Outcome.WEAKER_USAGE,
            Verdict.Outcome.WAIVED);
  }

  private static SolvedTheme solve() {
    CompileResult built =
        new Javac(List.of(), List.of(), List.of())
            .build(List.of(SourceText.of(Path.of("Look.java"), THEME)), new FileWatcher());
    assertThat(built.errors()).isEmpty();
    String name =
        built.files().keySet().stream()
            .filter(path -> path.endsWith(".hueproof"))
            .findFirst()
            .orElseThrow();
    return Engine.solve(
        Definer.define(StoredSource.read(new String(built.files().get(name), UTF_8))));
  }
}
