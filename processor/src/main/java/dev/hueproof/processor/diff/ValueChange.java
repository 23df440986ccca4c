package dev.hueproof.processor.diff;

import dev.hueproof.color.Rgba;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A token that has another value in one mode.
 *
 * @param when the variations under which it does; none for its plain value
 */
public record ValueChange(
    String token, String mode, List<String> when, String before, String after) {
  /** Whether a value is a colour, which the comparison always writes as hex. */
  public static boolean isColor(String css) {
    return css.matches("#\\p{XDigit}{6}(\\p{XDigit}{2})?");
  }

  /** How far a colour moved in OKLab, over black or white, whichever shows it more. */
  public OptionalDouble distance() {
    if (!isColor(before) || !isColor(after)) {
      return OptionalDouble.empty();
    }
    Rgba from = Rgba.parse(before);
    Rgba to = Rgba.parse(after);
    return Stream.of(Rgba.BLACK, Rgba.WHITE)
        .mapToDouble(page -> from.over(page).toOklab().distanceTo(to.over(page).toOklab()))
        .max();
  }
}
