package dev.hueproof.audit;

import dev.hueproof.annotation.Level;
import dev.hueproof.theme.AuditReport.Ignored;
import dev.hueproof.theme.ContrastAudit;
import dev.hueproof.theme.ContrastAudit.Reading;
import dev.hueproof.theme.ContrastAudit.Unknown;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Collects what one look at a screen finds, less what is to be ignored.
 *
 * @param <C> the toolkit's type of component
 */
public final class Findings<C> {
  record Exclusion<C>(Predicate<? super C> test, String reason) {}

  private final Screen<C> screen;
  private final Level level;
  private final List<Exclusion<C>> exclusions;
  private final boolean takesPictures;
  private final List<Reading> readings = new ArrayList<>();
  private final Set<Unknown> unknown = new LinkedHashSet<>();
  private final Set<Ignored> ignored = new LinkedHashSet<>();
  private final List<Picture> pictures = new ArrayList<>();
  private boolean sawDisabled;

  Findings(Screen<C> screen, Level level, List<Exclusion<C>> exclusions, boolean takesPictures) {
    this.screen = screen;
    this.level = level;
    this.exclusions = exclusions;
    this.takesPictures = takesPictures;
  }

  /** Audits a screen as it is, with nothing ignored and no picture. */
  public static <C> ContrastAudit audit(Screen<C> screen, Level level) {
    Findings<C> findings = new Findings<>(screen, level, List.of(), /* takesPictures= */ false);
    screen.inspect(findings);
    return findings.audit();
  }

  ContrastAudit audit() {
    return ContrastAudit.of(readings, List.copyOf(unknown));
  }

  /** The level whose floors apply. */
  public Level level() {
    return level;
  }

  /** Starts on a window. The places that follow are in its coordinates. */
  public void window(Supplier<Picture> camera) {
    if (takesPictures) {
      pictures.add(camera.get());
    }
  }

  /** Adds text that was measured. */
  public void read(C owner, Box place, Reading reading) {
    if (isAudited(owner)) {
      readings.add(reading);
      if (reading.actual() < reading.required()) {
        outline(place, Picture.Outline.FAILED);
      }
    }
  }

  /** Adds something that cannot be judged. */
  public void cannotJudge(C owner, Box place, String reason) {
    if (isAudited(owner) && unknown.add(new Unknown(screen.path(owner), reason))) {
      outline(place, Picture.Outline.UNKNOWN);
    }
  }

  /** Adds something that cannot be judged and has no place in a picture. */
  public void cannotJudge(C owner, String reason) {
    if (isAudited(owner)) {
      unknown.add(new Unknown(screen.path(owner), reason));
    }
  }

  /** Notes that something was exempt because it is disabled. */
  public void skipDisabled() {
    sawDisabled = true;
  }

  /** Ends the look. If it found nothing at all, that is an unknown, with its likely cause. */
  public void finish(C root) {
    if (readings.isEmpty() && unknown.isEmpty()) {
      String why = "it shows no text; is it empty, hidden or covered?";
      if (!ignored.isEmpty()) {
        why = "it shows no text but what is ignored";
      } else if (sawDisabled) {
        why = "it shows no text but what is disabled";
      }
      unknown.add(new Unknown(screen.path(root), why));
    }
  }

  Set<Ignored> ignored() {
    return ignored;
  }

  /** A picture of each window. */
  List<Picture> pictures() {
    return pictures;
  }

  private void outline(Box place, Picture.Outline outline) {
    if (!pictures.isEmpty()) {
      pictures.get(pictures.size() - 1).outline(place, outline);
    }
  }

  private boolean isAudited(C owner) {
    for (Optional<C> at = Optional.of(owner); at.isPresent(); at = screen.parent(at.get())) {
      for (Exclusion<C> exclusion : exclusions) {
        if (exclusion.test().test(at.get())) {
          ignored.add(new Ignored(screen.path(at.get()), exclusion.reason()));
          return false;
        }
      }
    }
    return true;
  }
}
