package dev.hueproof.processor.studio.document;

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
import java.util.stream.Stream;

/** A draft merged with what it inherits, and solved by the engine that the compiler uses. */
public record SolvedDraft(ThemeSource source, SolvedTheme theme, List<Problem> problems) {
  /**
   * The problems of one kind in one place, which have one cause and so take one fix.
   *
   * @param id the same from one draft to the next
   */
  public record Failure(String id, Tag tag, Site site, List<String> messages) {}

  public static SolvedDraft of(Document document, Draft draft) {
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

  /** All that would fail a compile. */
  public List<Failure> failures() {
    Map<String, List<Problem>> grouped = new LinkedHashMap<>();
    problems.stream()
        .filter(problem -> problem.tag() != Tag.SKIPPED)
        .forEach(each -> grouped.computeIfAbsent(id(each), id -> new ArrayList<>()).add(each));
    List<Failure> failures = new ArrayList<>();
    grouped.forEach(
        (id, group) ->
            failures.add(
                new Failure(
                    id,
                    group.get(0).tag(),
                    group.get(0).site(),
                    group.stream().map(Problem::message).toList())));
    return failures;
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

  private String id(Problem problem) {
    Site site = problem.site();
    String place =
        site.method().isEmpty()
            ? "@" + DraftEditor.identity(source.annotations().get(site.annotation()))
            : site.method();
    return problem.tag().id() + " " + place;
  }
}
