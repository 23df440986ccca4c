package dev.hueproof.processor;

import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.StoredSource;
import dev.hueproof.processor.export.Exports;
import dev.hueproof.processor.export.OutputFile;
import dev.hueproof.processor.fix.Advisor;
import dev.hueproof.processor.generate.JavaWriter;
import dev.hueproof.processor.read.FragmentReader;
import dev.hueproof.processor.read.ImportFinder;
import dev.hueproof.processor.read.Inheritance;
import dev.hueproof.processor.read.ReadFragment;
import dev.hueproof.processor.read.ReadTheme;
import dev.hueproof.processor.read.ThemeImports;
import dev.hueproof.processor.read.ThemeReader;
import dev.hueproof.processor.read.ThemeType;
import dev.hueproof.processor.uses.stored.StoredProof;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Takes one theme from its interface to its files. */
final class ThemeCompiler {
  private final ProcessingEnvironment environment;
  private final Options options;
  private final Outputs outputs;

  ThemeCompiler(ProcessingEnvironment environment) {
    this.environment = environment;
    this.options = Options.read(environment);
    this.outputs = new Outputs(environment.getFiler());
  }

  /** Returns false if the theme should wait for a later round. */
  boolean compile(TypeElement type, boolean lastRound) {
    boolean isFragment =
        type.getAnnotationMirrors().stream()
            .anyMatch(
                mirror -> mirror.getAnnotationType().toString().equals(HueproofProcessor.FRAGMENT));
    try {
      return isFragment ? compileFragment(type, lastRound) : compileTheme(type, lastRound);
    } catch (RuntimeException e) {
      // One theme's crash must not stop the others, and a stack trace tells its author nothing.
      StackTraceElement[] trace = e.getStackTrace();
      String message =
          "Hueproof failed on this theme with "
              + e
              + (trace.length > 0 ? " at " + trace[0] : "")
              + ". This is a bug; please report it with the theme.";
      environment
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, Tag.INTERNAL.mark(message), type);
    }
    return true;
  }

  private boolean compileFragment(TypeElement type, boolean lastRound) {
    ReadFragment read = FragmentReader.read(type, environment.getElementUtils(), this::read);
    boolean ready = lastRound || !read.isIncomplete();
    if (ready) {
      new FragmentCompiler(environment, options, outputs).compile(type, read);
    }
    return ready;
  }

  private boolean compileTheme(TypeElement type, boolean lastRound) {
    ReadTheme read = read(type);
    boolean ready = lastRound || !read.isIncomplete();
    if (ready) {
      compile(type, read);
    }
    return ready;
  }

  private ReadTheme read(TypeElement type) {
    ReadTheme read = ThemeReader.read(type, environment);
    boolean imports =
        read.source().annotations().stream()
            .anyMatch(each -> each.is(AnnotationType.IMPORT_TOKENS));
    return imports ? ThemeImports.add(read, finder()) : read;
  }

  private void compile(TypeElement type, ReadTheme read) {
    Reporter reporter = new Reporter(environment, read, options.contrastWarns());
    if (!read.canBeImplemented()) {
      reporter.report(read.problems());
      return;
    }
    SolvedTheme theme = Engine.solve(Definer.define(read.source()));
    List<Problem> problems =
        new ArrayList<>(
            Advisor.improve(
                problems(read, theme),
                theme,
                () -> Inheritance.of(type, finder()),
                read::isInherited,
                options.contrastWarns()));
    ThemeType target = read.type();
    List<OutputFile> resources = new ArrayList<>();
    if (!reporter.hasErrors(problems)) {
      List<OutputFile> files = Exports.write(read.source(), theme, problems::add);
      if (!reporter.hasErrors(problems)) {
        resources.add(new OutputFile(target.storedSource(), StoredSource.write(read.source())));
        files.forEach(file -> resources.add(file.in(target.resourceFolder())));
      }
    }
    String checked = read.source().checksUses() ? StoredProof.write(theme) : "";
    outputs
        .write(type, JavaWriter.write(theme, target, checked), resources)
        .ifPresent(failure -> problems.add(new Problem(Tag.OUTPUT, Site.THEME, failure)));
    reporter.report(problems);
  }

  private ImportFinder finder() {
    return new ImportFinder(environment, options.importPath());
  }

  private static List<Problem> problems(ReadTheme read, SolvedTheme theme) {
    List<Problem> problems = new ArrayList<>(read.problems());
    // An unresolved value is reported already, so the engine's problems there are dropped.
    List<Site> unresolved =
        problems.stream().filter(p -> p.tag() == Tag.REFERENCE).map(Problem::site).toList();
    // After a failed import, its unknown names are dropped too: the file may have had them.
    boolean blind = problems.stream().anyMatch(p -> p.tag() == Tag.IMPORT);
    theme.problems().stream()
        .filter(p -> !unresolved.contains(p.site()))
        .filter(p -> !blind || (p.tag() != Tag.REFERENCE && p.tag() != Tag.CYCLE))
        .forEach(problems::add);

    return problems;
  }
}
