package dev.hueproof.processor;

import com.google.auto.service.AutoService;
import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.read.ThemeName;
import dev.hueproof.processor.read.ThemeReader;
import dev.hueproof.processor.uses.code.UsesPlugin;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Compiles {@code @Theme} interfaces.
 *
 * <ol>
 *   <li>{@link ThemeReader} merges an interface with those that it extends into a {@link
 *       ThemeSource}: its annotations as written, with no element left in them.
 *   <li>{@link Definer} checks each attribute and fills in defaults.
 *   <li>{@link Engine} solves every colour and then proves every pair.
 *   <li>{@link Reporter} puts each problem of those three steps on the annotation at fault.
 *   <li>The writers turn the {@link SolvedTheme} into text, and {@link Outputs} makes the files.
 * </ol>
 *
 * <p>A theme with errors still gets its Java classes, with stand-in values, so that the errors are
 * not buried under a missing symbol for each use of a constant. It gets no resources.
 *
 * <p>A theme that uses something which another processor has yet to generate waits for a later
 * round.
 */
@AutoService(Processor.class)
public final class HueproofProcessor extends AbstractProcessor {
  // As text, because a class literal would load the class in projects that have no theme.
  static final String FRAGMENT = "dev.hueproof.annotation.Fragment";
  static final String THEME = "dev.hueproof.annotation.Theme";
  private static final String IMPORT = "dev.hueproof.annotation.ImportTokens";
  private static final List<String> COMPILED =
      List.of(THEME, FRAGMENT, IMPORT, IMPORT + ".ImportTokensList");

  private final List<ThemeName> waiting = new ArrayList<>();
  private @Nullable ThemeCompiler compiler;

  /** Called by the compiler. */
  public HueproofProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    // Not through Options, which a project without a theme does not load.
    String contrast = environment.getOptions().get(Options.CONTRAST);
    if (contrast != null && contrast.strip().equalsIgnoreCase("warn")) {
      int compilation = System.identityHashCode(environment.getElementUtils());
      System.setProperty(UsesPlugin.WARNS + compilation, "true");
    }
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(AnnotationType.PACKAGE + "*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Options.CONTRAST, Options.IMPORT_PATH);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  // Unclaimed annotations draw a warning in every build that uses -Xlint:all.
  @SuppressWarnings("DoNotClaimAnnotations")
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Set<TypeElement> themes = new LinkedHashSet<>();
    waiting.forEach(name -> themes.add(name.find(processingEnv.getElementUtils())));
    waiting.clear();
    for (TypeElement annotation : annotations) {
      if (COMPILED.contains(annotation.getQualifiedName().toString())) {
        round.getElementsAnnotatedWith(annotation).forEach(type -> themes.add((TypeElement) type));
      }
    }
    if (!themes.isEmpty()) {
      compile(themes, round.processingOver());
    }
    if (compiler != null && round.processingOver()) {
      compiler.finish();
    }
    return true;
  }

  private void compile(Set<TypeElement> themes, boolean lastRound) {
    // Made on first use, so that a project without a theme loads none of the engine.
    compiler = compiler == null ? new ThemeCompiler(processingEnv) : compiler;
    themes.forEach(compiler::expect);
    for (TypeElement theme : themes) {
      if (!compiler.compile(theme, lastRound)) {
        waiting.add(ThemeName.of(theme, processingEnv.getElementUtils()));
      }
    }
  }
}
