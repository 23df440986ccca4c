package dev.hueproof.processor.export;

import dev.hueproof.css.CssWriter;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.export.common.JsonWriter;
import dev.hueproof.processor.export.dtcg.DtcgFormat;
import dev.hueproof.processor.export.report.ContrastFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Lists the resources of a theme. */
public final class Exports {
  private Exports() {}

  /** What every theme has: the stylesheet, the DTCG files and the proof. */
  public static List<OutputFile> standard(SolvedTheme theme) {
    List<OutputFile> files = new ArrayList<>();
    files.add(new OutputFile(theme.name() + ".css", CssWriter.write(theme)));
    if (!theme.shortNames().isEmpty()) {
      files.add(new OutputFile(theme.name() + ".css.map.json", shortNameMap(theme)));
    }
    DtcgFormat.write(theme).forEach((path, text) -> files.add(new OutputFile(path, text)));
    files.add(new OutputFile(theme.name() + ".contrast.json", ContrastFile.write(theme)));
    return files;
  }

  /** The standard files, and whatever {@code @Export} adds. */
  public static List<OutputFile> write(
      ThemeSource source, SolvedTheme theme, Consumer<Problem> problems) {
    List<OutputFile> files = standard(theme);
    for (int i = 0; i < source.annotations().size(); i++) {
      Declaration export = source.annotations().get(i);
      if (export.is(AnnotationType.EXPORT)) {
        Site site = new Site("", i);
        // This is a separate class so that a theme without @Export loads no format.
        new ExportRequest(
                source,
                theme,
                files,
                finding -> problems.accept(new Problem(Tag.EXPORT, site, finding)))
            .fulfil(export);
      }
    }
    return files;
  }

  private static String shortNameMap(SolvedTheme theme) {
    JsonWriter json = new JsonWriter();
    for (String token : theme.names()) {
      json.name(theme.cssName(token)).string(theme.definition().cssPrefix() + token);
    }
    return json.finish();
  }
}
