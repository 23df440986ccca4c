package dev.hueproof.maven;

import dev.hueproof.processor.uses.files.CheckReport;
import dev.hueproof.processor.uses.files.FileCheck;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Checks how the project's stylesheets, HTML and FXML use the colours of its compiled themes. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.COMPILE,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class CheckMojo extends ProjectMojo {
  /** The themes, by name. By default the module's own, or else its nearest dependencies'. */
  @Parameter(property = "hueproof.themes")
  List<String> themes = new ArrayList<>();

  /** The files and folders to check. By default the main resources and src/main/webapp. */
  @Parameter(property = "hueproof.paths")
  List<File> paths = new ArrayList<>();

  /** Ant patterns for files to leave out, relative to each of those folders. */
  @Parameter(property = "hueproof.excludes")
  List<String> excludes = new ArrayList<>();

  /** Lists the places that could not be judged. */
  @Parameter(property = "hueproof.unjudged")
  boolean unjudged;

  /** Skips the check. */
  @Parameter(property = "hueproof.check.skip")
  boolean skip;

  @Override
  void run(ProjectLayout layout) throws IOException, MojoFailureException {
    if (skip) {
      getLog().info("The check is skipped.");
      return;
    }
    List<CompiledTheme> own = ownThemes(layout);
    ShippedFiles files = ShippedFiles.of(layout, paths, excludes);
    if (!FileCheck.hasWork(files.paths(), files::contains)) {
      String message = "There is no stylesheet, HTML or FXML file to check";
      if (!paths.isEmpty()) {
        throw new MojoFailureException(message + " in " + paths + ".");
      }
      getLog().info(message + ".");
      return;
    }
    List<CompiledTheme> chosen = choose(own, layout);
    if (chosen.isEmpty()) {
      getLog().info("Nothing is checked: neither this module nor a dependency has a theme.");
    }
    boolean warns = CompilerSettings.ofMain(layout).contrastWarns();
    Set<Path> imported = new Freshness(new SourceSet(layout, /* isTest= */ false)).importedFiles();
    List<CompiledTheme> failing = new ArrayList<>();
    for (CompiledTheme theme : chosen) {
      CheckReport report =
          FileCheck.run(theme.solve(), files.paths(), files::contains, imported::contains);
      log(theme, report, warns);
      if (!warns && !report.faults().isEmpty()) {
        failing.add(theme);
      }
    }
    if (!failing.isEmpty()) {
      throw new MojoFailureException(
          "The files above fail the check against "
              + ThemeNames.list(failing, CompiledTheme::name)
              + (chosen.size() > 1 && themes.isEmpty()
                  ? ". If they are meant for another theme, name it in the plugin's <themes>."
                  : "."));
    }
  }

  /** Without the processor a theme compiles as a plain interface, and nothing would be proven. */
  private static List<CompiledTheme> ownThemes(ProjectLayout layout)
      throws IOException, MojoFailureException {
    List<CompiledTheme> own = CompiledTheme.findIn(layout.classes());
    List<ThemeFile> sources = own.isEmpty() ? ThemeFile.findIn(layout) : List.of();
    if (!sources.isEmpty()) {
      throw new MojoFailureException(
          sources.get(0).file()
              + " has a theme, but its output is not in "
              + layout.classes()
              + ". Run mvn compile, with hueproof-processor in the annotationProcessorPaths of"
              + " maven-compiler-plugin 3.8.0 or later.");
    }
    return own;
  }

  private List<CompiledTheme> choose(List<CompiledTheme> own, ProjectLayout layout)
      throws IOException, MojoFailureException {
    if (themes.isEmpty()) {
      return own.isEmpty() ? ofNearestDependencies(layout) : own;
    }
    List<CompiledTheme> all = new ArrayList<>(own);
    for (Path entry : layout.classPath()) {
      all.addAll(CompiledTheme.findIn(entry));
    }
    List<CompiledTheme> named = new ArrayList<>();
    for (String name : themes) {
      named.add(ThemeNames.choose(name.strip(), all, CompiledTheme::name));
    }
    return named;
  }

  /** A theme that lies deeper is usually the parent of a nearer one, and lacks its tokens. */
  private static List<CompiledTheme> ofNearestDependencies(ProjectLayout layout)
      throws IOException {
    List<CompiledTheme> found = new ArrayList<>();
    int reached = 0;
    for (Artifact library :
        layout.libraries().stream().sorted(Comparator.comparingInt(CheckMojo::depth)).toList()) {
      if (depth(library) > reached && !found.isEmpty()) {
        break;
      }
      reached = depth(library);
      found.addAll(CompiledTheme.findIn(library.getFile().toPath()));
    }
    return found;
  }

  private static int depth(Artifact library) {
    return library.getDependencyTrail().size();
  }

  private void log(CompiledTheme theme, CheckReport report, boolean warns) {
    for (CheckReport.Fault fault : report.faults()) {
      if (warns) {
        getLog().warn(fault.toString().replaceFirst(": error: ", ": warning: "));
      } else {
        getLog().error(fault.toString());
      }
    }
    if (unjudged) {
      report.unjudged().forEach(place -> getLog().info(place.toString()));
    }
    getLog().info(theme.name() + ": " + report.summary());
  }
}
