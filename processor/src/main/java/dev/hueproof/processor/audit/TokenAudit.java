package dev.hueproof.processor.audit;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.audit.AuditFindings.AuditedMode;
import dev.hueproof.processor.audit.AuditFindings.CheckedPair;
import dev.hueproof.processor.audit.AuditFindings.Unchecked;
import dev.hueproof.processor.audit.Conventions.Role;
import dev.hueproof.processor.audit.FoundPair.Source;
import dev.hueproof.processor.audit.PairingByName.Answer;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.ImportedTokens.Skipped;
import dev.hueproof.processor.imports.TokenSurvey;
import dev.hueproof.processor.inspect.Criterion;
import dev.hueproof.text.Quotes;
import dev.hueproof.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the pairs that stylesheets and token files imply. */
public final class TokenAudit {
  /** Two tokens, by their names in kebab-case. */
  public record NamedPair(String foreground, String background) {}

  private final List<NamedPair> stated;
  private final PairJudge judge;
  private final Map<List<String>, PairingByName> pairings = new HashMap<>();
  private final IdentityHashMap<AuditedMode, ModeColors> modes = new IdentityHashMap<>();
  private final List<AuditedMode> order = new ArrayList<>();
  private final List<CheckedPair> checked = new ArrayList<>();
  private final Map<String, List<Rgba>> inFirstMode = new HashMap<>();
  private final Set<Unchecked> unpaired = new LinkedHashSet<>();
  private final Set<String> paired = new HashSet<>();

  /** The name and the place of each value that was measured. */
  private final Set<List<String>> measured = new HashSet<>();

  private TokenAudit(List<NamedPair> stated, Criterion criterion) {
    this.stated = stated;
    this.judge = new PairJudge(criterion);
  }

  /**
   * Audits each mode of the files.
   *
   * @param contexts choices, as {@code @ImportTokens} takes them
   * @param stated pairs to check beside those that the files imply
   * @throws BadFileException if a file cannot be read, or the files lack a stated name
   */
  public static AuditFindings run(
      AuditInput input, List<String> contexts, List<NamedPair> stated, Criterion criterion) {
    Set<String> statedNames = new LinkedHashSet<>();
    stated.forEach(pair -> statedNames.addAll(List.of(pair.foreground, pair.background)));
    FileStacks stacks =
        FileStacks.of(
            input,
            contexts,
            name -> PairingByName.isForeground(name) || statedNames.contains(name));
    TokenAudit audit = new TokenAudit(stated, criterion);
    stacks.stacks().forEach(stack -> audit.checkStack(stack, stacks.broughtIn()));
    Set<String> names = new LinkedHashSet<>();
    audit.order.forEach(mode -> names.addAll(audit.colors(mode).names()));
    for (String name : statedNames) {
      if (!names.contains(name)) {
        throw new BadFileException(
            (input.files().size() == 1 ? input.files().get(0).path() + " has" : "the files have")
                + " no colour "
                + Quotes.quote(name)
                + "."
                + (names.isEmpty() ? "" : Spelling.hint(name, names)));
      }
    }
    return audit.finish(stacks, names);
  }

  private ModeColors colors(AuditedMode mode) {
    return Objects.requireNonNull(modes.get(mode));
  }

  private PairingByName pairing(ModeColors colors) {
    return pairings.computeIfAbsent(colors.names(), PairingByName::new);
  }

  private void checkStack(FileStacks.Stack stack, List<TextFile> broughtIn) {
    TokenSurvey survey = stack.survey();
    Set<String> tokens = new HashSet<>();
    survey.modes().values().forEach(each -> tokens.addAll(each.places().keySet()));
    survey.modes().values().forEach(each -> each.skipped().forEach(it -> tokens.add(it.name())));
    Set<List<String>> strays =
        survey.strays().stream()
            .map(stray -> List.of(stray.name(), stray.place()))
            .collect(Collectors.toSet());
    PairingByRule rules =
        new PairingByRule(
            Stream.concat(broughtIn.stream(), survey.files().stream()).toList(),
            survey.modes().keySet(),
            (name, place) -> !tokens.contains(name) || strays.contains(List.of(name, place)));
    for (String name : survey.modes().keySet()) {
      ModeColors colors = new ModeColors(name, survey.in(name));
      Side page =
          pairing(colors).pages().stream()
              .map(colors::side)
              .filter(TokenAudit::isOpaque)
              .findFirst()
              .orElse(null);
      Map<String, FoundPair> pairs = find(colors, rules.pairs(name, colors));
      AuditedMode mode =
          new AuditedMode(
              stack.nameOf(name),
              name,
              survey,
              page,
              colors.colors(),
              pairs.values().stream().filter(pair -> obstacle(pair, page).isEmpty()).toList());
      // Crossing a choice that changes no colour, such as a size, repeats each mode.
      boolean repeats =
          (survey.files().size() > 1 || survey.isCrossed(name))
              && order.stream()
                  .anyMatch(
                      other ->
                          other.colors().equals(mode.colors())
                              && other.pairs().size() == mode.pairs().size());
      order.add(mode);
      modes.put(mode, colors);
      for (FoundPair pair : pairs.values()) {
        paired.addAll(List.of(pair.front().token(), pair.back().token()));
        if (!isAlias(pair, pairs, colors)) {
          obstacle(pair, page).ifPresent(unpaired::add);
          if (!repeats && obstacle(pair, page).isEmpty()) {
            check(mode, pair);
          }
        }
      }
    }
  }

