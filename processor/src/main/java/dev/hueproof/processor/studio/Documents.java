package dev.hueproof.processor.studio;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The documents that drafts can refer to. Undo reaches back to earlier saves of a file. */
final class Documents {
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

  synchronized Document find(String id) {
    Document document = saves.getOrDefault(id, starters.get(id));
    if (document == null) {
      throw new Refusal(
          410, "The studio no longer has this version of the theme. Reload the page.");
    }
    return document;
  }
}
