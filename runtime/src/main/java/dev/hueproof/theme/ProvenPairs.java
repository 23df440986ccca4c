package dev.hueproof.theme;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Measurement;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.summary.SummarizedColor;
import dev.hueproof.token.ThemeMode;
import java.util.ArrayList;
import java.util.List;

/** Lists a theme's pairs: token by token, then mode by mode. */
final class ProvenPairs {
  private ProvenPairs() {}

  static <M extends ThemeMode> List<ProvenPair<M>> of(SolvedTheme theme, List<M> modes) {
    List<ProvenPair<M>> pairs = new ArrayList<>();
    for (SolvedToken token : theme.tokens()) {
      for (Pair pair : token.pairs()) {
        pairs.add(
            new ProvenPair<>(
                modes.get(pair.mode().ordinal()),
                pair.foreground(),
                pair.background(),
                pair.usage(),
                pair.required().ratio(),
                pair.ratio(),
                pair.passes()));
      }
    }
    return List.copyOf(pairs);
  }

  static <M extends ThemeMode> List<ProvenPair<M>> of(
      List<SummarizedColor<M>> colors, List<M> modes) {
    List<ProvenPair<M>> pairs = new ArrayList<>();
    for (SummarizedColor<M> color : colors) {
      List<String> backgrounds = color.backgrounds();
      if (backgrounds.isEmpty()) {
        continue;
      }
      Usage usage = color.usage();
      for (M mode : modes) {
        Requirement required = color.required(mode.ordinal());
        for (String background : backgrounds) {
          Measurement measured = color.measure(background, mode.ordinal(), required);
          pairs.add(
              new ProvenPair<>(
                  mode,
                  color.name(),
                  background,
                  usage,
                  required.ratio(),
                  measured.ratio(),
                  measured.passes()));
        }
      }
    }
    return List.copyOf(pairs);
  }
}
