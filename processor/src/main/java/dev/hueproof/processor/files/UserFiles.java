package dev.hueproof.processor.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** Reads and writes the user's files, with clear errors and no file left half written. */
public final class UserFiles {
  /** One of {@link DecodedText}'s ways to read. */
  public interface Decoder {
    DecodedText read(String name, InputStream in) throws IOException;
  }

  private UserFiles() {}

  public static DecodedText read(Path file, Decoder decoder) {
    if (Files.isDirectory(file)) {
      throw new BadFileException(file + " is a folder. Name a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return decoder.read(file.toString(), in);
    } catch (IOException e) {
      throw failure("read", file, e);
    }
  }

  /** Whether the file's name ends in one of these, in any letter case. */
  public static boolean hasExtension(Path file, String... extensions) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(extensions).anyMatch(extension -> name.endsWith("." + extension));
  }

  /** Makes a new file, and refuses if its name is taken. */
  public static void create(Path file, byte[] bytes) {
    requireFree(file);
    try {
      makeFolderOf(file);
      Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw failure("write", file, e);
    }
  }

  /** Like {@link #create}, but nothing ever sees a part of the file. */
  public static void createWhole(Path file, byte[] bytes) {
    requireFree(file);
    Path draft = draftBeside(file);
    try {
      makeFolderOf(file);
      try {
        Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        try {
          // A link fails if the name was taken a moment ago, where an atomic move would overwrite.
          Files.createLink(file, draft);
        } catch (IOException | UnsupportedOperationException takenOrNoLinks) {
          Files.move(draft, file);
        }
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw failure("write", file, e);
    }
  }

  /**
   * Replaces the content atomically, so that a full disk or a crash leaves the old content.
   * Permissions and symbolic links stay, and a file that has the content already is not touched.
   */
  public static void replace(Path file, byte[] bytes) {
    replace(file, bytes, () -> {});
  }

  /** Also runs a check at the last moment, which may throw to leave the file as it is. */
  public static void replace(Path file, byte[] bytes, Runnable lastCheck) {
    if (!Files.exists(file)) {
      lastCheck.run();
      create(file, bytes);
      return;
    }
    try {
      Path real = file.toRealPath();
      if (!Files.isRegularFile(real) || !Files.isWritable(real)) {
        throw new BadFileException(
            "cannot write " + file + ": it is read-only, or not a plain file.");
      }
      if (Files.size(real) == bytes.length && Arrays.equals(Files.readAllBytes(real), bytes)) {
        return;
      }
      Path draft = draftBeside(real);
      try {
        Files.copy(real, draft, StandardCopyOption.COPY_ATTRIBUTES);
        Files.write(draft, bytes, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
        lastCheck.run();
        Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw failure("write", file, e);
    }
  }

  public static BadFileException failure(String verb, Path file, IOException e) {
    String cause;
    if (e instanceof NoSuchFileException) {
      cause = "there is no such file";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission is denied";
    } else if (e instanceof FileAlreadyExistsException taken) {
      cause = taken.getFile() + " is in the way";
    } else {
      cause =
          Objects.toString(
              e instanceof FileSystemException system ? system.getReason() : null, e.getMessage());
    }
    return new BadFileException("cannot " + verb + " " + file + ": " + cause + ".");
  }

  private static void requireFree(Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadFileException(
          file + " is there already, and was left as it is. Name another file.");
    }
  }

  private static Path draftBeside(Path file) {
    return file.resolveSibling(".hueproof-" + UUID.randomUUID());
  }

  private static void makeFolderOf(Path file) throws IOException {
    Path folder = file.getParent();
    // Asked first, because createDirectories refuses a link to a folder.
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }
}
