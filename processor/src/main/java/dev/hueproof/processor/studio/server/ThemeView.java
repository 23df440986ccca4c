package dev.hueproof.processor.studio.server;

import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Harmony;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.PaletteDefinition;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.fix.Diagnosis;
import dev.hueproof.processor.fix.DraftEditor;
import dev.hueproof.processor.fix.SolvedDraft;
import dev.hueproof.syntax.ValueType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * A solved draft in the form that the page draws.
 *
 * @param source the theme with what it inherits and imports
 * @param values the tokens that are not colours, as CSS for each mode
 * @param pairs how many pairs were measured
 * @param failingPairs those that fail and are not waived
 */
record ThemeView(
    ThemeSource source,
    String name,
    List<ModeView> modes,
    List<TokenView> tokens,
    Map<String, List<String>> values,
    int pairs,
    List<FailingPair> failingPairs,
    List<FailureView> failures,
    List<String> notes,
    List<Companions> harmonies) {

  /** What themes call the palette that leads them, with the likeliest name first. */
  private static final List<String> LEADS = List.of("brand", "seed", "primary");

  record ModeView(String name, String background, boolean isDark, Level level) {}

  /**
   * A colour token.
   *
   * @param on the tokens that it is measured on
   * @param tightest for each mode, the pair with the least contrast to spare; empty if nothing is
   *     measured
   */
  record TokenView(
      String name,
      String method,
      List<String> values,
      List<String> on,
      boolean isText,
      boolean isWaived,
      List<PairView> tightest) {}

  record FailureView(String id, String place, Tag tag, Site site, List<String> messages) {}

  record PairView(String on, String behind, String reading, String needs, boolean passes) {}

  record FailingPair(int mode, String token, PairView pair) {}

  /** The colours that a harmony adds to the theme's leading palette. */
  record Companions(String harmony, String of, List<String> colors) {}

  static ThemeView of(DraftEditor edits) {
    SolvedDraft solution = edits.solution();
    SolvedTheme theme = solution.theme();
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (SolvedValue value : theme.values()) {
      values.put(
          value.name(),
          value.under(0).stream().map(term -> ValueType.source(term.value())).toList());
    }
    Stream<String> skipped =
        solution.problems().stream().filter(p -> p.tag() == Tag.SKIPPED).map(Problem::message);
    Stream<String> pruned =
        theme.pruned().stream().map(token -> token.name() + " is pruned: " + token.reason());
    return new ThemeView(
        solution.source(),
        theme.name(),
        theme.modes().stream().map(ThemeView::mode).toList(),
        theme.tokens().stream().map(ThemeView::token).toList(),
        values,
        theme.tokens().stream().mapToInt(token -> token.pairs().size()).sum(),
        failingPairs(theme),
        new Diagnosis(edits).failures().stream().map(ThemeView::failure).toList(),
        Stream.concat(skipped, pruned).toList(),
        harmonies(theme));
  }

  private static List<FailingPair> failingPairs(SolvedTheme theme) {
    return theme.tokens().stream()
        .filter(token -> token.waiver() == null)
        .flatMap(token -> token.pairs().stream())
        .filter(pair -> !pair.passes())
        .map(pair -> new FailingPair(pair.mode().ordinal(), pair.foreground(), pair(pair)))
        .toList();
  }

  private static FailureView failure(SolvedDraft.Failure failure) {
    List<String> messages = failure.problems().stream().map(Problem::message).toList();
    return new FailureView(failure.id(), failure.place(), failure.tag(), failure.site(), messages);
  }

  private static ModeView mode(SolvedMode mode) {
    return new ModeView(
        mode.modeName(), mode.modeBackground().hex(), mode.isDarkMode(), mode.definition().level());
  }

  private static TokenView token(SolvedToken token) {
    Comparator<Pair> byRoom =
        Comparator.comparing(Pair::passes)
            .thenComparingDouble(pair -> pair.ratio() / pair.required().ratio());
    Map<Integer, Pair> tightest = new TreeMap<>();
    for (Pair pair : token.pairs()) {
      tightest.merge(pair.mode().ordinal(), pair, BinaryOperator.minBy(byRoom));
    }
    return new TokenView(
        token.name(),
        token.member().name(),
        token.values().stream().map(Rgba::hex).toList(),
        token.pairs().stream().map(Pair::background).distinct().toList(),
        token.pairs().stream()
            .anyMatch(pair -> pair.usage() == Usage.TEXT || pair.usage() == Usage.LARGE_TEXT),
        token.waiver() != null,
        tightest.values().stream().map(ThemeView::pair).toList());
  }

  private static PairView pair(Pair pair) {
    boolean inLc = pair.required().lc() > 0 && pair.ratio() >= pair.required().ratio();
    return new PairView(
        pair.background(),
        pair.behind().hex(),
        inLc ? "Lc " + Contrast.format(pair.lc()) : Contrast.format(pair.ratio()),
        inLc
            ? "Lc " + Contrast.format(pair.required().lc())
            : Contrast.format(pair.required().ratio()),
        pair.passes());
  }

  private static List<Companions> harmonies(SolvedTheme theme) {
    return theme.tokens().stream()
        .filter(token -> token.member() instanceof PaletteDefinition)
        .min(
            Comparator.comparingInt(
                token -> LEADS.contains(token.name()) ? LEADS.indexOf(token.name()) : LEADS.size()))
        .stream()
        .flatMap(
            lead ->
                Arrays.stream(Harmony.values())
                    .map(
                        harmony ->
                            new Companions(
                                harmony.name().toLowerCase(Locale.ROOT),
                                lead.member().name(),
                                harmony.of(lead.values().get(0)).stream().map(Rgba::hex).toList())))
        .toList();
  }
}
