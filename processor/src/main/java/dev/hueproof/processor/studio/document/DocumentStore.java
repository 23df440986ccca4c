package dev.hueproof.processor.studio.document;

import dev.hueproof.processor.fix.Draft;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The documents that drafts can refer to. Earlier saves stay, for a page that has not caught up.
 */
public final class DocumentStore {
  private static final int MOST_SAVES = 200;

  private final Map<String, Document> starters = new HashMap<>();
  private final Map<String, Document> saves = new LinkedHashMap<>();

  synchronized Document.Opened open(Document document) {
    Draft draft = document.draft();
    boolean isStarter = document.file().isEmpty();
    saves.remove(draft.document());
    (isStarter ? starters : saves).put(draft.document(), document);
    if (saves.size() > MOST_SAVES) {
      saves.remove(saves.keySet().iterator().next());
    }
    return new Document.Opened(draft, document.theme().inherited(), isStarter);
  }

  public synchronized Optional<Document> find(String id) {
    return Optional.ofNullable(saves.getOrDefault(id, starters.get(id)));
  }
}
