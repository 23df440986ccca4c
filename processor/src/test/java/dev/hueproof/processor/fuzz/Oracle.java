package dev.hueproof.processor.fuzz;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.source.StoredSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.export.Exports;
import dev.hueproof.processor.export.OutputFile;
import dev.hueproof.processor.generate.JavaWriter;
import dev.hueproof.processor.read.ThemeType;
import dev.hueproof.theme.ProvenTheme;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Solves and writes a theme, and holds a clean result to a contrast formula of its own. */
final class Oracle {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Oracle() {}

  static void check(ThemeSource source) {
    assertThat(StoredSource.read(StoredSource.write(source))).isEqualTo(source);
    SolvedTheme theme = Engine.solve(Definer.define(source));
    assertThat(JavaWriter.write(theme, new ThemeType("app", List.of("T"), true, "", Set.of()), ""))
        .isNotEmpty();
    if (!theme.problems().isEmpty()) {
      return;
    }
    Map<String, SolvedToken> byName = new HashMap<>();
    theme.tokens().forEach(token -> byName.put(token.name(), token));
    theme.tokens().stream()
        .filter(token -> token.waiver() == null)
        .forEach(token -> checkPairs(token, byName));
    assertThat(ProvenTheme.of(source, theme).tokens()).hasSize(theme.names().size());
    for (OutputFile file : Exports.write(source, theme, problem -> {})) {
      try {
        assertThat(!file.path().endsWith(".json") || JSON.readTree(file.text()).isObject())
            .isTrue();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static void checkPairs(SolvedToken token, Map<String, SolvedToken> byName) {
    if (token.member() instanceof EntityDefinition entity && !entity.on().isEmpty()) {
      assertWithMessage(token.name()).that(token.pairs()).isNotEmpty();
    }
    for (Pair pair : token.pairs()) {
      Rgba parent = byName.get(pair.background()).values().get(pair.mode().ordinal());
      Rgba behind = parent.isOpaque() ? parent : pair.behind();
      double front = luminance(token.values().get(pair.mode().ordinal()).over(behind)) + 0.05;
      double back = luminance(behind) + 0.05;
      double floor =
          pair.exempt()
              ? 1
              : Map.of(Usage.TEXT, 4.5, Usage.DECORATIVE, 1.0).getOrDefault(pair.usage(), 3.0);
      assertWithMessage(pair.toString())
          .that(Math.max(front / back, back / front))
          .isAtLeast(Math.max(floor, pair.required().ratio()) - 1e-12);
    }
  }

  private static double luminance(Rgba color) {
    return 0.2126 * linear(color.red())
        + 0.7152 * linear(color.green())
        + 0.0722 * linear(color.blue());
  }

  private static double linear(int channel) {
    return channel <= 10
        ? channel / 255.0 / 12.92
        : StrictMath.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
  }
}
