package dev.hueproof.processor.studio.server;

import dev.hueproof.annotation.Format;
import dev.hueproof.format.FormatException;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.export.Exports;
import dev.hueproof.processor.export.Formats;
import dev.hueproof.processor.export.OutputFile;
import dev.hueproof.processor.fix.SolvedDraft;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The files that a compile would write, in any format. */
final class Downloads {
  private static final String CSS = "CSS";
  private static final String JSON = "JSON";
  private static final LocalDateTime ZIP_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

  private Downloads() {}

  static List<String> ids() {
    return Stream.concat(Stream.of(CSS, JSON), Arrays.stream(Format.values()).map(Format::name))
        .toList();
  }

  static List<OutputFile> files(String id, SolvedDraft solution) {
    if (!ids().contains(id)) {
      throw new HttpException(404, "There is no format " + id + ".");
    }
    if (!solution.failures().isEmpty()) {
      throw new HttpException(409, "Nothing is written for a theme with problems. Fix them first.");
    }
    ThemeSource source = solution.source();
    if (id.equals(CSS) || id.equals(JSON)) {
      // A source without @Export gives only the files that every theme gets.
      ThemeSource plain = new ThemeSource(source.typeName(), "", List.of(), List.of());
      return Exports.write(plain, solution.theme(), problem -> {}).stream()
          .filter(file -> file.path().contains(".css") == id.equals(CSS))
          .toList();
    }
    try {
      return Formats.write(Format.valueOf(id), source, solution.theme());
    } catch (FormatException e) {
      throw new HttpException(409, "For " + id + ", " + e.getMessage());
    }
  }

  static byte[] zip(List<OutputFile> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, StandardCharsets.UTF_8)) {
      for (OutputFile file : files) {
        ZipEntry entry = new ZipEntry(file.path());
        entry.setTimeLocal(ZIP_TIME);
        zip.putNextEntry(entry);
        zip.write(file.text().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
