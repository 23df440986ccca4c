package dev.hueproof.processor.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * What one {@code @ImportTokens} read.
 *
 * @param name as the annotation gives it
 * @param packageFolder that of the interface which has the annotation
 * @param path of the file that was found, from the top of its tree
 * @param isOwn false if the annotation is inherited; the files then have no text
 * @param files that file and all that it leads to, sorted by path
 */
public record RecordedImport(
    String name,
    String packageFolder,
    ImportPlace place,
    String path,
    boolean isOwn,
    List<File> files) {

  /**
   * One file. It is taken as decoded, so its encoding and line ends make no difference.
   *
   * @param hash the SHA-256 of its text in UTF-8, or empty if it was looked for in vain
   */
  public record File(String path, String hash, String text) {
    static File read(ImportRoot root, String path) {
      try {
        return TextFile.find(root, "", path)
            .map(file -> new File(path, sha256(file.text()), file.text()))
            .orElse(new File(path, "", ""));
      } catch (BadFileException unreadable) {
        // An import that needs this file reports it.
        return new File(path, "", "");
      }
    }

    private static String sha256(String text) {
      try {
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        return HexFormat.of().formatHex(hash);
      } catch (NoSuchAlgorithmException e) {
        throw new AssertionError("every JDK has SHA-256", e);
      }
    }
  }

  /** The files as they were when an own import read them. */
  public ImportSearch.Found copy() {
    ImportRoot root =
        wanted ->
            files.stream()
                .filter(file -> file.path().equals(wanted) && !file.hash().isEmpty())
                .findFirst()
                .map(file -> new ByteArrayInputStream(file.text().getBytes(UTF_8)));
    return new ImportSearch.Found(new ImportSearch.Tree(place, "a compiled interface", root), path);
  }

  /** The file, if it is still where it was found. */
  public Optional<ImportSearch.Found> findAgain(ImportSearch search) {
    return search.trees().stream()
        .filter(tree -> tree.place() == place && TextFile.locate(tree.root(), "", path).isPresent())
        .findFirst()
        .map(tree -> new ImportSearch.Found(tree, path));
  }

  /** Whether the file is still where it was, but it or one that it leads to is different. */
  public boolean hasChanged(ImportSearch search) {
    return findAgain(search).filter(found -> !isSameAs(found)).isPresent();
  }

  /** Whether the import would read the same again. An inherited one may be out of reach. */
  boolean isFresh(ImportSearch search) {
    if (!isOwn) {
      return !hasChanged(search);
    }
    Optional<ImportSearch.Found> found = search.find(name, packageFolder);
    return found.isPresent() && isSameAs(found.get());
  }

  private boolean isSameAs(ImportSearch.Found found) {
    ImportRoot root = found.tree().root();
    return found.path().equals(path)
        && files.stream().allMatch(file -> File.read(root, file.path()).hash().equals(file.hash()));
  }
}
