package dev.hueproof.processor.audit;

import dev.hueproof.processor.audit.AuditFindings.Unchecked;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.ImportRoot;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.files.UserFiles;
import dev.hueproof.text.Names;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files that an audit is given, in order and each once.
 *
 * @param root the folder to which their paths are relative, and which a reference may not leave
 * @param found the paths of those that were found in a folder, and so may hold no tokens
 * @param unread the files of a folder that are not text
 */
public record AuditInput(
    Path root, List<TextFile> files, Set<String> found, List<Unchecked> unread) {
  /** The path that stands for standard input. */
  public static final Path STANDARD_INPUT = Path.of("-");

  private static final String[] KINDS = {"css", "json", "jsonc", "json5", "tokens", "properties"};
  private static final Set<String> SKIPPED =
      Set.of("node_modules", "target", "build", "dist", "package.json", "package-lock.json");
  private static final Pattern JSON = Pattern.compile("(?s)(?:\\s|//[^\\n]*+|/\\*.*?\\*/)*+\\{");

  /**
   * Reads files, folders and standard input.
   *
   * @throws BadFileException if a file that is named cannot be read
   */
  public static AuditInput read(List<Path> paths, InputStream standardInput) {
    AuditInput input =
        new AuditInput(rootOf(paths), new ArrayList<>(), new HashSet<>(), new ArrayList<>());
    for (Path path : paths.stream().distinct().toList()) {
      if (path.equals(STANDARD_INPUT)) {
        input.addStream(standardInput);
      } else if (Files.isDirectory(path)) {
        input.addFolder(path);
      } else {
        input.addFile(path);
      }
    }
    if (input.files.isEmpty()) {
      throw new BadFileException(
          input.unread.isEmpty()
              ? "there is no .css, .json or .properties file in "
                  + (paths.size() == 1 ? paths.get(0) : "these folders")
                  + "."
              : input.unread.get(0).reason());
    }
    return input;
  }

  /** The working folder if it holds all the paths, or else the nearest folder that does. */
  private static Path rootOf(List<Path> paths) {
    Path here = Path.of("").toAbsolutePath();
    List<Path> folders =
        paths.stream()
            .filter(path -> !path.equals(STANDARD_INPUT))
            .map(path -> path.toAbsolutePath().normalize())
            .map(path -> Files.isDirectory(path) ? path : Objects.requireNonNull(path.getParent()))
            .toList();
    return folders.stream().allMatch(folder -> folder.startsWith(here)) ? here : holding(folders);
  }

  /** The nearest folder that holds all of these absolute folders. */
  public static Path holding(List<Path> folders) {
    Path common = folders.get(0);
    for (Path folder : folders) {
      while (!folder.startsWith(common)) {
        common = common.getParent();
        if (common == null) {
          throw new BadFileException("the files are on different drives. Audit them one by one.");
        }
      }
    }
    return common;
  }

  /** A relative path as an import spells it. */
  public static String spell(Path relative) {
    return relative.toString().replace(File.separatorChar, '/');
  }

  private String pathOf(Path file) {
    return spell(root.relativize(file.toAbsolutePath().normalize()));
  }

  private void addFile(Path file) {
    TextFile read;
    try (InputStream in = Files.newInputStream(file)) {
      if (!UserFiles.hasExtension(file, KINDS)) {
        throw new BadFileException(
            file
                + " is neither .css nor .json nor .properties. Compile Sass or Less to CSS first.");
      }
      read = TextFile.read(ImportRoot.of(root), pathOf(file), in);
    } catch (IOException e) {
      throw UserFiles.failure("read", file, e);
    }
    if (files.stream().noneMatch(other -> other.path().equals(read.path()))) {
      files.add(read);
    }
  }

  /** A stream has no name to tell its kind, so its text does. */
  private void addStream(InputStream in) {
    try {
      TextFile read = TextFile.read(ImportRoot.of(root), "stdin", in);
      String text = read.text();
      String other = !text.contains("{") && text.contains("=") ? "properties" : "css";
      String kind = JSON.matcher(text).lookingAt() ? "json" : other;
      files.add(new TextFile(read.root(), "stdin." + kind, text, read.guessed()));
    } catch (IOException e) {
      throw UserFiles.failure("read", STANDARD_INPUT, e);
    }
  }

  private void addFolder(Path folder) {
    List<Path> inside = new ArrayList<>();
    walk(folder, inside);
    // A dark file usually overrides a light one, and so comes after it.
    inside.sort(
        Comparator.comparing((Path file) -> ModeColors.isDark(Names.kebab(pathOf(file))))
            .thenComparing(file -> pathOf(file).replaceFirst("\\.[^/]*$", ""))
            .thenComparing(this::pathOf));
    for (Path file : inside) {
      try {
        addFile(file);
        found.add(pathOf(file));
      } catch (BadFileException e) {
        unread.add(new Unchecked("", pathOf(file), String.valueOf(e.getMessage())));
      }
    }
  }

  private static void walk(Path folder, List<Path> inside) {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        String name = String.valueOf(entry.getFileName());
        // Tokens Studio's $themes.json reads the $metadata.json beside it.
        boolean isRepeat =
            name.equals("$metadata.json") && Files.exists(entry.resolveSibling("$themes.json"));
        if (name.startsWith(".") || SKIPPED.contains(name) || isRepeat) {
          continue;
        }
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          walk(entry, inside);
        } else if (Files.isRegularFile(entry) && UserFiles.hasExtension(entry, KINDS)) {
          inside.add(entry);
        }
      }
    } catch (IOException e) {
      throw UserFiles.failure("read", folder, e);
    }
  }
}
