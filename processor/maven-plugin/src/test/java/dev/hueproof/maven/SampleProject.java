package dev.hueproof.maven;

import dev.hueproof.processor.HueproofProcessor;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** A project in Maven's usual layout, built by the real compiler but without Maven. */
final class SampleProject {
  final MavenProject model = new MavenProject();
  final ProjectLayout layout = new ProjectLayout(model);
  final SourceSet main = new SourceSet(layout, false);
  private final List<String> compilerArgs = new ArrayList<>();

  SampleProject(Path folder) {
    model.setFile(folder.resolve("pom.xml").toFile());
    model.getBuild().setDirectory("target");
    model.getBuild().setOutputDirectory("target/classes");
    model.addCompileSourceRoot("src/main/java");
    Resource resources = new Resource();
    resources.setDirectory("src/main/resources");
    model.addResource(resources);
  }

  Path path(String name) {
    return layout.resolve(name);
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    return Files.writeString(path(name), text);
  }

  void source(String name, String code) throws IOException {
    write(
        "src/main/java/app/" + name + ".java",
        "package app; import dev.hueproof.annotation.*; import dev.hueproof.color.Rgba; " + code);
  }

  void compilerArg(String text) {
    Xpp3Dom arg = new Xpp3Dom("arg");
    arg.setValue(text);
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    configuration.addChild(new Xpp3Dom("compilerArgs"));
    configuration.getChild(0).addChild(arg);
    Plugin compiler = new Plugin();
    compiler.setArtifactId("maven-compiler-plugin");
    compiler.setConfiguration(configuration);
    model.getBuild().addPlugin(compiler);
    model.getBuild().flushPluginMap();
    compilerArgs.add(text);
  }

  /** Copies the resources as Maven does, and runs the step before the compiler. */
  Optional<String> refresh() throws IOException {
    for (Map.Entry<Path, SourceSet.Original> resource : main.resources().entrySet()) {
      Path copy = resource.getKey();
      Path original = resource.getValue().file();
      if (original.toFile().lastModified() >= copy.toFile().lastModified()) {
        Files.createDirectories(copy.getParent());
        Files.copy(original, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return new Freshness(main).beforeCompile();
  }

  /** Returns what the compiler printed. */
  String compile() throws IOException {
    List<String> options = new ArrayList<>(compilerArgs);
    options.addAll(List.of("-d", Files.createDirectories(main.classes()).toString()));
    options.addAll(List.of("-s", Files.createDirectories(main.generatedSources()).toString()));
    options.addAll(List.of("-sourcepath", path("src/main/java").toString()));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter printed = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      var units = files.getJavaFileObjectsFromPaths(main.sources().values());
      JavaCompiler.CompilationTask task = javac.getTask(printed, files, null, options, null, units);
      task.setProcessors(List.of(new HueproofProcessor()));
      task.call();
    }
    return printed.toString();
  }

  void build() throws IOException {
    refresh();
    String printed = compile();
    if (printed.contains("error")) {
      throw new AssertionError(printed);
    }
    new Freshness(main).afterCompile();
  }

  /** The files under target, without the plugin's own ledger. */
  List<String> output() throws IOException {
    return Folders.files(layout.target()).stream()
        .filter(file -> !file.equals(main.ledgerFile()))
        .map(file -> Folders.name(layout.target(), file))
        .toList();
  }
}
