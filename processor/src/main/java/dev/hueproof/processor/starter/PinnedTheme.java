package dev.hueproof.processor.starter;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.audit.AuditFindings;
import dev.hueproof.processor.audit.AuditFindings.AuditedMode;
import dev.hueproof.processor.audit.AuditFindings.CheckedPair;
import dev.hueproof.processor.audit.FoundPair;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.ImportedTokens;
import dev.hueproof.processor.imports.TokenImporter;
import dev.hueproof.processor.imports.TokenSurvey;
import dev.hueproof.processor.imports.common.ImportRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One theme to write: some modes of the files, and pairs that exist in each of them.
 *
 * @param survey the files as read in these modes alone
 * @param imported what its imports give
 */
public record PinnedTheme(
    List<AuditedMode> modes,
    TokenSurvey survey,
    List<ImportRequest> requests,
    ImportedTokens imported,
    List<Pinned> pairs) {

  private static final Pattern DEFINES =
      Pattern.compile(
          "(?i)@import|@property|\\.root\\b|(?<![\\w-])-(?!webkit-|moz-|ms-)[^\\s:;(){}]++\\s*+:");

  /**
   * Two imported tokens.
   *
   * @param page what lies behind the background, or empty if that is opaque
   */
  public record Pinned(String foreground, String background, String page, Usage usage) {}

  /**
   * The themes that prove the audit's pairs, the one with the most modes first. There are several
   * if some pairs exist only in some modes, because an imported token needs a value in every mode
   * of its theme, or if there are more modes than a theme may have.
   */
  public static List<PinnedTheme> of(AuditFindings findings) {
    Map<String, Usage> usages = new HashMap<>();
    for (CheckedPair each : findings.pairs()) {
      if (each.pair().isOfTokens()
          && (each.pair().isText() || !usages.containsKey(each.pair().key()))) {
        usages.put(each.pair().key(), each.usage());
      }
    }
    Map<List<ImportRequest>, List<AuditedMode>> stacks = new LinkedHashMap<>();
    for (AuditedMode mode : findings.modes()) {
      stacks.computeIfAbsent(mode.survey().requests(), any -> new ArrayList<>()).add(mode);
    }
    List<PinnedTheme> themes = new ArrayList<>();
    for (List<AuditedMode> stack : stacks.values()) {
      for (int from = 0; from < stack.size(); from += Limits.MODES) {
        themes.addAll(
            split(stack.subList(from, Math.min(stack.size(), from + Limits.MODES)), usages));
      }
    }
    themes.sort(Comparator.comparingInt(theme -> -theme.modes.size()));
    return themes;
  }

  /** Groups the pairs by the modes that have them, which are given by their places in the list. */
  private static List<PinnedTheme> split(List<AuditedMode> modes, Map<String, Usage> usages) {
    Map<String, FoundPair> pairs = new LinkedHashMap<>();
    Map<String, List<Integer>> having = new HashMap<>();
    for (int i = 0; i < modes.size(); i++) {
      for (FoundPair pair : modes.get(i).pairs()) {
        if (usages.containsKey(pair.key())) {
          pairs.putIfAbsent(pair.key(), pair);
          having.computeIfAbsent(pair.key(), any -> new ArrayList<>()).add(i);
        }
      }
    }
    Map<List<Integer>, PinnedTheme> themes = new LinkedHashMap<>();
    Function<List<Integer>, PinnedTheme> themeOf =
        places ->
            themes.computeIfAbsent(places, any -> empty(places.stream().map(modes::get).toList()));
    pairs.forEach(
        (key, pair) -> {
          List<Integer> places = Objects.requireNonNull(having.get(key));
          Usage usage = Objects.requireNonNull(usages.get(key));
          if (!themeOf.apply(places).add(pair, usage)) {
            places.forEach(place -> themeOf.apply(List.of(place)).add(pair, usage));
          }
        });
    return themes.values().stream().filter(theme -> !theme.pairs.isEmpty()).toList();
  }

  private static PinnedTheme empty(List<AuditedMode> modes) {
    List<String> names = modes.stream().map(AuditedMode::imported).toList();
    TokenSurvey survey = modes.get(0).survey().only(names);
    for (AuditedMode mode : modes) {
      if (names.size() < mode.survey().modes().size()
          && !mode.colorsIn(survey).equals(mode.colors())) {
        throw new BadFileException(
            "mode "
                + mode.name()
                + " needs a theme of its own, but has other colours apart from the other modes. Select it with --context.");
      }
    }
    // A stylesheet that has only rules would be warned of as an import that gives nothing.
    List<ImportRequest> requests =
        survey.requests().stream().filter(each -> !hasOnlyRules(each.file())).toList();
    return new PinnedTheme(
        modes, survey, requests, TokenImporter.read(requests, names, Set.of()), new ArrayList<>());
  }

  private static boolean hasOnlyRules(TextFile file) {
    return TokenSurvey.isStylesheet(file) && !DEFINES.matcher(file.text()).find();
  }

  /** Adds a pair, unless the modes disagree on its page or the import loses one of its tokens. */
  private boolean add(FoundPair pair, Usage usage) {
    String background = pair.back().token();
    String page = "";
    if (modes.stream()
        .anyMatch(mode -> !mode.colors().getOrDefault(background, Rgba.BLACK).isOpaque())) {
      List<String> pages =
          modes.stream()
              .map(AuditedMode::page)
              .map(side -> side == null ? "" : side.token())
              .distinct()
              .toList();
      if (pages.size() > 1) {
        return false;
      }
      page = pages.get(0);
    }
    return Stream.of(pair.front().token(), background, page)
            .allMatch(name -> name.isEmpty() || imported.places().containsKey(name))
        && pairs.add(new Pinned(pair.front().token(), background, page, usage));
  }
}
