package dev.hueproof.theme;

import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.Requirement;
import java.math.BigDecimal;
import java.util.List;

/**
 * What an audit of a live window found. Text that could not be judged never counts as passing.
 *
 * @param passed text that meets its floor
 * @param failed text that falls short
 * @param unknown text or painting that the audit cannot judge
 */
public record ContrastAudit(List<Reading> passed, List<Reading> failed, List<Unknown> unknown) {

  /** Copies the lists. */
  public ContrastAudit {
    passed = List.copyOf(passed);
    failed = List.copyOf(failed);
    unknown = List.copyOf(unknown);
  }

  /**
   * One piece of text, measured.
   *
   * @param path the component and those around it, outermost first
   * @param background opaque, as it shows behind the text
   */
  public record Reading(
      String path, String text, Rgba foreground, Rgba background, double required) {
    /** The ratio that text of this size, in pixels, needs. */
    public static double floor(double size, boolean bold, Level level) {
      return Requirement.floor(
          Requirement.isLarge(size, bold) ? Usage.LARGE_TEXT : Usage.TEXT, level);
    }

    /** The WCAG ratio. */
    public double actual() {
      return Contrast.ratio(foreground, background);
    }

    @Override
    public String toString() {
      return path
          + ": \""
          + text
          + "\" ("
          + foreground
          + " on "
          + background
          + ") is "
          + Contrast.format(actual())
          + ":1 and needs "
          + BigDecimal.valueOf(required).stripTrailingZeros().toPlainString()
          + ":1";
    }
  }

  /** Something that the audit cannot judge, and why. */
  public record Unknown(String path, String reason) {
    @Override
    public String toString() {
      return path + ": " + reason;
    }
  }

  /** Sorts readings into those that pass and those that fail. */
  public static ContrastAudit of(List<Reading> readings, List<Unknown> unknown) {
    return new ContrastAudit(
        readings.stream().filter(reading -> reading.actual() >= reading.required()).toList(),
        readings.stream().filter(reading -> reading.actual() < reading.required()).toList(),
        unknown);
  }

  /** Whether some text was read, nothing failed and nothing was left unjudged. */
  public boolean isClean() {
    return !passed.isEmpty() && failed.isEmpty() && unknown.isEmpty();
  }

  /** A count, and a line for each failure and each unknown: a message for an assertion. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    text.append(passed.size()).append(" passed, ").append(failed.size()).append(" failed, ");
    text.append(unknown.size()).append(" unknown");
    if (passed.isEmpty() && failed.isEmpty()) {
      text.append(": no text was read");
    }
    failed.forEach(reading -> text.append("\nfailed  ").append(reading));
    unknown.forEach(entry -> text.append("\nunknown ").append(entry));
    return text.toString();
  }
}
