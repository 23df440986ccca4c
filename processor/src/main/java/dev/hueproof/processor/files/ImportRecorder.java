package dev.hueproof.processor.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Keeps each file that one import opens. A file is read from its tree once, so the record holds
 * what the import saw, even if the file is saved during the build.
 */
public final class ImportRecorder implements ImportRoot {
  private static final Pattern JSON_REFERENCE =
      Pattern.compile("\\$ref[\"']?\\s*:\\s*(?:\"([^\"#]+)|'([^'#]+))");

  private final String name;
  private final String packageFolder;
  private final ImportSearch.Found found;
  private final boolean isOwn;
  private final Map<String, Optional<byte[]>> opened = new HashMap<>();
  private final Deque<String> unrecorded = new ArrayDeque<>();
  private final SortedMap<String, RecordedImport.File> recorded = new TreeMap<>();

  /** See {@link RecordedImport} for the parameters. */
  public ImportRecorder(
      String name, String packageFolder, ImportSearch.Found found, boolean isOwn) {
    this.name = name;
    this.packageFolder = packageFolder;
    this.found = found;
    this.isOwn = isOwn;
  }

  /** The file that the import names. Those that it refers to are opened through this recorder. */
  public TextFile file() {
    return TextFile.find(this, "", found.path())
        .orElseThrow(() -> new BadFileException(found.path() + " was removed during the build."));
  }

  @Override
  public Optional<InputStream> open(String path) throws IOException {
    Optional<byte[]> bytes = opened.get(path);
    if (bytes == null) {
      unrecorded.add(path);
      try (InputStream in = found.tree().root().open(path).orElse(null)) {
        bytes = Optional.ofNullable(in == null ? null : in.readNBytes(DecodedText.MOST_BYTES + 1));
      }
      opened.put(path, bytes);
    }
    return bytes.map(ByteArrayInputStream::new);
  }

  /** What has been opened, and what an interface with other modes may come to open. */
  public RecordedImport finish() {
    while (!unrecorded.isEmpty()) {
      String path = unrecorded.remove();
      if (!recorded.containsKey(path)) {
        RecordedImport.File file = RecordedImport.File.read(this, path);
        recorded.put(path, isOwn ? file : new RecordedImport.File(path, file.hash(), ""));
        openReferences(new TextFile(this, path, file.text()));
      }
    }
    return new RecordedImport(
        name,
        packageFolder,
        found.tree().place(),
        found.path(),
        isOwn,
        List.copyOf(recorded.values()));
  }

  /** The JSON readers follow a {@code $ref} only if one of the theme's modes needs it. */
  private void openReferences(TextFile file) {
    for (var reference = JSON_REFERENCE.matcher(file.text()); reference.find(); ) {
      try {
        file.sibling(reference.group(reference.group(1) == null ? 2 : 1), file.path());
      } catch (BadFileException unneeded) {
        // The theme that needs this file reports it.
      }
    }
  }
}
