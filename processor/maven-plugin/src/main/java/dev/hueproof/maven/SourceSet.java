package dev.hueproof.maven;

import dev.hueproof.processor.MavenStatus;
import dev.hueproof.processor.files.ImportSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.DirectoryScanner;

/** What one run of the compiler reads and writes: a module's main code, or its tests. */
record SourceSet(ProjectLayout layout, boolean isTest) {
  /** A file that Maven copies to the classes. The copy may differ if it is filtered. */
  record Original(Path file, boolean copyMayDiffer) {}

  CompilerSettings compiler() {
    return isTest
        ? CompilerSettings.of(layout, "default-testCompile")
        : CompilerSettings.ofMain(layout);
  }

  Path classes() {
    return isTest
        ? layout.resolve(layout.project().getBuild().getTestOutputDirectory())
        : layout.classes();
  }

  Path generatedSources() {
    String usual =
        isTest ? "generated-test-sources/test-annotations" : "generated-sources/annotations";
    return compiler()
        .value(isTest ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory")
        .map(layout::resolve)
        .orElse(layout.target().resolve(usual));
  }

  MavenStatus mavenStatus() {
    return new MavenStatus(layout.target(), isTest);
  }

  Path ledgerFile() {
    return layout.target().resolve("hueproof-status").resolve(isTest ? "test" : "main");
  }

  /** The source folders, without the one that annotation processors write. */
  List<Path> sourceRoots() {
    MavenProject project = layout.project();
    return (isTest ? project.getTestCompileSourceRoots() : project.getCompileSourceRoots())
        .stream().map(layout::resolve).filter(root -> !root.equals(generatedSources())).toList();
  }

  /** Each source file, by its path without the ending, as in {@code com/acme/Brand}. */
  Map<String, Path> sources() throws IOException {
    Map<String, Path> sources = new TreeMap<>();
    for (Path root : sourceRoots()) {
      for (Path file : Folders.files(root)) {
        if (file.toString().endsWith(".java") && !file.startsWith(generatedSources())) {
          sources.put(Folders.name(root, file).replaceFirst("\\.java$", ""), file);
        }
      }
    }
    return sources;
  }

  List<Path> classPath() {
    return Stream.concat(
            isTest ? Stream.of(layout.classes()) : Stream.empty(), layout.classPath().stream())
        .toList();
  }

  ImportSearch importSearch() {
    List<Path> resourceRoots = new ArrayList<>(List.of(classes()));
    resourceRoots.addAll(classPath());
    return ImportSearch.ofFolders(sourceRoots(), resourceRoots, compiler().importPath());
  }

  /** The resources, by the paths of their copies. */
  Map<Path, Original> resources() {
    MavenProject project = layout.project();
    Map<Path, Original> originals = new TreeMap<>();
    for (Resource resource : isTest ? project.getTestResources() : project.getResources()) {
      Path from = layout.resolve(resource.getDirectory());
      Path to = classes().resolve(Objects.toString(resource.getTargetPath(), ""));
      for (String name : Files.isDirectory(from) ? scan(from, resource) : List.<String>of()) {
        // Of two resources with one name, either may be the one that Maven copied.
        originals.merge(
            to.resolve(name).normalize(),
            new Original(from.resolve(name), resource.isFiltering()),
            (first, second) -> new Original(first.file(), true));
      }
    }
    return originals;
  }

  private static List<String> scan(Path folder, Resource resource) {
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(folder.toFile());
    if (!resource.getIncludes().isEmpty()) {
      scanner.setIncludes(resource.getIncludes().toArray(String[]::new));
    }
    scanner.setExcludes(resource.getExcludes().toArray(String[]::new));
    scanner.scan();
    return List.of(scanner.getIncludedFiles());
  }
}
