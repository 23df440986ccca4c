package dev.hueproof.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Serves the studio for the project's theme, until it is stopped. */
@Mojo(
    name = "studio",
    aggregator = true,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class StudioMojo extends ToolMojo {
  /** The theme to open, by the name of its file or by its qualified name, if there are several. */
  @Parameter(property = "hueproof.theme")
  @Nullable String theme;

  /** By default any free port. */
  @Parameter(property = "hueproof.port")
  int port;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  @Nullable MavenSession session;

  private record Candidate(ProjectLayout module, ThemeFile source) {
    String name() {
      return source.name();
    }
  }

  @Override
  void run(ProjectLayout layout) throws IOException, MojoFailureException {
    MavenSession build = Objects.requireNonNull(session);
    Candidate chosen = choose(build.getProjects());
    ProjectLayout module = chosen.module();

    List<String> arguments = new ArrayList<>(List.of("--port=" + port));
    arguments.addAll(options("--class-path", classPath(module, build)));
    arguments.addAll(options("--import-path", CompilerSettings.ofMain(module).importPath()));
    arguments.add(chosen.source().file().toString());
    command(module, "studio", arguments);
  }

  private Candidate choose(List<MavenProject> modules) throws IOException, MojoFailureException {
    List<Candidate> all = new ArrayList<>();
    for (MavenProject each : modules) {
      ProjectLayout module = new ProjectLayout(each);
      ThemeFile.findIn(module).forEach(source -> all.add(new Candidate(module, source)));
    }
    if (theme != null) {
      return ThemeNames.choose(theme, all, Candidate::name);
    }
    if (all.size() != 1) {
      throw new MojoFailureException(
          all.isEmpty()
              ? "This project has no theme yet. Write one with: mvn hueproof:init"
                  + " -Dhueproof.brand=0f766e"
              : "There are several themes: "
                  + ThemeNames.list(all, Candidate::name)
                  + ". Choose one with -Dhueproof.theme=NAME.");
    }
    return all.get(0);
  }

  /**
   * Resource folders come first, so that the studio follows an imported file and not its copy.
   * Other modules are added because Maven resolves only those that this run has built.
   */
  private static List<Path> classPath(ProjectLayout module, MavenSession build) {
    Stream<Path> upstream =
        build.getProjectDependencyGraph().getUpstreamProjects(module.project(), true).stream()
            .map(each -> new ProjectLayout(each).classes());
    return Stream.of(
            module.resourceFolders().stream(),
            Stream.of(module.classes()),
            upstream,
            module.classPath().stream())
        .flatMap(paths -> paths)
        .filter(Files::exists)
        .distinct()
        .toList();
  }
}