  /** The pairs of a mode, by their keys. */
  private Map<String, FoundPair> find(ModeColors colors, List<FoundPair> byRule) {
    Map<String, FoundPair> pairs = new LinkedHashMap<>();
    for (String name : colors.names()) {
      Answer answer = pairing(colors).answer(name);
      for (String background : answer.pairedWith()) {
        FoundPair pair =
            new FoundPair(
                colors.side(name),
                colors.side(background),
                answer.role() == Role.TEXT,
                Source.NAME,
                "");
        pairs.put(pair.key(), pair);
      }
    }
    for (NamedPair names : stated) {
      if (colors.has(names.foreground) && colors.has(names.background)) {
        FoundPair pair =
            new FoundPair(
                colors.side(names.foreground),
                colors.side(names.background),
                true,
                Source.STATED,
                "");
        pairs.put(pair.key(), pair);
      }
    }
    for (FoundPair pair : byRule) {
      if (!PairingByName.isDisabled(pair.front().token())
          && !PairingByName.isDisabled(pair.back().token())) {
        pairs.merge(pair.key(), pair, (old, next) -> old.isText() || !next.isText() ? old : next);
      }
      measured.add(List.of(pair.front().name(), pair.front().place()));
      measured.add(List.of(pair.back().name(), pair.back().place()));
    }
    return pairs;
  }

  /** Tailwind's {@code @theme} repeats each token as {@code --color-x: var(--x)}. */
  private static boolean isAlias(FoundPair pair, Map<String, FoundPair> pairs, ModeColors colors) {
    FoundPair original =
        pairs.get(colors.alias(pair.front().token()) + " on " + colors.alias(pair.back().token()));
    return original != null && (original.isText() || !pair.isText());
  }

  /** Why a pair cannot be measured, if it cannot. */
  private static Optional<Unchecked> obstacle(FoundPair pair, @Nullable Side page) {
    Side front = pair.front();
    Side back = pair.back();
    if (front.color() == null) {
      return Optional.of(new Unchecked(front.name(), front.place(), front.fault()));
    }
    if (back.color() != null && (isOpaque(back) || page != null)) {
      return Optional.empty();
    }
    String cause =
        back.color() == null
            ? " cannot be read: " + back.fault()
            : " is translucent, and no opaque colour named background lies behind it";
    return Optional.of(new Unchecked(front.name(), back.place(), back.name() + cause));
  }

  private void check(AuditedMode mode, FoundPair pair) {
    Rgba front = Objects.requireNonNull(pair.front().color());
    Rgba back = Objects.requireNonNull(pair.back().color());
    List<Rgba> both = List.of(front, back.over(mode.background()));
    boolean isFirst = order.size() == 1;
    if (isFirst) {
      inFirstMode.put(pair.key(), both);
    }
    if (isFirst || !both.equals(inFirstMode.get(pair.key()))) {
      Usage usage = judge.usage(pair);
      checked.add(
          new CheckedPair(
              mode.name(), pair, usage, judge.judge(front, back, mode.background(), usage)));
    }
  }

  private static boolean isOpaque(Side side) {
    Rgba color = side.color();
    return color != null && color.isOpaque();
  }

  private AuditFindings finish(FileStacks stacks, Set<String> names) {
    List<Skipped> strays = stacks.strays();
    Set<String> strayNames = strays.stream().map(Skipped::name).collect(Collectors.toSet());
    order.forEach(mode -> noteOrphans(colors(mode), strayNames));
    for (Skipped stray : strays) {
      boolean matters = PairingByName.isForeground(stray.name()) || paired.contains(stray.name());
      if (matters && !measured.contains(List.of(stray.name(), stray.place()))) {
        unpaired.add(
            new Unchecked(
                stray.name(),
                stray.place(),
                stray.reason(),
                PairingByName.isDisabled(stray.name())));
      }
    }
    Set<Unchecked> skipped = new LinkedHashSet<>(stacks.unread());
    Set<String> others = new LinkedHashSet<>();
    Set<String> notes = new LinkedHashSet<>();
    for (AuditedMode mode : order) {
      ModeColors colors = colors(mode);
      notes.addAll(mode.survey().in(mode.imported()).notes());
      for (String name :
          names.stream().filter(it -> colors.has(it) && !paired.contains(it)).toList()) {
        Side side = colors.side(name);
        if (side.color() == null && Side.mayBeColor(name, side.fault())) {
          skipped.add(new Unchecked(name, side.place(), side.fault()));
        } else if (side.color() != null && !isAliasOfPaired(name, colors)) {
          others.add(name);
        }
      }
    }
    return new AuditFindings(
        List.copyOf(order),
        List.copyOf(checked),
        List.copyOf(unpaired),
        List.copyOf(skipped),
        List.copyOf(others),
        List.copyOf(notes));
  }

  private boolean isAliasOfPaired(String name, ModeColors colors) {
    return !colors.alias(name).isEmpty() && paired.contains(colors.alias(name));
  }

  /** Records the foregrounds that have no background in any mode. */
  private void noteOrphans(ModeColors colors, Set<String> strays) {
    for (String name : colors.names()) {
      Answer answer = pairing(colors).answer(name);
      if (answer.role() != Role.OTHER && paired.add(name)) {
        boolean isExempt = answer.role() == Role.EXEMPT;
        String reason = isExempt ? whyExempt(name) : whyOrphaned(answer.backgrounds(), strays);
        unpaired.add(new Unchecked(name, colors.side(name).place(), reason, isExempt));
      }
    }
  }

  private static String whyExempt(String name) {
    return PairingByName.isDisabled(name)
        ? "WCAG exempts disabled controls"
        : "it is not text, or is that of an inactive control";
  }

  private static String whyOrphaned(List<String> sought, Set<String> strays) {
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
