package dev.hueproof.processor.audit;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.imports.TokenSurvey;
import dev.hueproof.processor.inspect.PairVerdict;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that an audit found.
 *
 * @param pairs after the first mode, only those whose colours differ from it
 * @param unpaired the foregrounds, and the values of paired colours, that were not checked
 * @param skipped what else could not be read, and may be a colour
 * @param others the colours that are in no pair, and are not named as foregrounds
 * @param notes the choices that the import made
 */
public record AuditFindings(
    List<AuditedMode> modes,
    List<CheckedPair> pairs,
    List<Unchecked> unpaired,
    List<Unchecked> skipped,
    List<String> others,
    List<String> notes) {

  /**
   * A mode of the files.
   *
   * @param name what the report calls it
   * @param imported what the survey calls it
   * @param page what lies behind a translucent background, if the files have that
   * @param colors every colour token, by name
   * @param pairs all that can be measured in it, also those that the report leaves out as repeats
   */
  public record AuditedMode(
      String name,
      String imported,
      TokenSurvey survey,
      @Nullable Side page,
      Map<String, Rgba> colors,
      List<FoundPair> pairs) {
    /** The colours that another reading of the files gives this mode. */
    public Map<String, Rgba> colorsIn(TokenSurvey other) {
      return new ModeColors(imported, other.in(imported)).colors();
    }

    /** The page's colour. Without a page it is black or white, by the mode's name. */
    public Rgba background() {
      Rgba color = page == null ? null : page.color();
      return color != null ? color : ModeColors.isDark(imported) ? Rgba.BLACK : Rgba.WHITE;
    }
  }

  /** A pair in a mode. */
  public record CheckedPair(String mode, FoundPair pair, Usage usage, PairVerdict verdict) {}

  /**
   * Something that was not checked, and why.
   *
   * @param isExempt whether it needs no check
   */
  public record Unchecked(String name, String place, String reason, boolean isExempt) {
    Unchecked(String name, String place, String reason) {
      this(name, place, reason, false);
    }

    @Override
    public String toString() {
      return place + ": " + (name.isEmpty() ? "" : name + ": ") + reason;
    }
  }

  public List<CheckedPair> failures() {
    return pairs.stream().filter(pair -> !pair.verdict().passes()).toList();
  }

  /** What should have been checked and was not. A strict audit fails on these. */
  public List<Unchecked> gaps() {
    return Stream.concat(unpaired.stream(), skipped.stream())
        .filter(each -> !each.isExempt)
        .toList();
  }
}
