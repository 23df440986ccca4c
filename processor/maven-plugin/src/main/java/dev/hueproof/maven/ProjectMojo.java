package dev.hueproof.maven;

import dev.hueproof.processor.files.BadFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** A goal that works on a project, and turns bad input into a failed build. */
abstract class ProjectMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  @Nullable MavenProject project;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      run(new ProjectLayout(Objects.requireNonNull(project)));
    } catch (BadFileException e) {
      throw new MojoFailureException(e.getMessage());
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException("Hueproof could not read or write a file: " + e, e);
    }
  }

  abstract void run(ProjectLayout layout) throws IOException, MojoFailureException;
}
