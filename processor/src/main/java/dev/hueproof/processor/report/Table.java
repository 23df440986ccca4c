package dev.hueproof.processor.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.HashMap;
import java.util.Map;

/** An array that holds each entry once, so that thousands of rows can share it by its index. */
final class Table {
  private final ArrayNode entries;
  private final Map<JsonNode, Integer> indexes = new HashMap<>();

  Table(ArrayNode entries) {
    this.entries = entries;
  }

  /** Adds the entry if it is new. */
  int indexOf(JsonNode entry) {
    return indexes.computeIfAbsent(entry, added -> entries.add(added).size() - 1);
  }
}
