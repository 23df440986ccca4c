package dev.hueproof.processor.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What the processor read and wrote for one interface. A build tool tells from it whether the
 * output is fresh, and a child theme takes the imported files from it. docs/architecture.md has the
 * format.
 *
 * @param sources the paths of the generated sources, from the top of their folder
 * @param resources the paths of the other files in the class output, without the record's own
 */
public record BuildRecord(
    List<String> sources, List<String> resources, List<RecordedImport> imports) {
  /** A record is named like its interface's class file, with this in place of {@code .class}. */
  public static final String ENDING = ".hueproof-build";

  private static final String HEADER = "hueproof-build\t1";

  /** The record stands beside the class, because javac cannot read META-INF in a jar. */
  public static String pathOf(CharSequence binaryName) {
    return binaryName.toString().replace('.', '/') + ENDING;
  }

  /** Whether every import would find the same files again, with the same text. */
  public boolean isFresh(ImportSearch search) {
    ImportSearch inputs =
        new ImportSearch(
            search.trees().stream()
                .map(tree -> tree.place() == ImportPlace.RESOURCES ? tree.without(resources) : tree)
                .toList());
    try {
      return imports.stream().allMatch(each -> each.isFresh(inputs));
    } catch (BadFileException unreadable) {
      return false;
    }
  }

  /** The record as text. */
  public String write() {
    StringBuilder out = new StringBuilder(HEADER).append('\n');
    for (String path : sources) {
      line(out, "source", path);
    }
    for (String path : resources) {
      line(out, "resource", path);
    }
    for (RecordedImport each : imports) {
      String place = each.place().name().toLowerCase(Locale.ROOT).replace('_', '-');
      String owner = each.isOwn() ? "own" : "inherited";
      line(out, "import", each.name(), each.packageFolder(), place, each.path(), owner);
      each.files().forEach(file -> line(out, "file", file.path(), file.hash(), file.text()));
    }
    return out.append("end\n").toString();
  }

  private static void line(StringBuilder out, String keyword, String... fields) {
    out.append(keyword);
    for (String field : fields) {
      out.append('\t');
      out.append(
          field.replace("%", "%25").replace("\t", "%09").replace("\n", "%0A").replace("\r", "%0D"));
    }
    out.append('\n');
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws BadFileException if it is damaged, cut short or from a later release
   */
  public static BuildRecord read(byte[] bytes) {
    List<String> lines = new String(bytes, UTF_8).lines().toList();
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      throw new BadFileException("it is damaged, or from a later release of Hueproof");
    }
    if (!lines.get(lines.size() - 1).equals("end")) {
      throw new BadFileException("it is cut short");
    }
    BuildRecord read = new BuildRecord(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int i = 1; i < lines.size() - 1; i++) {
      try {
        read.add(fields(lines.get(i)));
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new BadFileException("its line " + (i + 1) + " is damaged");
      }
    }
    return read;
  }

  private void add(List<String> line) {
    switch (line.get(0)) {
      case "source" -> sources.add(insideFolder(line.get(1)));
      case "resource" -> resources.add(insideFolder(line.get(1)));
      case "import" ->
          imports.add(
              new RecordedImport(
                  line.get(1),
                  line.get(2),
                  ImportPlace.valueOf(line.get(3).toUpperCase(Locale.ROOT).replace('-', '_')),
                  line.get(4),
                  line.get(5).equals("own"),
                  new ArrayList<>()));
      case "file" ->
          imports
              .get(imports.size() - 1)
              .files()
              .add(new RecordedImport.File(line.get(1), line.get(2), line.get(3)));
      default -> throw new IllegalArgumentException();
    }
  }

  /** A build tool deletes these files, so a damaged path must not lead elsewhere. */
  private static String insideFolder(String path) {
    if (TextFile.normalize("", path).isEmpty()) {
      throw new IllegalArgumentException();
    }
    return path;
  }

  private static List<String> fields(String line) {
    List<String> fields = new ArrayList<>();
    for (String field : line.split("\t", -1)) {
      fields.add(
          field.replace("%0D", "\r").replace("%0A", "\n").replace("%09", "\t").replace("%25", "%"));
    }
    return fields;
  }
}
