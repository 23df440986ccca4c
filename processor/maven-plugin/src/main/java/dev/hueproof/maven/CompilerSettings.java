package dev.hueproof.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What the POM tells the compiler plugin, so that nobody has to say it twice. */
record CompilerSettings(@Nullable Xpp3Dom configuration) {
  private static final String IMPORT_PATH = "-Ahueproof.importPath=";

  static CompilerSettings of(ProjectLayout layout, String executionId) {
    Plugin compiler = layout.project().getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    if (compiler == null) {
      return new CompilerSettings(null);
    }
    // Maven has merged the plugin's own configuration into each execution's.
    PluginExecution execution = compiler.getExecutionsAsMap().get(executionId);
    Object configuration = (execution == null ? compiler : execution).getConfiguration();
    return new CompilerSettings((Xpp3Dom) configuration);
  }

  static CompilerSettings ofMain(ProjectLayout layout) {
    return of(layout, "default-compile");
  }

  /** The folders of the last {@code -Ahueproof.importPath}, which is the one that counts. */
  List<Path> importPath() {
    return texts(configuration)
        .filter(value -> value.startsWith(IMPORT_PATH))
        .reduce((earlier, later) -> later)
        .stream()
        .flatMap(
            value -> Stream.of(value.substring(IMPORT_PATH.length()).split(File.pathSeparator)))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder).toAbsolutePath())
        .toList();
  }

  Optional<String> value(String parameter) {
    return Optional.ofNullable(configuration)
        .map(all -> all.getChild(parameter))
        .map(Xpp3Dom::getValue);
  }

  boolean contrastWarns() {
    return texts(configuration)
        .map(value -> value.toLowerCase(Locale.ROOT))
        .anyMatch(List.of("-ahueproof.contrast=warn", "-xplugin:hueproof warn")::contains);
  }

  private static Stream<String> texts(@Nullable Xpp3Dom element) {
    if (element == null) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.ofNullable(element.getValue()).map(String::strip),
        Stream.of(element.getChildren()).flatMap(CompilerSettings::texts));
  }
}
