package dev.hueproof.processor.fix;

import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.read.Inheritance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A draft merged with what it inherits, and solved by the engine that the compiler uses. */
public record SolvedDraft(ThemeSource source, SolvedTheme theme, List<Problem> problems) {
  /**
   * All the problems that have one tag and one place. They share a cause, so one fix cures them.
   *
   * @param id stays the same from one draft to the next
   * @param place the method or the annotation, as the page names it
   */
  public record Failure(String id, String place, Tag tag, Site site, List<Problem> problems) {}

  public static SolvedDraft of(Editable document, Draft draft) {
    Inheritance.Merged merged =
        document
            .theme()
            .with(
                new ThemeSource(
                    draft.typeName(),
                    document.theme().own().description(),
                    draft.annotations(),
                    draft.methods()));
    SolvedTheme theme = Engine.solve(Definer.define(merged.source()));
    return new SolvedDraft(
        merged.source(),
        theme,
        Stream.concat(merged.problems().stream(), theme.problems().stream()).toList());
  }

  /** The problems that would fail a compile, grouped by tag and place. */
  public List<Failure> failures() {
    Map<String, List<Problem>> grouped = new LinkedHashMap<>();
    problems.stream()
        .filter(problem -> problem.tag() != Tag.SKIPPED)
        .forEach(each -> grouped.computeIfAbsent(id(each), id -> new ArrayList<>()).add(each));
    return grouped.values().stream().map(this::failure).toList();
  }

  Set<String> failureIds() {
    return failures().stream().map(Failure::id).collect(Collectors.toSet());
  }

  public Optional<MethodSource> method(String name) {
    return source.methods().stream().filter(method -> method.name().equals(name)).findFirst();
  }

  /** A method's annotations with what they inherit, or for the empty name the interface's. */
  public List<Declaration> annotationsOf(String owner) {
    return owner.isEmpty()
        ? source.annotations()
        : method(owner).map(MethodSource::annotations).orElse(List.of());
  }

  private Failure failure(List<Problem> group) {
    Problem first = group.get(0);
    return new Failure(
        id(first), place(first.site(), Annotations::label), first.tag(), first.site(), group);
  }

  private String id(Problem problem) {
    return problem.tag().id() + " " + place(problem.site(), each -> "@" + each.identity());
  }

  private String place(Site site, Function<Declaration, String> nameOfAnnotation) {
    return site.method().isEmpty()
        ? nameOfAnnotation.apply(source.annotations().get(site.annotation()))
        : site.method();
  }
}
