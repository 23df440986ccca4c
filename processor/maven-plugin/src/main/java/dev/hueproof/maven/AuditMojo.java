package dev.hueproof.maven;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Finds the colour pairs of stylesheets and token files, and checks them. It needs no theme. */
@Mojo(name = "audit", threadSafe = true)
public final class AuditMojo extends PairingMojo {
  /** The files and folders to audit. By default the main resources and src/main/webapp. */
  @Parameter(property = "hueproof.paths")
  List<File> paths = new ArrayList<>();

  /** Also fails if anything was left unchecked. */
  @Parameter(property = "hueproof.strict")
  boolean strict;

  /** Also writes the findings to this file, as SARIF 2.1.0. */
  @Parameter(property = "hueproof.sarif")
  @Nullable File sarif;

  @Override
  void run(ProjectLayout layout) throws IOException, MojoFailureException {
    List<?> audited =
        paths.isEmpty()
            ? Stream.concat(layout.resourceFolders().stream(), layout.webFolders().stream())
                .toList()
            : paths;
    if (audited.isEmpty() && !layout.project().getModules().isEmpty()) {
      getLog().info("This project only lists modules, and has nothing to audit.");
      return;
    }
    if (audited.isEmpty()) {
      throw new MojoFailureException(
          "This module has no resources to audit. Name files with -Dhueproof.paths=PATH, or"
              + " another module with -pl.");
    }
    List<String> arguments = new ArrayList<>(pairingOptions());
    arguments.addAll(options("--sarif", Stream.ofNullable(sarif).toList()));
    if (strict) {
      arguments.add("--strict");
    }
    audited.forEach(path -> arguments.add(path.toString()));
    command(layout, "audit", arguments);
  }
}
