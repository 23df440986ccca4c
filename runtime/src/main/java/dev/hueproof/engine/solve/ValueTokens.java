package dev.hueproof.engine.solve;

import dev.hueproof.color.Rgba;
import dev.hueproof.define.ValueSolver;
import dev.hueproof.engine.Engine;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.engine.rule.SizeRule;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.ValueDefinition;
import dev.hueproof.model.definition.Variations;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.model.source.Site;
import dev.hueproof.syntax.Term;
import dev.hueproof.text.Names;
import dev.hueproof.value.Length;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tokens that are not colours, solved once the colours that they may refer to are known. */
public final class ValueTokens {
  private final Workspace work;
  private final ValueSolver solver;

  public ValueTokens(Workspace work) {
    this.work = work;
    List<Member> affordable = new ArrayList<>();
    for (Member member : work.theme().members()) {
      if (member instanceof ValueDefinition value) {
        affordable.add(work.isOversized() ? value.withoutValues() : value);
      }
    }
    ValueSolver.ColorLookup colors =
        new ValueSolver.ColorLookup() {
          @Override
          public Optional<String> find(String reference) {
            return color(reference);
          }

          @Override
          public Rgba evaluate(ColorExpression color, int mode, Site site) {
            return ExpressionEvaluator.evaluate(color, work.modes().get(mode), site, work);
          }
        };
    this.solver =
        new ValueSolver(
            affordable,
            work.theme().modes(),
            work.theme().variations(),
            colors,
            problem -> work.report(problem.tag(), problem.site(), problem.message()));
  }

  /** Solves and proves them all. One whose name is taken is reported and left out. */
  public List<SolvedValue> prove(List<SolvedToken> colors) {
    Map<String, Member> owners = new HashMap<>();
    if (!solver.all().isEmpty()) {
      colors.forEach(color -> owners.put(Names.constant(color.name()), color.member()));
    }
    List<SolvedValue> values = new ArrayList<>();
    for (SolvedValue value : solver.all()) {
      Member member = value.member();
      if (solver.isSound(value)) {
        SizeRule.check(value).ifPresent(fault -> work.report(Tag.SIZE, member.site(), fault));
      }
      if (claim(value.name(), member, owners)) {
        values.add(value);
      }
      if (value.hasLetterSpacing()) {
        claim(value.name() + SolvedValue.LETTER_SPACING, member, owners);
      }
    }
    return List.copyOf(values);
  }

  private boolean claim(String name, Member member, Map<String, Member> owners) {
    Member rival = owners.putIfAbsent(Names.constant(name), member);
    if (rival != null) {
      work.report(Tag.DUPLICATE, member.site(), Engine.clash(name, member, rival));
    }
    return rival == null;
  }

  /** A media query cannot hold {@code var()}, so each reference becomes its value. */
  public Variations variations() {
    List<Variations.Named> resolved = new ArrayList<>();
    for (Variations.Named each : work.theme().variations().entries()) {
      String query =
          Term.REFERENCE
              .matcher(each.query())
              .replaceAll(reference -> breakpoint(reference.group(1), each.site()));
      resolved.add(new Variations.Named(each.site(), each.name(), query));
    }
    return new Variations(List.copyOf(resolved));
  }

  private String breakpoint(String reference, Site site) {
    List<Object> values =
        solver.find(reference).stream()
            .flatMap(SolvedValue::terms)
            .map(Term::value)
            .distinct()
            .toList();
    if (values.size() == 1 && values.get(0) instanceof Length length && !length.isFluid()) {
      return length.toString();
    }
    work.report(
        Tag.REFERENCE,
        site,
        "a query can refer only to a Length that never varies, and \""
            + reference
            + "\" is none."
            + (values.isEmpty() ? solver.hint(reference, List.of()) : ""));
    return "0";
  }

  /** The name of the token, of any type, that a reference means. Reports it if there is none. */
  public Optional<String> resolve(String reference, Site site) {
    Optional<String> name =
        solver.find(reference).map(SolvedValue::name).or(() -> color(reference));
    if (name.isEmpty()) {
      work.reject(
          Tag.REFERENCE,
          site,
          "no token \""
              + reference
              + "\"."
              + solver.hint(reference, work.memberNames(member -> true)));
    }
    return name;
  }

  private Optional<String> color(String reference) {
    return Optional.ofNullable(work.swatch(reference)).map(swatch -> swatch.plan().name());
  }
}
