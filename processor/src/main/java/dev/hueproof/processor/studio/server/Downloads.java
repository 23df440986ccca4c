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

  /** Every format, with the reason for each that this theme cannot give. */
  static List<FormatOffer> offers(SolvedDraft solution) {
    requireSound(solution);
    Stream<FormatOffer> always =
        Stream.of(
            new FormatOffer(CSS, "CSS", FormatOffer.WEB, ""),
            new FormatOffer(JSON, "DTCG tokens and proof (JSON)", FormatOffer.DESIGN, ""));
    return Stream.concat(always, Arrays.stream(Format.values()).map(each -> offer(each, solution)))
        .toList();
  }

  private static FormatOffer offer(Format format, SolvedDraft solution) {
    try {
      Formats.write(format, solution.source(), solution.theme());
      return FormatOffer.of(format);
    } catch (FormatException e) {
      return FormatOffer.of(format).refusedFor(e.fault());
    }
  }

  private static void requireSound(SolvedDraft solution) {
    if (!solution.failures().isEmpty()) {
      throw new HttpException(409, "Nothing is written for a theme with problems. Fix them first.");
    }
  }

  static List<OutputFile> files(String id, SolvedDraft solution) {
    requireSound(solution);
    ThemeSource source = solution.source();
    if (id.equals(CSS) || id.equals(JSON)) {
      // A source without @Export gives only the files that every theme gets.
      ThemeSource plain = new ThemeSource(source.typeName(), "", List.of(), List.of());
      return Exports.write(plain, solution.theme(), problem -> {}).stream()
          .filter(file -> file.path().contains(".css") == id.equals(CSS))
          .toList();
    }
    Format format =
        Arrays.stream(Format.values())
            .filter(each -> each.name().equals(id))
            .findFirst()
            .orElseThrow(() -> new HttpException(404, "There is no format " + id + "."));
    try {
      return Formats.write(format, source, solution.theme());
    } catch (FormatException e) {
      throw new HttpException(409, "For " + FormatOffer.of(format).name() + ", " + e.getMessage());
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
