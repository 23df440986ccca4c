package dev.hueproof.audit;

import dev.hueproof.theme.AuditReport;
import dev.hueproof.theme.ContrastAudit;
import dev.hueproof.theme.ContrastAudit.Unknown;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** The findings of each mode. */
final class Report implements AuditReport {
  private static final Unknown UNCHANGED =
      new Unknown("The window", "it looks the same in every mode; does it follow this switch?");

  private final Map<String, ContrastAudit> audits = new LinkedHashMap<>();
  private final Map<String, List<Picture>> pictures = new LinkedHashMap<>();
  private final List<Ignored> ignored;

  Report(Map<String, Findings<?>> looks) {
    looks.forEach((mode, findings) -> pictures.put(mode, findings.pictures()));
    boolean unchanged = isUnchanged(List.copyOf(pictures.values()));
    looks.forEach(
        (mode, findings) ->
            audits.put(mode, unchanged ? with(findings.audit(), UNCHANGED) : findings.audit()));
    ignored = looks.values().stream().flatMap(look -> look.ignored().stream()).distinct().toList();
  }

  /** A window that does not follow the switch would pass for every mode on the merits of one. */
  private static boolean isUnchanged(List<List<Picture>> modes) {
    return modes.size() > 1
        && modes.stream().noneMatch(List::isEmpty)
        && modes.stream().allMatch(windows -> windows.get(0).looksLike(modes.get(0).get(0)));
  }

  private static ContrastAudit with(ContrastAudit audit, Unknown another) {
    List<Unknown> unknown = new ArrayList<>(audit.unknown());
    unknown.add(another);
    return new ContrastAudit(audit.passed(), audit.failed(), unknown);
  }

  @Override
  public Map<String, ContrastAudit> audits() {
    return Collections.unmodifiableMap(audits);
  }

  @Override
  public List<Ignored> ignored() {
    return ignored;
  }

  @Override
  public AuditReport savePictures(Path folder) {
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, List<Picture>> mode : pictures.entrySet()) {
        if (!mode.getValue().isEmpty()) {
          Files.write(folder.resolve(mode.getKey() + ".png"), Picture.png(mode.getValue()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the audit's pictures to " + folder, e);
    }
    return this;
  }

  @Override
  public void assertClean() {
    require(ContrastAudit::isClean);
  }

  @Override
  public void assertNoFailures() {
    require(
        audit ->
            audit.failed().isEmpty()
                && !audit.passed().isEmpty()
                && !audit.unknown().contains(UNCHANGED));
  }

  private void require(Predicate<ContrastAudit> test) {
    if (!audits.values().stream().allMatch(test)) {
      throw new AssertionError(toString());
    }
  }

  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    audits.forEach((mode, audit) -> lines.add(mode + ": " + audit));
    ignored.forEach(entry -> lines.add("ignored " + entry));
    return lines.toString();
  }
}
