package dev.hueproof.processor.files;

import dev.hueproof.text.Quotes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** A file that was found under a root. Its lines end in a line feed. */
public record TextFile(ImportRoot root, String path, String text) {
  /**
   * Reads a file, if it is there.
   *
   * @param folder empty, or ends with a slash
   * @param reference relative to the folder
   */
  public static Optional<TextFile> find(ImportRoot root, String folder, String reference) {
    Optional<String> path = normalize(folder, reference);
    if (path.isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = root.open(path.get()).orElse(null)) {
      return in == null
          ? Optional.empty()
          : Optional.of(
              new TextFile(
                  root,
                  path.get(),
                  DecodedText.read(path.get(), in).text().replaceAll("\r\n?", "\n")));
    } catch (IOException | InvalidPathException e) {
      throw new BadFileException("cannot read " + path.get() + ": " + e.getMessage());
    }
  }

  /**
   * Reads the file that this one refers to.
   *
   * @param place the file and line of the reference, for the error message
   */
  public TextFile sibling(String reference, String place) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    if (normalize(folder, reference).isEmpty()) {
      throw new BadFileException(
          place
              + ": "
              + Quotes.quote(reference)
              + " is outside the import roots. A reference is a relative path; nothing is fetched.");
    }
    return find(root, folder, reference)
        .or(() -> find(root, folder, reference.replace("%20", " ")))
        .orElseThrow(
            () ->
                new BadFileException(
                    place + ": there is no file " + Quotes.quote(reference) + " beside it."));
  }

  /** Empty for a URL, an absolute path, or one that climbs out of the root. */
  private static Optional<String> normalize(String folder, String reference) {
    if (reference.contains(":") || reference.startsWith("/") || reference.startsWith("\\")) {
      return Optional.empty();
    }
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : (folder + reference).split("[/\\\\]", -1)) {
      if (segment.equals("..")) {
        if (segments.pollLast() == null) {
          return Optional.empty();
        }
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    return segments.isEmpty() ? Optional.empty() : Optional.of(String.join("/", segments));
  }
}
