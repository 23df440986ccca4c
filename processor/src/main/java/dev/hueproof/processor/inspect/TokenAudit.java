package dev.hueproof.processor.inspect;

import dev.hueproof.color.Rgba;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.ImportedTokens;
import dev.hueproof.processor.imports.TokenSurvey;
import dev.hueproof.text.Quotes;
import dev.hueproof.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks the pairs that the names in a stylesheet or a token file imply. */
public final class TokenAudit {
  /** Two tokens, by their names in kebab-case. */
  public record NamedPair(String foreground, String background) {}

  /** A pair in a mode, with the place of its foreground. */
  public record CheckedPair(String mode, NamedPair names, String place, PairVerdict verdict) {}

  /** A foreground that was not checked, and why. */
  public record Unpaired(String name, String place, String reason) {}

  /**
   * All that was found.
   *
   * @param pairs after the first mode, only those whose colours differ from it
   * @param others the colours that are in no pair, and are not named as foregrounds
   */
  public record AuditFindings(
      List<String> modes, List<CheckedPair> pairs, List<Unpaired> unpaired, List<String> others) {}

  private final Criterion criterion;
  private final List<CheckedPair> checked = new ArrayList<>();
  private final Map<NamedPair, List<Rgba>> inFirstMode = new HashMap<>();
  private final Set<Unpaired> unpaired = new LinkedHashSet<>();
  private final Set<String> paired = new HashSet<>();

  private TokenAudit(Criterion criterion) {
    this.criterion = criterion;
  }

  /**
   * Audits each mode of a file.
   *
   * @param stated pairs to check beside those that the names imply
   * @throws BadFileException if the file cannot be read, or lacks a stated name
   */
  public static AuditFindings run(TextFile file, List<NamedPair> stated, Criterion criterion) {
    Set<String> statedNames = new LinkedHashSet<>();
    stated.forEach(pair -> statedNames.addAll(List.of(pair.foreground, pair.background)));
    TokenSurvey survey =
        TokenSurvey.of(
            file, name -> PairingByName.isForeground(name) || statedNames.contains(name));
    Map<String, ModeColors> modes = new LinkedHashMap<>();
    survey.modes().forEach((mode, tokens) -> modes.put(mode, new ModeColors(mode, tokens)));
    Set<String> names = new LinkedHashSet<>();
    modes.values().forEach(colors -> names.addAll(colors.names()));
    for (String name : statedNames) {
      if (!names.contains(name)) {
        throw new BadFileException(
            file.path()
                + " has no colour "
                + Quotes.quote(name)
                + "."
                + (names.isEmpty() ? "" : Spelling.hint(name, names)));
      }
    }

    TokenAudit audit = new TokenAudit(criterion);
    String first = modes.keySet().iterator().next();
    modes.forEach((mode, colors) -> audit.checkMode(mode, mode.equals(first), colors, stated));
    Set<String> strays =
        survey.strays().stream().map(ImportedTokens.Skipped::name).collect(Collectors.toSet());
    modes.values().forEach(colors -> audit.noteOrphans(colors, strays));
    survey.strays().stream()
        .filter(
            stray ->
                PairingByName.isForeground(stray.name()) || audit.paired.contains(stray.name()))
        .forEach(
            stray -> audit.unpaired.add(new Unpaired(stray.name(), stray.place(), stray.reason())));
    List<String> others =
        names.stream()
            .filter(name -> !PairingByName.isForeground(name) && !audit.paired.contains(name))
            .filter(
                name ->
                    modes.values().stream()
                        .anyMatch(colors -> isOwnColor(name, colors, audit.paired)))
            .toList();
    return new AuditFindings(
        List.copyOf(modes.keySet()),
        List.copyOf(audit.checked),
        List.copyOf(audit.unpaired),
        others);
  }

  /** Whether the token is a colour, and not merely an alias of a colour in a pair. */
  private static boolean isOwnColor(String name, ModeColors colors, Set<String> paired) {
    return colors.color(name).isPresent() && !paired.contains(colors.alias(name));
  }

  private void checkMode(String mode, boolean first, ModeColors colors, List<NamedPair> stated) {
    Set<NamedPair> pairs = new LinkedHashSet<>();
    for (String name : colors.names()) {
      PairingByName.backgrounds(name).stream()
          .filter(background -> !PairingByName.isDisabled(name) && colors.has(background))
          .findFirst()
          .ifPresent(background -> pairs.add(new NamedPair(name, background)));
    }
    stated.stream()
        .filter(pair -> colors.has(pair.foreground) && colors.has(pair.background))
        .forEach(pairs::add);
    for (NamedPair pair : pairs) {
      paired.addAll(List.of(pair.foreground, pair.background));
      // Tailwind's @theme repeats each token as --color-x: var(--x).
      if (!pairs.contains(
          new NamedPair(colors.alias(pair.foreground), colors.alias(pair.background)))) {
        check(mode, first, colors, pair);
      }
    }
  }

  private void check(String mode, boolean first, ModeColors colors, NamedPair pair) {
    String place = colors.place(pair.foreground);
    Optional<Rgba> front = colors.color(pair.foreground);
    Optional<Rgba> given = colors.color(pair.background);
    Optional<Rgba> back = given.flatMap(colors::opaque);
    if (front.isEmpty()) {
      unpaired.add(new Unpaired(pair.foreground, place, colors.fault(pair.foreground)));
    } else if (back.isEmpty()) {
      String cause =
          given.isEmpty()
              ? " cannot be read: " + colors.fault(pair.background)
              : " is translucent, and no opaque colour named background lies behind it";
      unpaired.add(
          new Unpaired(pair.foreground, colors.place(pair.background), pair.background + cause));
    } else {
      List<Rgba> both = List.of(front.get(), back.get());
      if (first) {
        inFirstMode.put(pair, both);
      }
      if (first || !both.equals(inFirstMode.get(pair))) {
        checked.add(
            new CheckedPair(
                mode, pair, place, EngineQueries.judge(front.get(), back.get(), criterion)));
      }
    }
  }

  /** Records the foregrounds that have no background in any mode. */
  private void noteOrphans(ModeColors colors, Set<String> strays) {
    for (String name : colors.names()) {
      if (PairingByName.isForeground(name) && paired.add(name)) {
        unpaired.add(new Unpaired(name, colors.place(name), whyOrphaned(name, strays)));
      }
    }
  }

  private static String whyOrphaned(String name, Set<String> strays) {
    List<String> sought = PairingByName.backgrounds(name);
    if (PairingByName.isDisabled(name)) {
      return "WCAG exempts disabled controls";
    }
    if (sought.isEmpty()) {
      return "its name does not say what it stands on";
    }
    return sought.stream()
        .filter(strays::contains)
        .findFirst()
        .map(stray -> stray + " is set only under rules that are no mode")
        .orElse("there is no colour " + String.join(" or ", sought));
  }
}
