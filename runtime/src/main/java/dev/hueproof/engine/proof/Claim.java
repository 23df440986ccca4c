package dev.hueproof.engine.proof;

import dev.hueproof.annotation.Usage;
import java.util.Arrays;
import java.util.List;

/**
 * Says that something paints one colour on others, for a usage.
 *
 * @param backgrounds the nearest first. Those behind an opaque one do not matter. The last must be
 *     opaque or a plain token, which then lies on whatever the theme puts it on
 */
public record Claim(Layer foreground, List<Layer> backgrounds, Usage usage) {
  /** One token on others, the nearest first. */
  public static Claim of(String foreground, Usage usage, String... backgrounds) {
    return new Claim(
        Layer.of(foreground), Arrays.stream(backgrounds).map(Layer::of).toList(), usage);
  }
}
