package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.json.TokenTree.Leaf;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A named part of a file, such as a set or a collection, that may override the parts before it.
 *
 * @param name what a message calls it
 */
record Layer(String name, List<JsonNode> documents) {
  /** The tokens, as values that are left out for this reason. */
  List<TokenCandidate> leftOut(String reason, JsonFiles files) {
    return leaves(files).stream()
        .map(leaf -> JsonTokens.leftOut(leaf.name(), files.place(leaf.holder()), reason))
        .toList();
  }

  /** The values that a later layer replaces, among the layers that pass the test. */
  static List<TokenCandidate> overridden(
      List<Layer> layers, Predicate<Layer> overrides, JsonFiles files) {
    List<TokenCandidate> lost = new ArrayList<>();
    Map<String, Map.Entry<Layer, Leaf>> winners = new HashMap<>();
    for (int i = layers.size() - 1; i >= 0 && layers.size() > 1; i--) {
      Layer layer = layers.get(i);
      List<Leaf> leaves = layer.leaves(files);
      for (Leaf leaf : leaves) {
        Map.Entry<Layer, Leaf> winner = winners.get(leaf.name());
        if (winner != null && !winner.getValue().essence().equals(leaf.essence())) {
          lost.add(
              JsonTokens.leftOut(
                  leaf.name(),
                  files.place(leaf.holder()),
                  "its value in " + layer.name + " is overridden by " + winner.getKey().name));
        }
      }
      if (overrides.test(layer)) {
        leaves.forEach(leaf -> winners.putIfAbsent(leaf.name(), Map.entry(layer, leaf)));
      }
    }
    return lost;
  }

  List<Leaf> leaves(JsonFiles files) {
    List<Leaf> leaves = new ArrayList<>();
    documents.forEach(
        document -> TokenTree.unextended(files, document).walk(leaves::add, group -> {}));
    return leaves;
  }
}
