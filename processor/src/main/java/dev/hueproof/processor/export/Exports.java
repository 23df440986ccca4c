package dev.hueproof.processor.export;

import dev.hueproof.css.CssWriter;
import dev.hueproof.model.SolvedTheme;
import java.util.ArrayList;
import java.util.List;

/** Lists the resources of a theme. */
public final class Exports {
  private Exports() {}

  /** The stylesheet, the DTCG files and the proof. */
  public static List<OutputFile> write(SolvedTheme theme) {
    List<OutputFile> files = new ArrayList<>();
    files.add(new OutputFile(theme.name() + ".css", CssWriter.write(theme)));
    files.addAll(DtcgWriter.write(theme));
    files.add(ProofWriter.write(theme));
    return files;
  }
}
