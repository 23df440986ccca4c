package dev.hueproof.maven;

import dev.hueproof.processor.files.BuildRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/** A short text that changes when the sources, the compiler's settings or the class path do. */
final class Fingerprint {
  private Fingerprint() {}

  static String of(SourceSet set) throws IOException {
    List<String> facts = new ArrayList<>(List.of(String.valueOf(set.compiler().configuration())));
    for (Map.Entry<String, Path> source : set.sources().entrySet()) {
      Path file = source.getValue();
      facts.add(source.getKey() + " " + Files.size(file) + " " + Files.getLastModifiedTime(file));
    }
    for (Path entry : set.classPath()) {
      facts.add(digest(checksums(entry).toString()));
    }
    return digest(String.join("\n", facts));
  }

  /**
   * By content, since another module is a folder in {@code mvn compile} and a jar in {@code mvn
   * package}. A jar's index has the checksums ready.
   */
  private static Map<String, Long> checksums(Path entry) throws IOException {
    Map<String, Long> checksums = new TreeMap<>();
    if (Files.isRegularFile(entry)) {
      try (ZipFile jar = new ZipFile(entry.toFile())) {
        jar.stream()
            .filter(each -> bearsOnThemes(each.getName()))
            .forEach(each -> checksums.put(each.getName(), each.getCrc()));
      }
    }
    for (Path file : Folders.files(entry)) {
      String name = Folders.name(entry, file);
      if (bearsOnThemes(name)) {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        checksums.put(name, checksum.getValue());
      }
    }
    return checksums;
  }

  private static boolean bearsOnThemes(String name) {
    return name.endsWith(".class")
        || name.endsWith(".hueproof")
        || name.endsWith(BuildRecord.ENDING);
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
  }
}
