package dev.hueproof.syntax;

import dev.hueproof.text.CssText;
import dev.hueproof.value.Length;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Reads {@code fluid()} and {@code clamp()}. */
final class FluidSizes {
  /**
   * For each strength, the share of a size that is left in the narrowest viewport. With each of
   * them, text can still be zoomed to 200%.
   */
  private static final Map<String, Double> STRENGTHS =
      Map.of("gentle", 0.875, "standard", 0.75, "strong", 0.6, "extreme", 0.45);

  private static final double NARROW_REM = 20;
  private static final double WIDE_REM = 80;

  private FluidSizes() {}

  /** {@code fluid(size[, strength])} or {@code fluid(least, most)}, then perhaps two viewports. */
  static Length fluid(List<String> arguments, Function<String, Length> read) {
    if (arguments.size() > 4) {
      throw new IllegalArgumentException(
          "fluid() takes a size and a strength or two sizes, then perhaps two viewport widths");
    }
    boolean viewports = arguments.size() > 2;
    String second =
        arguments.size() % 2 == 0 ? arguments.get(1).toLowerCase(Locale.ROOT) : "standard";
    if (second.matches("[a-z]+") && !STRENGTHS.containsKey(second)) {
      throw new IllegalArgumentException(
          "a strength is gentle, standard, strong or extreme, not " + second);
    }
    double first = rem(read.apply(arguments.get(0)));
    Double share = STRENGTHS.get(second);
    double least = share == null ? first : first * share;
    double most = share == null ? rem(read.apply(arguments.get(1))) : first;
    double narrow = viewports ? rem(read.apply(arguments.get(arguments.size() - 2))) : NARROW_REM;
    double wide = viewports ? rem(read.apply(arguments.get(arguments.size() - 1))) : WIDE_REM;
    if (wide <= narrow) {
      throw new IllegalArgumentException("fluid() takes the narrower viewport first");
    }
    double slope = (most - least) / (wide - narrow);
    return Length.clamp(least, least - slope * narrow, slope * 100, most);
  }

  /** {@code clamp(least, base + vw, most)}. */
  static Length clamp(List<String> arguments, Function<String, Length> read) {
    if (arguments.size() != 3) {
      throw new IllegalArgumentException(
          "clamp() takes three sizes, as in clamp(1rem, 0.5rem + 2vw, 2rem)");
    }
    String sum =
        arguments.get(1).replaceFirst("(?is)^calc\\((.*)\\)$", "$1").replaceAll("\\s-\\s+", " + -");
    double base = 0;
    double vw = 0;
    for (String part : CssText.split(sum, '+')) {
      Length length = read.apply(part);
      if (length.unit() == Length.Unit.VW) {
        vw += length.value();
      } else {
        base += rem(length);
      }
    }
    return Length.clamp(
        rem(read.apply(arguments.get(0))), base, vw, rem(read.apply(arguments.get(2))));
  }

  private static double rem(Length length) {
    if (length.isFluid() || (length.unit() != Length.Unit.PX && length.unit() != Length.Unit.REM)) {
      throw new IllegalArgumentException("a fluid size is made of px and rem, not " + length);
    }
    return length.px() / Length.of(1, Length.Unit.REM).px();
  }
}
