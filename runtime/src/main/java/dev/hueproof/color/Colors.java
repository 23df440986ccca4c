package dev.hueproof.color;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** Makes colours from other colours, or from a key. To adjust one colour, see {@link Oklch}. */
public final class Colors {
  private static final double GOLDEN_ANGLE = 137.50776405003785;

  private Colors() {}

  /**
   * Mixes two colours as CSS {@code color-mix(in oklab)} does, alpha included.
   *
   * @param amount 0 for the first colour, 1 for the second
   */
  public static Rgba mix(Rgba first, Rgba second, double amount) {
    double share = Channels.clamp(amount);
    double alpha = first.alpha() * (1 - share) + second.alpha() * share;
    double weight = alpha == 0 ? share : second.alpha() * share / alpha;
    Oklab from = first.toOklab();
    Oklab to = second.toOklab();
    return new Oklab(
            from.lightness() + (to.lightness() - from.lightness()) * weight,
            from.a() + (to.a() - from.a()) * weight,
            from.b() + (to.b() - from.b()) * weight)
        .toOklch()
        .toRgba()
        .withAlpha(alpha / 255);
  }

  /** Samples {@code count} even steps through the stops, ends included, by {@link Oklch#blend}. */
  public static List<Rgba> gradient(List<Rgba> stops, int count) {
    if (stops.size() < 2 || count < 2) {
      throw new IllegalArgumentException(
          "a gradient takes two or more stops and steps, but got "
              + stops.size()
              + " and "
              + count);
    }
    return IntStream.range(0, count)
        .mapToObj(step -> sample(stops, step * (stops.size() - 1.0) / (count - 1)))
        .toList();
  }

  /** Gives each colour the set's mean OKLCH lightness, so that none stands out. Hues hold. */
  public static List<Rgba> equalLightness(List<Rgba> colors) {
    double mean = colors.stream().mapToDouble(c -> c.toOklch().lightness()).average().orElse(0);
    return colors.stream()
        .map(c -> c.toOklch().withLightness(mean).fitToGamut().clip().withAlpha(c.alpha() / 255.0))
        .toList();
  }

  /**
   * Picks a colour for a name or an id, such as an avatar's. The same key gives the same colour on
   * every JVM and in every release, and white text has at least 4.5:1 on it.
   */
  public static Rgba fromKey(String key) {
    CRC32 checksum = new CRC32();
    checksum.update(key.getBytes(StandardCharsets.UTF_8));
    long hash = checksum.getValue();
    double lightness = 0.46 + 0.03 * (hash % 3);
    double hue = (double) (hash >> 8) * GOLDEN_ANGLE;
    return new Oklch(lightness, 0.14, hue).fitToGamut().clip();
  }

  private static Rgba sample(List<Rgba> stops, double position) {
    int index = Math.min((int) position, stops.size() - 2);
    Rgba from = stops.get(index);
    Rgba to = stops.get(index + 1);
    double amount = position - index;
    double alpha = from.alpha() + (to.alpha() - from.alpha()) * amount;
    return from.toOklch().blend(to.toOklch(), amount).toRgba().withAlpha(alpha / 255);
  }
}
