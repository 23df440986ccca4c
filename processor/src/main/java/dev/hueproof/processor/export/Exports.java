package dev.hueproof.processor.export;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hueproof.annotation.Format;
import dev.hueproof.css.CssWriter;
import dev.hueproof.format.FlatLafFormat;
import dev.hueproof.format.JavaFxFormat;
import dev.hueproof.format.MissingRolesException;
import dev.hueproof.format.ThemeWriter;
import dev.hueproof.format.VaadinFormat;
import dev.hueproof.model.Declaration;
import dev.hueproof.model.Problem;
import dev.hueproof.model.Site;
import dev.hueproof.model.SolvedTheme;
import dev.hueproof.model.Tag;
import dev.hueproof.model.ThemeSource;
import dev.hueproof.theme.ProvenTheme;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;

/** Lists the resources of a theme. */
public final class Exports {
  private Exports() {}

  /** The stylesheet, the DTCG files, the proof, and whatever {@code @Export} adds. */
  public static List<OutputFile> write(
      ThemeSource source, SolvedTheme theme, Consumer<Problem> problems) {
    List<OutputFile> files = new ArrayList<>();
    files.add(new OutputFile(theme.name() + ".css", CssWriter.write(theme)));
    if (!theme.shortNames().isEmpty()) {
      files.add(
          new OutputFile(theme.name() + ".css.map.json", Json.object(json -> names(json, theme))));
    }
    files.addAll(DtcgWriter.write(theme));
    files.add(ProofWriter.write(theme));
    for (int i = 0; i < source.annotations().size(); i++) {
      Declaration export = source.annotations().get(i);
      if (export.type().equals("Export")) {
        ProvenTheme<?> proven = ProvenTheme.of(source, theme);
        for (String format : new LinkedHashSet<>(export.values("value"))) {
          try {
            writer(Format.valueOf(format))
                .write(proven)
                .forEach((name, text) -> files.add(new OutputFile(name, text)));
          } catch (MissingRolesException e) {
            problems.accept(
                new Problem(Tag.EXPORT, new Site("", i), "for " + format + ", " + e.getMessage()));
          }
        }
      }
    }
    return files;
  }

  private static void names(JsonGenerator json, SolvedTheme theme) throws IOException {
    for (String token : theme.names()) {
      json.writeStringField(theme.cssName(token), theme.definition().cssPrefix() + token);
    }
  }

  private static ThemeWriter writer(Format format) {
    return switch (format) {
      case FLATLAF -> ThemeWriter.perMode("flatlaf.properties", FlatLafFormat::write);
      case JAVAFX -> ThemeWriter.perMode("fx.css", JavaFxFormat::modena);
      case ATLANTAFX -> ThemeWriter.perMode("atlantafx.css", JavaFxFormat::atlanta);
      case VAADIN -> new VaadinFormat();
    };
  }
}
