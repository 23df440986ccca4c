package dev.hueproof.engine.plan;

import dev.hueproof.annotation.Level;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.ColorFunction;
import dev.hueproof.model.solved.SolvedMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the result of a colour function depends on. A theme applies the same function to the
 * same colours in several roles and modes, and this lets one result serve them all.
 *
 * @param background the mode's, or null if the function does not read the mode
 * @param level the mode's, or null likewise
 */
public record Application(
    ColorFunction function,
    List<Rgba> colors,
    double amount,
    String keyword,
    @Nullable Rgba background,
    @Nullable Level level) {
  public static Application of(ColorExpression.Call call, List<Rgba> colors, SolvedMode mode) {
    boolean readsMode = call.function().readsMode();
    return new Application(
        call.function(),
        colors,
        call.amount(),
        call.keyword(),
        readsMode ? mode.modeBackground() : null,
        readsMode ? mode.level() : null);
  }
}
