package dev.hueproof.processor.uses.files;

import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Tag;
import java.util.List;
import java.util.Optional;

/**
 * What a check of files found. Each list is in the order of files and lines.
 *
 * @param judged how many pairs were measured, the failing ones included
 */
public record CheckReport(
    int files, int judged, List<Fault> faults, List<Silenced> silenced, List<Unjudged> unjudged) {

  /** The kinds of fault. */
  public enum Kind {
    CONTRAST("contrast", "Text has too little contrast with its background."),
    UNDEFINED("undefined", "A variable or a looked-up colour is defined nowhere.");

    final String description;
    private final String id;

    Kind(String id, String description) {
      this.id = id;
      this.description = description;
    }

    public String id() {
      return id;
    }
  }

  /** Something to mend. A fault of contrast has the measured pair. */
  public record Fault(
      Kind kind, String file, int line, String message, Optional<Finding.UnfitUse> pair) {
    /** As javac prints an error, which editors and CI systems know how to link. */
    @Override
    public String toString() {
      return file + ":" + line + ": error: " + Tag.USE.mark(message);
    }
  }

  /** A fault that a comment accepts. */
  public record Silenced(Fault fault, String reason) {}

  /** A colour whose partner, or whose effect, the files do not settle. */
  public record Unjudged(String file, int line, String reason) {
    @Override
    public String toString() {
      return file + ":" + line + ": not judged: " + reason + ".";
    }
  }

  /** The counts, in one sentence. */
  public String summary() {
    return count(faults.size(), "error")
        + " in "
        + count(files, "file")
        + "; "
        + count(judged, "pair")
        + " judged, "
        + unjudged.size()
        + " not judged, "
        + silenced.size()
        + " silenced.";
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
