package dev.hueproof.processor.imports.css;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The order of cascade layers. A layer takes its place where it is first mentioned. */
final class LayerOrder {
  private final Map<List<String>, Integer> firstMentions = new HashMap<>();

  void mention(List<String> layer) {
    for (int length = 1; length <= layer.size(); length++) {
      firstMentions.putIfAbsent(layer.subList(0, length), firstMentions.size());
    }
  }

  /**
   * Ranks that {@link java.util.Arrays#compare(int[], int[])} orders, the weakest first. What
   * stands in a layer itself is stronger than what stands in a layer inside it.
   */
  int[] rank(List<String> layer) {
    int[] rank = new int[layer.size() + 1];
    for (int i = 0; i < layer.size(); i++) {
      rank[i] = firstMentions.getOrDefault(layer.subList(0, i + 1), 0);
    }
    rank[layer.size()] = Integer.MAX_VALUE;
    return rank;
  }
}
