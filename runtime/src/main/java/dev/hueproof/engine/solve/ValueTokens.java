package dev.hueproof.engine.solve;

import dev.hueproof.color.Rgba;
import dev.hueproof.define.ValueSolver;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.RecipeDefinition.Rule;
import dev.hueproof.model.definition.ValueDefinition;
import dev.hueproof.model.definition.Variations;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.model.source.Site;
import dev.hueproof.syntax.Term;
import dev.hueproof.value.Length;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
            affordable, work.theme().modes(), work.theme().variations(), colors, this::report);
  }

  /** A method whose attributes were refused has a stand-in, and one error is enough for it. */
  private void report(Problem problem) {
    if (!work.theme().unsound().contains(problem.site().method())) {
      work.report(problem);
    }
  }

  /** Solves them all. One whose name is taken is reported and left out. */
  public List<SolvedValue> solve(TokenNames names) {

    List<SolvedValue> values = new ArrayList<>();
    for (SolvedValue value : solver.all()) {
      Member member = value.member();
      if (!solver.isSound(value)) {
        work.distrust(member.site());
      }
      if (names.claim(value.name(), member)) {
        values.add(value);
      }
      if (value.hasLetterSpacing()) {
        names.claim(value.name() + SolvedValue.LETTER_SPACING, member);
      }
    }
    return List.copyOf(values);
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
        new Problem(
            Tag.REFERENCE,
            site,
            values.isEmpty()
                ? new Finding.UnknownName(
                    Sought.BREAKPOINT, reference, solver.spelling(reference, List.of()))
                : new Finding.WrongKind(Sought.BREAKPOINT, reference)));
    return "0";
  }

  /** The name of the token, of any type, that a reference means. Reports it if there is none. */
  private Optional<String> resolve(String reference, Site site) {
    Optional<String> name =
        solver.find(reference).map(SolvedValue::name).or(() -> color(reference));
    if (name.isEmpty()) {
      work.rejectReference(
          site,
          new Finding.UnknownName(
              Sought.TOKEN,
              reference,
              solver.spelling(reference, work.memberNames(member -> true))));
    }
    return name;
  }

  private Optional<String> color(String reference) {
    return Optional.ofNullable(work.token(reference)).map(token -> token.plan().name());
  }

  /** The recipe with each reference naming its token exactly. */
  public RecipeDefinition resolve(RecipeDefinition declared) {
    return new RecipeDefinition(
        declared.site(),
        declared.name(),
        declared.variants(),
        declared.slots(),
        declared.on().stream().flatMap(name -> resolve(name, declared.site()).stream()).toList(),
        declared.rules().stream().map(this::resolve).toList());
  }

  private Rule resolve(Rule rule) {
    Map<String, String> style = new LinkedHashMap<>(rule.style());
    style.replaceAll(
        (property, value) ->
            Term.REFERENCE
                .matcher(value)
                .replaceAll(
                    found -> "{" + resolve(found.group(1).strip(), rule.site()).orElse("?") + "}"));
    return new Rule(rule.site(), rule.slot(), rule.when(), style);
  }
}
