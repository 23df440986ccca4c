package dev.hueproof.processor.imports;

import dev.hueproof.processor.imports.common.ImportRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Remembers the last few imports. The search for a fix merges a theme hundreds of times, and few of
 * its edits change what is imported. Thread-safe.
 */
public final class ImportCache {
  private static final int KEPT = 4;

  private record Key(List<ImportRequest> requests, List<String> modes, Set<String> twinned) {}

  /** The one that was used longest ago comes first. */
  private final Map<Key, ImportedTokens> known = new LinkedHashMap<>(KEPT, 1, true);

  /** What {@link TokenImporter#read} gives. */
  public synchronized ImportedTokens read(
      List<ImportRequest> requests, List<String> modes, Set<String> twinned) {
    ImportedTokens tokens =
        known.computeIfAbsent(
            new Key(requests, modes, twinned), any -> TokenImporter.read(requests, modes, twinned));
    if (known.size() > KEPT) {
      known.remove(known.keySet().iterator().next());
    }
    return tokens;
  }
}
