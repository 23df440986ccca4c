package dev.hueproof.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** Where a project keeps its files. Each path is absolute. */
record ProjectLayout(MavenProject project) {
  Path resolve(String path) {
    return project.getBasedir().toPath().resolve(path).toAbsolutePath().normalize();
  }

  Path target() {
    return resolve(project.getBuild().getDirectory());
  }

  Path classes() {
    return resolve(project.getBuild().getOutputDirectory());
  }

  /** The folders of main sources that people write, without the generated ones. */
  List<Path> sourceFolders() {
    return folders(project.getCompileSourceRoots().stream()).stream()
        .filter(folder -> !folder.startsWith(target()))
        .toList();
  }

  List<Path> resourceFolders() {
    return folders(project.getResources().stream().map(Resource::getDirectory));
  }

  List<Path> webFolders() {
    return folders(Stream.of("src/main/webapp"));
  }

  /** The dependencies that hold classes, as far as the running goal had them resolved. */
  List<Artifact> libraries() {
    return project.getArtifacts().stream()
        .filter(each -> each.getArtifactHandler().isAddedToClasspath())
        .filter(each -> each.getFile() != null && each.getFile().exists())
        .toList();
  }

  List<Path> classPath() {
    return libraries().stream().map(Artifact::getFile).map(File::toPath).toList();
  }

  private List<Path> folders(Stream<String> paths) {
    return paths.map(this::resolve).filter(Files::isDirectory).distinct().toList();
  }
}
