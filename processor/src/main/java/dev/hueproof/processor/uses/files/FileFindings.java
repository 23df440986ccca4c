package dev.hueproof.processor.uses.files;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.Site;
import dev.hueproof.processor.uses.UseJudge;
import dev.hueproof.processor.uses.files.CheckReport.Fault;
import dev.hueproof.processor.uses.files.CheckReport.Silenced;
import dev.hueproof.processor.uses.files.CheckReport.Unjudged;
import dev.hueproof.text.CssText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Measures the pairs that the checks find, and gathers the results. */
final class FileFindings {
  /** A colour and its backgrounds, the nearest first, as they are written. */
  private record Written(Setting foreground, List<Setting> backgrounds) {}

  private record Shortfall(Setting place, Finding.UnfitUse use) {}

  private final UseJudge judge;
  private final Proof proof;
  private final Values values;
  private final Set<Written> judged = new HashSet<>();
  private final Map<Written, Shortfall> shortfalls = new LinkedHashMap<>();
  private final Set<Fault> faults = new LinkedHashSet<>();
  private final Set<Unjudged> unjudged = new LinkedHashSet<>();

  FileFindings(SolvedTheme theme, Values values) {
    this.proof = new Proof(theme);
    this.judge = new UseJudge(proof);
    this.values = values;
  }

  /**
   * Judges text in one mode.
   *
   * @param looks those of the text's element and of the elements around it, the nearest first
   * @param isOnlyLarge given the backgrounds, whether the text is large after all. It is asked only
   *     about a pair that falls short for normal text
   * @param place where a fault is to be reported
   * @param spelling writes a token's name as the file would
   */
  void judge(
      Setting color,
      List<Look> looks,
      Usage usage,
      Predicate<List<Setting>> isOnlyLarge,
      SolvedMode mode,
      Setting place,
      UnaryOperator<String> spelling) {
    Layer foreground = values.color(color.value(), mode).orElse(null);
    if (foreground == null || proof.value(foreground, mode).alpha() == 0) {
      unjudged(place, "the colour of the text is not known");
      return;
    }
    List<Setting> fills = new ArrayList<>();
    List<Layer> layers = new ArrayList<>();
    for (Look look : looks) {
      Setting fill = look.get(Setting.BACKGROUND).orElse(null);
      Layer layer = fill == null ? null : values.color(fill.value(), mode).orElse(null);
      if (hasImage(look, mode) || (fill != null && layer == null)) {
        break;
      }
      if (fill != null && layer != null && proof.value(layer, mode).alpha() > 0) {
        fills.add(fill);
        layers.add(layer);
        if (judge.canJudge(layers)) {
          Claim claim = new Claim(foreground, layers, usage);
          if (usage == Usage.TEXT
              && judge.shortfall(claim, List.of(mode), "", "", spelling).isPresent()
              && isOnlyLarge.test(fills)) {
            claim = new Claim(foreground, layers, Usage.LARGE_TEXT);
          }
          measure(new Written(color, fills), claim, mode, place, spelling);
          return;
        }
      }
      if (look.floats()) {
        break;
      }
    }
    unjudged(place, "the background is not known");
  }

  /** Whether the fault is in a rule, and so need not be reported again for each element. */
  boolean isReportedInRule(Setting color, Setting fill) {
    return shortfalls.containsKey(new Written(color, List.of(fill)));
  }

  /** Whether an element's background surely hides what is behind it. */
  boolean isOpaque(Look look, SolvedMode mode) {
    return look.get(Setting.BACKGROUND)
        .flatMap(fill -> values.color(fill.value(), mode))
        .filter(layer -> judge.canJudge(List.of(layer)))
        .isPresent();
  }

  private boolean hasImage(Look look, SolvedMode mode) {
    // The shorthand gives its whole value to this property, and a colour is no image.
    return look.get("background-image")
        .filter(image -> !image.is("none") && values.color(image.value(), mode).isEmpty())
        .isPresent();
  }

  private void measure(
      Written written,
      Claim claim,
      SolvedMode mode,
      Setting place,
      UnaryOperator<String> spelling) {
    judged.add(written);
    boolean isFixed =
        Stream.concat(Stream.of(claim.foreground()), claim.backgrounds().stream())
            .allMatch(Layer.Literal.class::isInstance);
    // Colours that follow no mode are not held to the higher level of a high-contrast mode.
    if (isFixed && mode.isHighContrastMode() && mode.ordinal() > 0) {
      return;
    }
    Setting fill = written.backgrounds().get(0);
    boolean isNear = fill.file().equals(place.file()) && fill.line() != place.line();
    String background =
        name(claim.backgrounds().get(0), fill, spelling)
            + (isNear ? " (set on line " + fill.line() + ")" : "");
    judge
        .shortfall(
            claim,
            List.of(mode),
            name(claim.foreground(), written.foreground(), spelling),
            background,
            spelling)
        .ifPresent(
            use ->
                shortfalls.merge(
                    written,
                    new Shortfall(place, use),
                    (a, b) -> b.use().ratio() < a.use().ratio() ? b : a));
  }

  private static String name(Layer layer, Setting setting, UnaryOperator<String> spelling) {
    if (layer instanceof Layer.Faded faded) {
      return spelling.apply(faded.name()) + " at " + CssText.number(faded.opacity() * 100) + "%";
    }
    return layer instanceof Layer.Token token ? spelling.apply(token.name()) : setting.value();
  }

  void unjudged(Setting place, String reason) {
    unjudged.add(new Unjudged(place.file(), place.line(), reason));
  }

  void undefined(Setting place, String message) {
    faults.add(
        new Fault(
            CheckReport.Kind.UNDEFINED, place.file(), place.line(), message, Optional.empty()));
  }

  CheckReport report(int files, Silencers silencers) {
    for (Shortfall each : shortfalls.values()) {
      faults.add(
          new Fault(
              CheckReport.Kind.CONTRAST,
              each.place().file(),
              each.place().line(),
              new Problem(Tag.USE, Site.THEME, each.use()).message(),
              Optional.of(each.use())));
    }
    List<Fault> open = new ArrayList<>();
    List<Silenced> silenced = new ArrayList<>();
    for (Fault fault :
        faults.stream()
            .sorted(Comparator.comparing(Fault::file).thenComparingInt(Fault::line))
            .toList()) {
      String reason = silencers.reasonFor(fault.file(), fault.line()).orElse(null);
      if (reason == null) {
        open.add(fault);
      } else if (reason.isEmpty()) {
        String message =
            fault.message() + " To silence this, give a reason after \"" + Silencers.MARK + ":\".";
        open.add(new Fault(fault.kind(), fault.file(), fault.line(), message, fault.pair()));
      } else {
        silenced.add(new Silenced(fault, reason));
      }
    }
    return new CheckReport(
        files,
        judged.size(),
        open,
        silenced,
        unjudged.stream()
            .sorted(Comparator.comparing(Unjudged::file).thenComparingInt(Unjudged::line))
            .toList());
  }
}
