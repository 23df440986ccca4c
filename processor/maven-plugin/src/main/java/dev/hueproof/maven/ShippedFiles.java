package dev.hueproof.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.model.Resource;
import org.codehaus.plexus.util.SelectorUtils;

/** The files that a check reads, as folders with Ant patterns. */
record ShippedFiles(List<Root> roots) {
  /** A folder, or one file. With no includes, it includes everything. */
  record Root(Path path, List<String> includes, List<String> excludes) {
    boolean contains(Path file) {
      if (!file.startsWith(path)) {
        return false;
      }
      String name = path.relativize(file).toString();
      return (includes.isEmpty() || matches(includes, name)) && !matches(excludes, name);
    }

    private static boolean matches(List<String> patterns, String name) {
      return patterns.stream()
          .map(pattern -> pattern.strip().replace('\\', '/'))
          .map(pattern -> pattern.endsWith("/") ? pattern + "**" : pattern)
          .anyMatch(
              pattern -> SelectorUtils.matchPath(pattern.replace('/', File.separatorChar), name));
    }
  }

  /** The stated paths, or else the resources that the POM ships and the web folder. */
  static ShippedFiles of(ProjectLayout layout, List<File> stated, List<String> excludes) {
    List<Root> roots = new ArrayList<>();
    for (File path : stated) {
      roots.add(new Root(layout.resolve(path.getPath()), List.of(), excludes));
    }
    if (stated.isEmpty()) {
      for (Resource resource : layout.project().getResources()) {
        Path folder = layout.resolve(resource.getDirectory());
        if (layout.resourceFolders().contains(folder)) {
          List<String> both =
              Stream.concat(resource.getExcludes().stream(), excludes.stream()).toList();
          roots.add(new Root(folder, resource.getIncludes(), both));
        }
      }
      layout.webFolders().forEach(folder -> roots.add(new Root(folder, List.of(), excludes)));
    }
    // Java code is not checked here, but it may set the variables that a stylesheet uses.
    layout
        .sourceFolders()
        .forEach(folder -> roots.add(new Root(folder, List.of("**/*.java"), List.of())));
    return new ShippedFiles(List.copyOf(roots));
  }

  List<Path> paths() {
    return roots.stream().map(Root::path).toList();
  }

  boolean contains(Path file) {
    return roots.stream().anyMatch(root -> root.contains(file));
  }
}
