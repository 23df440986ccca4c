package dev.hueproof.processor.studio.server;

import dev.hueproof.processor.fix.Draft;
import dev.hueproof.processor.studio.document.Document;
import dev.hueproof.processor.studio.document.WatchedFile;
import dev.hueproof.processor.studio.save.DraftShelf;
import dev.hueproof.processor.studio.save.WorkingFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;

/**
 * The routes under {@code /api/owner/}, which the server opens only to a request with the key.
 * Every route that writes, or that reads the user's drafts, is here.
 */
record OwnerApi(Api api, WorkingFile working, DraftShelf shelf) {
  /**
   * What the page asks for again and again.
   *
   * @param folder where a new theme would be saved
   * @param drafts the ids of those that are kept
   */
  private record Status(String folder, List<String> drafts) {}

  /**
   * A change to the kept drafts.
   *
   * @param keep the text of drafts, by id; only the page looks inside it
   */
  private record Shelving(long time, Map<UUID, String> keep, List<UUID> drop) {}

  Reply get(String route) throws IOException {
    return Json.reply(
        switch (route) {
          case "status" -> new Status(working.folder().toString(), shelf.ids(working.id()));
          case "drafts" -> shelf.read(working.id());
          default -> throw HttpException.noRoute();
        });
  }

  Reply post(String route, byte[] body) throws IOException {
    return Json.reply(
        switch (route.split("/", 2)[0]) {
          case "save" -> write(body, working::save);
          case "restore" -> write(body, working::restore);
          case "drafts" -> shelve(Json.parse(body, Shelving.class, "a change of drafts"));
          default -> throw HttpException.noRoute();
        });
  }

  private WatchedFile.Saved write(
      byte[] body, BiFunction<Document, Draft, WatchedFile.Saved> writer) throws IOException {
    Draft draft = Json.parse(body, Draft.class, "a draft");
    return writer.apply(api.documentOf(draft), draft);
  }

  /** Stores before it deletes, so that a failure leaves the earlier draft. */
  private List<String> shelve(Shelving change) {
    change.keep().forEach((id, text) -> shelf.put(working.id(), id, text, change.time()));
    change.drop().forEach(id -> shelf.drop(id, change.time()));
    return shelf.ids(working.id());
  }
}
