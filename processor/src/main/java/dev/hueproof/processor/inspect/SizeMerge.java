package dev.hueproof.processor.inspect;

import dev.hueproof.processor.inspect.PixelSizeCounter.PixelSize;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A proposal to write one size as a near neighbour that is used more. */
public record SizeMerge(PixelSize from, PixelSize into) {
  /** Smaller sizes are borders and offsets, where each pixel matters. */
  private static final double SMALLEST = 6;

  /** Larger sizes are layout widths, or the radius of a pill. */
  private static final double LARGEST = 600;

  /** Sizes that differ by more than an eighth are probably different on purpose. */
  private static final double MOST_CHANGE = 0.125;

  /** Proposals, smallest first. The target of a merge is never merged itself. */
  public static List<SizeMerge> propose(List<PixelSize> sizes) {
    List<PixelSize> strongestFirst =
        sizes.stream()
            .filter(size -> size.uses() > 0 && px(size) >= SMALLEST && px(size) <= LARGEST)
            .sorted(
                Comparator.comparingInt(PixelSize::uses)
                    .thenComparingInt(SizeMerge::roundness)
                    .reversed()
                    .thenComparing(PixelSize::px))
            .toList();
    List<PixelSize> kept = new ArrayList<>();
    List<SizeMerge> merges = new ArrayList<>();
    for (PixelSize size : strongestFirst) {
      // Of two that are equally near, min keeps the first, which is the stronger.
      kept.stream()
          .map(target -> new SizeMerge(size, target))
          .filter(SizeMerge::isLikelyASlip)
          .min(Comparator.comparingDouble(SizeMerge::gap))
          .ifPresentOrElse(merges::add, () -> kept.add(size));
    }
    return merges.stream().sorted(Comparator.comparing(merge -> merge.from.px())).toList();
  }

  /** The wider the gap, the more often the neighbour must be used. */
  private boolean isLikelyASlip() {
    double times = (double) into.uses() / from.uses();
    return gap() <= px(into) * MOST_CHANGE
        && (gap() <= 1
            || (gap() <= 2 && times >= 2)
            || (gap() <= 4 && times >= (from.uses() == 1 ? 2 : 5)));
  }

  private double gap() {
    return from.px().subtract(into.px()).abs().doubleValue();
  }

  private static int roundness(PixelSize size) {
    return IntStream.of(8, 4, 5, 2, 1)
        .map(step -> px(size) % step == 0 ? step : 0)
        .max()
        .orElseThrow();
  }

  private static double px(PixelSize size) {
    return size.px().doubleValue();
  }
}
