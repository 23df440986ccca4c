package dev.hueproof.processor.studio.save;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftShelfTest {
  private static final UUID ID = new UUID(0, 1);

  @Test
  void showsADraftOnlyToItsSubject(@TempDir Path folder) {
    new DraftShelf(folder).put("shop", ID, "edits", 1);
    assertThat(new DraftShelf(folder).read("shop")).containsExactly("edits");
    assertThat(new DraftShelf(folder).ids("shop")).containsExactly(ID.toString());
    assertThat(new DraftShelf(folder).read("blog")).isEmpty();
  }

  @Test
  void aRequestThatWasOvertakenDoesNotBringADraftBack(@TempDir Path folder) {
    DraftShelf shelf = new DraftShelf(folder);
    shelf.drop(ID, 2);
    shelf.put("shop", ID, "edits", 1);
    assertThat(shelf.ids("shop")).isEmpty();
    shelf.put("shop", ID, "edits", 3);
    assertThat(shelf.ids("shop")).hasSize(1);
  }

  @Test
  void keepsNothingInTheWorkingFolder() {
    assertThrows(
        RefusedException.class,
        () -> new DraftShelf(Path.of("target/drafts")).put("shop", ID, "", 1));
  }
}
