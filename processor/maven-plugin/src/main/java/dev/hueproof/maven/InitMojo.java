package dev.hueproof.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Writes a first theme into the project's sources. It overwrites nothing. */
@Mojo(name = "init", aggregator = true, threadSafe = true)
public final class InitMojo extends PairingMojo {
  /** Starts from this opaque CSS colour. Hex needs no #. */
  @Parameter(property = "hueproof.brand")
  @Nullable String brand;

  /** Or imports these token files or folders, and pins the pairs that audit finds. */
  @Parameter(property = "hueproof.from")
  List<File> from = new ArrayList<>();

  /** The interface's name. A simple name goes in the package that holds the project's code. */
  @Parameter(property = "hueproof.theme", defaultValue = "Brand")
  String theme = "Brand";

  @Override
  void run(ProjectLayout layout) throws IOException, MojoFailureException {
    MavenProject module = layout.project();
    if (module.getPackaging().equals("pom")) {
      throw new MojoFailureException(
          module.getArtifactId() + " compiles no sources. Choose the theme's module with -pl.");
    }
    if ((brand == null) == from.isEmpty()) {
      throw new MojoFailureException(
          "Give either a colour, as in -Dhueproof.brand=0f766e, or a token file, as in"
              + " -Dhueproof.from=src/main/resources/tokens.css.");
    }
    if (!SourceVersion.isName(theme)) {
      throw new MojoFailureException(
          "\"" + theme + "\" cannot name an interface. Write it as Acme or com.acme.Acme.");
    }
    Path root = layout.resolve(module.getBuild().getSourceDirectory());
    int dot = theme.lastIndexOf('.');
    String packageName =
        dot < 0 ? HomePackage.of(root, module.getGroupId()) : theme.substring(0, dot);
    Path file =
        root.resolve(packageName.replace('.', '/')).resolve(theme.substring(dot + 1) + ".java");

    List<String> arguments = new ArrayList<>(pairingOptions());
    arguments.addAll(options("--brand", Stream.ofNullable(brand).toList()));
    arguments.addAll(options("--from", from));
    arguments.addAll(
        List.of("--package=" + packageName, "--", layout.resolve("").relativize(file).toString()));
    command(layout, "init", arguments);
  }
}
