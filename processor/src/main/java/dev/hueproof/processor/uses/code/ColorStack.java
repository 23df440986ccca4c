package dev.hueproof.processor.uses.code;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.solved.JudgedMode;
import dev.hueproof.processor.uses.code.KnownColor.Fixed;
import dev.hueproof.processor.uses.code.KnownColor.Given;
import dev.hueproof.processor.uses.code.KnownColor.InMode;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A text colour on its backgrounds, the nearest first. It decides in which modes they meet.
 *
 * @param isGuarded whether the code that sets them may run in some modes only
 */
record ColorStack(KnownColor text, List<KnownColor> grounds, boolean isGuarded) {
  /**
   * The worst shortfall that is sure to be painted. {@code where} follows the background's name.
   */
  Optional<Finding.UnfitUse> shortfall(Usage usage, String where) {
    List<KnownColor> colors = new ArrayList<>(grounds);
    colors.add(0, text);
    Set<ThemeInCode> themes = new HashSet<>();
    List<InMode> sources = new ArrayList<>();
    for (KnownColor color : colors) {
      if (color.theme() != null) {
        themes.add(color.theme());
        if (!sources.contains(color.mode())) {
          sources.add(color.mode());
        }
      }
    }
    if (themes.size() != 1 || sources.stream().filter(Given.class::isInstance).count() > 1) {
      return Optional.empty();
    }
    ThemeInCode theme = themes.iterator().next();
    Function<KnownColor, Layer> layer =
        sources.size() == 1 ? KnownColor::layer : KnownColor::inAnyMode;
    Claim claim = new Claim(layer.apply(text), grounds.stream().map(layer).toList(), usage);
    Function<List<JudgedMode>, Optional<Finding.UnfitUse>> worstIn =
        modes ->
            theme
                .judge()
                .shortfall(
                    claim, modes, text.spelling(), grounds.get(0).spelling() + where, this::spell);
    if (sources.stream().allMatch(Fixed.class::isInstance)) {
      return worstIn.apply(List.of(((Fixed) sources.get(0)).mode()));
    }
    // Where some modes may be ruled out, only a pair that fails in all of them is sure to fail.
    boolean meetsEveryMode =
        !isGuarded
            && sources.stream()
                .noneMatch(
                    each -> each instanceof Given given && (!given.isAny() || sources.size() > 1));
    return meetsEveryMode
            || theme.modes().stream().allMatch(mode -> worstIn.apply(List.of(mode)).isPresent())
        ? worstIn.apply(theme.modes())
        : Optional.empty();
  }

  /** Writes a suggested token as the background is written. */
  private String spell(String token) {
    return grounds.get(0).spelling().startsWith("-") ? "-token-" + token : Names.constant(token);
  }
}
