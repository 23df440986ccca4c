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
import dev.hueproof.processor.files.RecordedImport;
import dev.hueproof.processor.fix.Advisor;
import dev.hueproof.processor.generate.JavaSource;
import dev.hueproof.processor.generate.JavaWriter;
import dev.hueproof.processor.read.CompiledTheme;
import dev.hueproof.processor.read.FragmentReader;
import dev.hueproof.processor.read.ImportFinder;
import dev.hueproof.processor.read.Inheritance;
import dev.hueproof.processor.read.PlainParent;
import dev.hueproof.processor.read.ReadFragment;
import dev.hueproof.processor.read.ReadTheme;
import dev.hueproof.processor.read.ThemeImports;
import dev.hueproof.processor.read.ThemeName;
import dev.hueproof.processor.read.ThemeReader;
import dev.hueproof.processor.uses.stored.StoredProof;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Takes one theme from its interface to its files. */
final class ThemeCompiler {
  private final ProcessingEnvironment environment;
  private final Options options;
  private final Outputs outputs;
  private final Set<String> inThisRun = new HashSet<>();
  private @Nullable Unwritten unwritten;

  /** The resources of the last theme, which take shape while the compiler reads its classes. */
  private record Unwritten(
      ThemeName theme,
      List<JavaSource> sources,
      Background<List<OutputFile>> resources,
      List<RecordedImport> imports) {}

  ThemeCompiler(ProcessingEnvironment environment) {
    this.environment = environment;
    this.options = Options.read(environment);
    this.outputs = new Outputs(environment);
  }

  /** Says that an interface will be compiled, before any fragment of it is. */
  void expect(TypeElement type) {
    inThisRun.add(type.getQualifiedName().toString());
  }

  /** Returns false if the theme should wait for a later round. */
  boolean compile(TypeElement type, boolean lastRound) {
    finish();
    try {
      if (has(type, HueproofProcessor.FRAGMENT)) {
        return compileFragment(type, lastRound);
      }
      return has(type, HueproofProcessor.THEME)
          ? compileTheme(type, lastRound)
          : compilePlainParent(type, lastRound);
    } catch (RuntimeException e) {
      reportCrash(type, e);
    }
    return true;
  }

  /** Writes the resources that are still due. Call it in the last round. */
  void finish() {
    Unwritten due = unwritten;
    unwritten = null;
    if (due != null) {
      TypeElement type = due.theme().find(environment.getElementUtils());
      try {
        outputs
            .writeResourcesAndRecord(type, due.sources(), due.resources().join(), due.imports())
            .ifPresent(cause -> Reporter.error(environment, type, Tag.OUTPUT.mark(cause)));
      } catch (RuntimeException e) {
        reportCrash(type, e);
      }
    }
  }

  /** One theme's crash must not stop the others, and a stack trace tells its author nothing. */
  private void reportCrash(TypeElement type, RuntimeException crash) {
    StackTraceElement[] trace = crash.getStackTrace();
    String message =
        "Hueproof failed on this theme with "
            + crash
            + (trace.length > 0 ? " at " + trace[0] : "")
            + ". This is a bug; please report it with the theme.";
    Reporter.error(environment, type, Tag.INTERNAL.mark(message));
  }

  private static boolean has(TypeElement type, String annotation) {
    return type.getAnnotationMirrors().stream()
        .anyMatch(mirror -> mirror.getAnnotationType().toString().equals(annotation));
  }

  private boolean compilePlainParent(TypeElement type, boolean lastRound) {
    PlainParent parent = new PlainParent(type);
    boolean ready = lastRound || !parent.isIncomplete();
    if (ready) {
      ImportFinder finder = finder();
      outputs
          .writeAndRecord(type, List.of(), List.of(), parent.imports(finder))
          .ifPresent(cause -> Reporter.error(environment, type, Tag.OUTPUT.mark(cause)));
      keepFresh(type, finder);
    }
    return ready;
  }

  private boolean compileFragment(TypeElement type, boolean lastRound) {
    ReadFragment read =
        FragmentReader.read(
            type,
            environment.getElementUtils(),
            theme ->
                CompiledTheme.read(theme, type, finder()).orElseGet(() -> read(theme, finder())));
    boolean ready = lastRound || !read.isIncomplete();
    if (ready) {
      new FragmentCompiler(environment, options, outputs, inThisRun).compile(type, read);
    }
    return ready;
  }

  private boolean compileTheme(TypeElement type, boolean lastRound) {
    ImportFinder finder = finder();
    ReadTheme read = read(type, finder);
    boolean ready = lastRound || !read.isIncomplete();
    if (ready) {
      compile(type, read, finder);
      keepFresh(type, finder);
    }
    return ready;
  }

  private ReadTheme read(TypeElement type, ImportFinder finder) {
    ReadTheme read = ThemeReader.read(type, environment);
    boolean imports =
        read.source().annotations().stream()
            .anyMatch(each -> each.is(AnnotationType.IMPORT_TOKENS));
    return imports ? ThemeImports.add(read, finder) : read;
  }

  private void compile(TypeElement type, ReadTheme read, ImportFinder finder) {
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

    boolean exports =
        read.source().annotations().stream().anyMatch(each -> each.is(AnnotationType.EXPORT));
    // A format can fail the theme, and may be the user's own code, so it is written on this thread.
    List<OutputFile> exported =
        exports && !reporter.hasErrors(problems)
            ? Exports.write(read.source(), theme, problems::add)
            : null;
    String checked = read.source().checksUses() ? StoredProof.write(theme) : "";
    List<JavaSource> sources = JavaWriter.write(theme, read.type(), checked);
    outputs
        .write(type, sources, List.of())
        .ifPresent(cause -> problems.add(new Problem(Tag.OUTPUT, Site.THEME, cause)));
    reporter.report(problems);
    if (!reporter.hasErrors(problems)) {
      Background<List<OutputFile>> resources =
          Background.start(
              () -> placed(read, exported == null ? Exports.standard(theme) : exported));
      unwritten =
          new Unwritten(
              ThemeName.of(type, environment.getElementUtils()),
              sources,
              resources,
              finder.recorded());
    }
  }

  /** The stored source, and the other files in the theme's folder. */
  private static List<OutputFile> placed(ReadTheme read, List<OutputFile> files) {
    List<OutputFile> resources = new ArrayList<>();
    resources.add(new OutputFile(read.type().storedSource(), StoredSource.write(read.source())));
    files.forEach(file -> resources.add(file.in(read.type().resourceFolder())));
    return resources;
  }

  private void keepFresh(TypeElement type, ImportFinder finder) {
    try {
      if (finder.readsOriginals()) {
        MavenStatus.compileAgainNextTime(environment.getFiler());
      }
    } catch (IOException e) {
      String message = "cannot tell Maven of the imported files: " + e;
      Reporter.error(environment, type, Tag.OUTPUT.mark(message));
    }
  }

  private ImportFinder finder() {
    return new ImportFinder(environment, options.importPath());
  }

  /** Those of reading and of solving, without the ones that follow from another. */
  static List<Problem> problems(ReadTheme read, SolvedTheme theme) {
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
