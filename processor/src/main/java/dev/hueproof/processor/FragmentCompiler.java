package dev.hueproof.processor;

import dev.hueproof.css.CssWriter;
import dev.hueproof.css.UtilityClasses;
import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.engine.proof.PairAdvice;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.StoredSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.export.OutputFile;
import dev.hueproof.processor.fix.Advisor;
import dev.hueproof.processor.generate.JavaSource;
import dev.hueproof.processor.generate.JavaWriter;
import dev.hueproof.processor.read.ReadFragment;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Proves one fragment inside each of its themes, and writes its stylesheets and its class.
 *
 * @param inThisRun the names of the interfaces that are being compiled, and so report their own
 *     problems
 */
record FragmentCompiler(
    ProcessingEnvironment environment, Options options, Outputs outputs, Set<String> inThisRun) {
  void compile(TypeElement type, ReadFragment fragment) {
    fragment
        .problems()
        .forEach(
            problem ->
                problem.getKey().print(environment, Diagnostic.Kind.ERROR, problem.getValue()));
    boolean sound = fragment.problems().isEmpty();
    List<OutputFile> resources = new ArrayList<>();
    List<String> themes = new ArrayList<>();
    for (ReadFragment.Use use : fragment.uses()) {
      SolvedTheme base = Engine.solve(Definer.define(use.base().source()));
      SolvedTheme changed = Engine.solve(Definer.define(use.merged().source())).namedAs(base);
      Reporter reporter = new Reporter(environment, use.merged(), options.contrastWarns());
      List<Problem> ofTheme =
          ThemeCompiler.problems(use.base(), base).stream()
              .filter(problem -> reporter.hasErrors(List.of(problem)))
              .toList();
      if (!ofTheme.isEmpty()) {
        sound = false;
        reportUnlessCompiled(use, ofTheme, reporter);
      }
      // A theme with problems of its own is mended first, so only a sound one is traced.
      List<Problem> found =
          !base.problems().isEmpty()
              ? changed.problems()
              : Advisor.improve(
                  changed.problems(),
                  changed,
                  () -> Optional.of(use.inheritance()),
                  use.merged()::isInherited,
                  options.contrastWarns());
      List<Problem> problems = problems(base, changed.withProblems(found), use.base().source());
      reporter.report(problems);
      sound &= !reporter.hasErrors(problems);
      themes.add(base.name());
      if (sound) {
        String css = CssWriter.fragment(base, changed, fragment.name(), fragment.selector());
        resources.add(
            new OutputFile(fragment.name() + "." + base.name() + ".css", css)
                .in(use.base().type().resourceFolder()));
        ThemeSource stored =
            new ThemeSource(
                fragment.type().simpleName(),
                "",
                List.of(Declaration.of(AnnotationType.FRAGMENT)),
                use.overrides());
        resources.add(
            new OutputFile(
                fragment.type().storedStem() + "." + base.name() + ".hueproof",
                StoredSource.write(stored)));
      }
    }
    List<JavaSource> sources = List.of(JavaWriter.fragment(fragment, themes));
    Optional<String> failure =
        sound
            ? outputs.writeAndRecord(type, sources, resources, List.of())
            : outputs.write(type, sources, List.of());
    failure.ifPresent(cause -> Reporter.error(environment, type, Tag.OUTPUT.mark(cause)));
  }

  /** The fragment gets no resources, so someone must say why. */
  private void reportUnlessCompiled(
      ReadFragment.Use use, List<Problem> ofTheme, Reporter reporter) {
    String theme = use.base().interfaceAt(Site.THEME).getQualifiedName().toString();
    if (!inThisRun.contains(theme)) {
      reporter.reportOfTheme(theme, ofTheme);
    }
  }

  /** The problems that the fragment adds. The theme's own are reported apart. */
  private static List<Problem> problems(SolvedTheme base, SolvedTheme changed, ThemeSource source) {
    String theme = source.typeName();
    Set<Problem> known = Set.copyOf(base.problems());
    List<Problem> problems = new ArrayList<>();
    changed.problems().stream()
        .filter(problem -> !known.contains(problem))
        .forEach(
            problem ->
                problems.add(
                    new Problem(
                        problem.tag(),
                        problem.site(),
                        new Finding.InsideTheme(theme, problem.finding()))));
    Set<String> lost = new LinkedHashSet<>(base.names());
    changed.names().forEach(lost::remove);
    if (problems.isEmpty() && source.checksUses()) {
      for (Problem pair : PairAdvice.lost(base, changed)) {
        problems.add(
            new Problem(pair.tag(), pair.site(), new Finding.InsideTheme(theme, pair.finding())));
      }
    }
    if (problems.isEmpty() && !lost.isEmpty()) {
      problems.add(
          new Problem(
              Tag.FRAGMENT,
              Site.THEME,
              "inside "
                  + theme
                  + " it leaves no value for "
                  + String.join(", ", lost)
                  + ". Keep the theme's rungs, steps and states."));
    }
    if (problems.isEmpty() && base.problems().isEmpty()) {
      UtilityClasses.brokenBy(base, changed).stream()
          .findFirst()
          .ifPresent(name -> problems.add(brokenClass(theme, name)));
    }
    return problems;
  }

  private static Problem brokenClass(String theme, String name) {
    return new Problem(
        Tag.FRAGMENT,
        Site.THEME,
        "inside "
            + theme
            + " the utility class "
            + name
            + " is no longer proven for text. Keep the usage and the parents of its text, and keep"
            + " an opaque fill opaque; or make the same change in the theme.");
  }
}
