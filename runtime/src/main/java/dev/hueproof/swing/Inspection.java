package dev.hueproof.swing;

import dev.hueproof.audit.Artwork;
import dev.hueproof.audit.Box;
import dev.hueproof.audit.Findings;
import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ContrastAudit.Reading;
import java.awt.Component;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** Measures the text of one window, from snapshots with and without it. */
final class Inspection {
  private final JComponent top;
  private final Component root;
  private final Findings<Component> findings;
  private final Snapshot bare;
  private final Snapshot real;
  private final Snapshot other;
  private final Set<Component> custom = new HashSet<>();

  /** All of {@code top} is painted, and what {@code root} shows is judged. */
  Inspection(JComponent top, Component root, Findings<Component> findings) {
    this.top = top;
    this.root = root;
    this.findings = findings;
    this.bare = Snapshot.of(top, Snapshot.Ink.NONE);
    this.real = Snapshot.of(top, Snapshot.Ink.REAL);
    this.other = Snapshot.of(top, Snapshot.Ink.OTHER);
  }

  void run() {
    findings.window(() -> Snapshot.picture(top));
    Components.shown(root)
        .filter(part -> !(part instanceof JComponent) && part.isShowing() && !part.isLightweight())
        .forEach(part -> findings.cannotJudge(part, place(part), "the platform paints it"));
    listDrawings();
    real.texts().stream().filter(text -> isJudged(text.spot())).forEach(this::measure);
  }

  private void listDrawings() {
    Map<Component, List<Artwork.Contour>> trim = new LinkedHashMap<>();
    Map<Component, List<Artwork.Contour>> icons = new LinkedHashMap<>();
    for (Snapshot.Drawing drawing : real.drawings()) {
      Component owner = drawing.spot().owner();
      if (isJudged(drawing.spot())) {
        switch (drawing.kind()) {
          case IMAGE -> findings.cannotJudge(owner, drawing.spot().box(), "it shows an image");
          case CUSTOM -> {
            if (custom.add(owner)) {
              findings.cannotJudge(owner, place(owner), "it has custom painting");
            }
          }
          case ICON -> contoursOf(owner, icons).addAll(drawing.contours());
          case TRIM -> contoursOf(owner, trim).addAll(drawing.contours());
        }
      }
    }
    trim.forEach((owner, contours) -> listWords(owner, Artwork.words(contours)));
    icons.forEach(
        (owner, contours) ->
            listWords(
                owner,
                Artwork.words(contours).stream()
                    .filter(word -> !Artwork.isDrawnIcon(word))
                    .toList()));
  }

  private static List<Artwork.Contour> contoursOf(
      Component owner, Map<Component, List<Artwork.Contour>> all) {
    return all.computeIfAbsent(owner, key -> new ArrayList<>());
  }

  private void listWords(Component owner, List<Box> words) {
    words.stream()
        .reduce(Box::union)
        .ifPresent(box -> findings.cannotJudge(owner, box, "it has shapes that may be letters"));
  }

  /** False for what is clipped away, inactive or outside the audit. */
  private boolean isJudged(Snapshot.Spot spot) {
    if (spot.bounds().isEmpty() || !SwingUtilities.isDescendingFrom(spot.owner(), root)) {
      return false;
    }
    if (!spot.enabled() || Components.isOnDisabledTab(spot.owner(), top, spot.bounds())) {
      findings.skipDisabled();
      return false;
    }
    return true;
  }

  private void measure(Snapshot.Text text) {
    Component owner = text.spot().owner();
    Box place = text.spot().box();
    Set<List<Rgba>> pairs = lettersOnBackgrounds(text.spot().bounds());
    if (pairs.stream().anyMatch(pair -> !pair.get(1).isOpaque())) {
      findings.cannotJudge(owner, place, "nothing opaque lies behind \"" + text.content() + "\"");
      return;
    }
    String path = Components.path(owner);
    double floor = Reading.floor(text.size(), text.bold(), findings.level());
    pairs.stream()
        .map(pair -> new Reading(path, text.content(), pair.get(0), pair.get(1), floor))
        .min(Comparator.comparingDouble(Reading::actual))
        .filter(worst -> !custom.contains(owner) || worst.actual() < floor)
        .ifPresent(worst -> findings.read(owner, place, worst));
  }

  private Set<List<Rgba>> lettersOnBackgrounds(Rectangle bounds) {
    Rectangle area = bounds.intersection(bare.pixels().getRaster().getBounds());
    Set<List<Rgba>> pairs = new LinkedHashSet<>();
    for (int y = area.y; y < area.y + area.height; y++) {
      for (int x = area.x; x < area.x + area.width; x++) {
        int behind = bare.pixels().getRGB(x, y);
        int letter = real.pixels().getRGB(x, y);
        if (letter != behind || other.pixels().getRGB(x, y) != behind) {
          pairs.add(List.of(Rgba.fromArgb(letter), Rgba.fromArgb(behind)));
        }
      }
    }
    return pairs;
  }

  private Box place(Component part) {
    return Outlines.box(SwingUtilities.convertRectangle(part, new Rectangle(part.getSize()), top));
  }
}
