package dev.hueproof.processor.export.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.HashMap;
import java.util.Map;

/**
 * A JSON array without duplicates. Rows refer to its entries by index, which keeps the page small.
 */
final class DistinctEntries {
  private final ArrayNode entries;
  private final Map<JsonNode, Integer> indexes = new HashMap<>();

  DistinctEntries(ArrayNode entries) {
    this.entries = entries;
  }

  /** Returns the entry's index, and adds the entry first if it is new. */
  int indexOf(JsonNode entry) {
    return indexes.computeIfAbsent(entry, added -> entries.add(added).size() - 1);
  }
}
