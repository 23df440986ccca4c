package dev.hueproof.define;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.ModeDefinition;
import dev.hueproof.model.definition.ValueDefinition;
import dev.hueproof.model.definition.ValueDefinition.Alternative;
import dev.hueproof.model.definition.Variations;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.model.solved.SolvedValue.Case;
import dev.hueproof.model.source.Limits;
import dev.hueproof.model.source.Site;
import dev.hueproof.syntax.Scope;
import dev.hueproof.syntax.Term;
import dev.hueproof.syntax.ValueParser;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import dev.hueproof.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Works out the tokens that are not colours, each when it is first needed. It lives here rather
 * than in the engine because a text style decides how much contrast the content that names it
 * needs.
 */
public final class ValueSolver {
  /** The theme's colours, as far as values need them. */
  public interface ColorLookup {
    /** The name of the colour token that a reference means. */
    Optional<String> find(String reference);

    /** Reports what it cannot resolve, and gives a stand-in. */
    Rgba evaluate(ColorExpression color, int mode, Site site);
  }

  /** One token of a method. Its step is NaN unless it is part of a scale. */
  private record Entry(String name, ValueDefinition member, double step) {}

  /** What a text came to in one mode. */
  private record Reading(Alternative text, Surroundings surroundings, Term term) {}

  private final List<ModeDefinition> modes;
  private final Variations variations;
  private final ColorLookup colors;
  private final Consumer<Problem> problems;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Entry> byName = new HashMap<>();
  private final Map<String, String> kebabs = new HashMap<>();
  private final IdentityHashMap<Entry, SolvedValue> solved = new IdentityHashMap<>();
  private final List<Entry> path = new ArrayList<>();
  private final Set<String> unsound = new HashSet<>();

  /** Solves nothing yet. */
  public ValueSolver(
      List<Member> members,
      List<ModeDefinition> modes,
      Variations variations,
      ColorLookup colors,
      Consumer<Problem> problems) {
    this.modes = modes;
    this.variations = variations;
    this.colors = colors;
    this.problems = problems;
    Map<String, Entry> firsts = new HashMap<>();
    for (Member member : members) {
      if (member instanceof ValueDefinition value) {
        String name = Names.kebab(value.name());
        int first = entries.size();
        value
            .steps()
            .forEach(
                step -> entries.add(new Entry(name + "-" + step.name(), value, step.number())));
        if (value.steps().isEmpty()) {
          entries.add(new Entry(name, value, Double.NaN));
        }
        firsts.put(name, entries.get(first));
      }
    }
    byName.putAll(firsts);
    entries.forEach(entry -> byName.put(entry.name, entry));
  }

  /** Every token, in the theme's order. */
  public List<SolvedValue> all() {
    return entries.stream().map(this::solve).toList();
  }

  /** Finds a token by name. The name of a scale's method means the scale's first step. */
  public Optional<SolvedValue> find(String reference) {
    String name = kebabs.computeIfAbsent(reference, Names::kebab);
    return Optional.ofNullable(byName.get(name)).map(this::solve);
  }

  /** Whether a token has its own value, not a stand-in. */
  public boolean isSound(SolvedValue value) {
    return !unsound.contains(value.member().name());
  }

  /** What to offer in place of a reference to nothing. */
  public Spelling spelling(String reference, Collection<String> colorNames) {
    return Spelling.of(
        Names.kebab(reference),
        Stream.concat(entries.stream().map(Entry::name), colorNames.stream()).toList());
  }

  private SolvedValue solve(Entry entry) {
    SolvedValue known = solved.get(entry);
    if (known != null) {
      return known;
    }
    if (path.contains(entry)) {
      List<String> cycle =
          path.subList(path.indexOf(entry), path.size()).stream().map(Entry::name).toList();
      return fail(
          entry,
          Tag.CYCLE,
          entry.member.site(),
          String.join(" -> ", cycle)
              + " -> "
              + entry.name
              + " is a cycle. Give one of them a value that does not depend on the rest.");
    }
    if (path.size() >= Limits.REFERENCE_DEPTH) {
      return fail(
          entry,
          Tag.LIMIT,
          entry.member.site(),
          entry.name
              + " is more than "
              + Limits.REFERENCE_DEPTH
              + " references deep. Shorten the chain.");
    }
    path.add(entry);
    SolvedValue value = evaluate(entry);
    path.remove(path.size() - 1);
    solved.put(entry, value);
    return value;
  }

