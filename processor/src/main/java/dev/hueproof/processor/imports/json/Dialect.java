package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.imports.common.TokenCandidate;
import java.util.List;

/** The way in which one tool arranges tokens in a file. */
interface Dialect {
  /** The token documents that the choices select, of which a later overrides an earlier. */
  List<JsonNode> sources(Choices choices);

  /** The values that no choice selects, each with the reason. */
  default List<TokenCandidate> unreachable() {
    return List.of();
  }
}
