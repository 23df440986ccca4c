package dev.hueproof.processor.files;

import dev.hueproof.text.Quotes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A file that was found under a root. Its lines end in a line feed.
 *
 * @param guessed the characters that stand for bytes which were not UTF-8
 */
public record TextFile(ImportRoot root, String path, String text, String guessed) {
  /** The files that list the sets of a folder which Tokens Studio exported. */
  public static final List<String> FOLDER_INDEXES = List.of("$themes.json", "$metadata.json");

  /** A file whose text is known exactly. */
  public TextFile(ImportRoot root, String path, String text) {
    this(root, path, text, "");
  }

  /** Decodes a file. A stray byte of a Western code page does not refuse it; see {@link #doubt}. */
  public static TextFile read(ImportRoot root, String path, InputStream in) throws IOException {
    StringBuilder guessed = new StringBuilder();
    String text = DecodedText.readWestern(path, in, guessed).replaceAll("\r\n?", "\n");
    return new TextFile(root, path, text, guessed.toString());
  }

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
      return in == null ? Optional.empty() : Optional.of(read(root, path.get(), in));
    } catch (IOException | InvalidPathException e) {
      throw unreadable(path.get(), e);
    }
  }

  /** The path of the file that {@link #find} would read. */
  static Optional<String> locate(ImportRoot root, String folder, String reference) {
    return normalize(folder, reference).filter(path -> exists(root, path));
  }

  private static boolean exists(ImportRoot root, String path) {
    try (InputStream in = root.open(path).orElse(null)) {
      return in != null;
    } catch (IOException | InvalidPathException e) {
      throw unreadable(path, e);
    }
  }

  private static BadFileException unreadable(String path, Exception cause) {
    return new BadFileException("cannot read " + path + ": " + cause.getMessage());
  }

  /**
   * Reads the file that this one refers to.
   *
   * @param place the file and line of the reference, for the error message
   */
  public TextFile sibling(String reference, String place) {
    if (normalize(folder(), reference).isEmpty()) {
      throw new BadFileException(
          place
              + ": "
              + Quotes.quote(reference)
              + " is outside the import roots. A reference is a relative path; nothing is fetched.");
    }
    return beside(reference)
        .or(() -> beside(reference.replace("%20", " ")))
        .orElseThrow(
            () ->
                new BadFileException(
                    place + ": there is no file " + Quotes.quote(reference) + " beside it."));
  }

  /** Reads a file by its path from this one's folder, if it is there. */
  public Optional<TextFile> beside(String reference) {
    return find(root, folder(), reference);
  }

  /** A warning if a token's name or value has a character that was guessed. */
  public Optional<String> doubt(String place, String name, Supplier<String> value) {
    return guessed
        .chars()
        .filter(c -> name.indexOf(c) >= 0 || value.get().indexOf(c) >= 0)
        .mapToObj(
            c ->
                place
                    + ": "
                    + Quotes.excerpt(name)
                    + ": a byte that is not UTF-8 was read as "
                    + Character.toString(c)
                    + ". Save the file as UTF-8.")
        .findFirst();
  }

  private String folder() {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** Empty for a URL, an absolute path, or one that climbs out of the root. */
  static Optional<String> normalize(String folder, String reference) {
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