  private SolvedValue evaluate(Entry entry) {
    if (entry.member.alternatives().isEmpty()) {
      return standIn(entry);
    }
    Alternative current = entry.member.alternatives().get(0);
    try {
      int relevant = 0;
      for (Alternative alternative : entry.member.alternatives()) {
        current = alternative;
        boolean atDefault = (alternative.variations() & variations.defaultDensity()) != 0;
        relevant |=
            atDefault
                ? alternative.variations() | variations.densities()
                : alternative.variations();
        for (String reference : Term.references(alternative.text())) {
          Optional<SolvedValue> other = find(reference);
          if (other.isPresent() && !isSound(other.get())) {
            return standIn(entry);
          }
          relevant |= other.map(SolvedValue::variations).orElse(0);
        }
      }
      relevant &= ~variations.defaultDensity();
      if (Integer.bitCount(relevant) > Limits.VARIATIONS_OF_A_TOKEN) {
        return fail(
            entry,
            Tag.LIMIT,
            entry.member.site(),
            entry.name
                + " depends on more than "
                + Limits.VARIATIONS_OF_A_TOKEN
                + " media queries and densities. Use fewer.");
      }
      List<Case> cases = new ArrayList<>();
      for (int set : variations.subsets(relevant)) {
        List<Term> byMode = new ArrayList<>();
        List<Reading> readings = new ArrayList<>();
        for (int mode = 0; mode < modes.size(); mode++) {
          current = winner(entry.member, mode, set);
          byMode.add(term(entry, current, mode, set, readings));
        }
        if (cases.isEmpty() || !SolvedValue.under(cases, set).equals(byMode)) {
          cases.add(new Case(set, List.copyOf(byMode)));
        }
      }
      return new SolvedValue(entry.name, entry.member, List.copyOf(cases));
    } catch (UnknownTokenException e) {
      Finding unknown = new Finding.UnknownName(Sought.TOKEN, e.name, spelling(e.name, List.of()));
      return fail(entry, new Problem(Tag.REFERENCE, current.site(), unknown));
    } catch (IllegalArgumentException e) {
      ValueType type = entry.member.type();
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?<![.?])$", ".");
      return fail(
          entry,
          Tag.VALUE,
          current.site(),
          Quotes.quote(current.text())
              + " is not "
              + type.noun
              + ": "
              + reason
              + " Write it like "
              + type.example
              + ".");
    }
  }

  /** Parses a text, unless an earlier mode has done so with the same values for its references. */
  private Term term(Entry entry, Alternative text, int mode, int set, List<Reading> readings) {
    for (Reading earlier : readings) {
      if (earlier.text.equals(text) && earlier.surroundings.areTheSameIn(mode)) {
        return earlier.term;
      }
    }
    Surroundings surroundings = new Surroundings(entry, text.site(), mode, set);
    Term term = ValueParser.parse(entry.member.type(), text.text(), surroundings);
    readings.add(new Reading(text, surroundings, term));
    return term;
  }

  private Alternative winner(ValueDefinition member, int mode, int set) {
    int holding = (set & variations.densities()) == 0 ? set | variations.defaultDensity() : set;
    Alternative winner = member.alternatives().get(0);
    for (Alternative each : member.alternatives()) {
      if ((each.variations() & ~holding) == 0
          && (each.modes().isEmpty() || each.modes().contains(modes.get(mode).name()))) {
        winner = each;
      }
    }
    return winner;
  }

  private SolvedValue fail(Entry entry, Tag tag, Site site, String message) {
    return fail(entry, new Problem(tag, site, message));
  }

  /** Reports only a method's first failure, because all steps of a scale fail the same way. */
  private SolvedValue fail(Entry entry, Problem problem) {
    if (!unsound.contains(entry.member.name())) {
      problems.accept(problem);
    }
    return standIn(entry);
  }

  private SolvedValue standIn(Entry entry) {
    unsound.add(entry.member.name());
    Term example = ValueParser.parse(entry.member.type(), entry.member.type().example, Scope.NONE);
    return new SolvedValue(
        entry.name, entry.member, List.of(new Case(0, Collections.nCopies(modes.size(), example))));
  }

  /** Carries the name of a missing token out of the parser. */
  private static final class UnknownTokenException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String name;

    UnknownTokenException(String name) {
      this.name = name;
    }
  }

  /** Resolves the references in one token's text, for one mode and one set of variations. */
  private final class Surroundings implements Scope {
    private final Entry entry;
    private final Site site;
    private final int mode;
    private final int set;

    /** The tokens that the text has asked for, each with its value in every mode. */
    private final List<List<Term>> usedValues = new ArrayList<>();

    private final Map<ColorExpression, Rgba> usedColors = new LinkedHashMap<>();

    Surroundings(Entry entry, Site site, int mode, int set) {
      this.entry = entry;
      this.site = site;
      this.mode = mode;
      this.set = set;
    }

    @Override
    public Term token(String name) {
      SolvedValue other = find(name).orElse(null);
      if (other != null) {
        usedValues.add(other.under(set));
        return Term.reference(other.name(), other.under(set).get(mode).value());
      }
      String color = colors.find(name).orElseThrow(() -> new UnknownTokenException(name));
      return Term.reference(color, use(new ColorExpression.Reference(name)));
    }

    @Override
    public Term color(String text) {
      return Term.of(use(ExpressionParser.parse(text)));
    }

    private Rgba use(ColorExpression color) {
      Rgba value = colors.evaluate(color, mode, site);
      usedColors.put(color, value);
      return value;
    }

    /** Whether all that the text has asked for has the same value in another mode. */
    boolean areTheSameIn(int other) {
      for (List<Term> byMode : usedValues) {
        if (!byMode.get(other).equals(byMode.get(mode))) {
          return false;
        }
      }
      for (Map.Entry<ColorExpression, Rgba> used : usedColors.entrySet()) {
        if (!colors.evaluate(used.getKey(), other, site).equals(used.getValue())) {
          return false;
        }
      }
      return true;
    }

    @Override
    public double step() {
      return Double.isNaN(entry.step) ? Scope.NONE.step() : entry.step;
    }
  }
}
