package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** One run of javac with the processor, and ways to look at what came of it. */
final class Build {
  private static final String IMPORTS =
      "import dev.hueproof.annotation.*; import dev.hueproof.color.*; import dev.hueproof.preset.*;"
          + " import dev.hueproof.token.*; import dev.hueproof.value.*; ";
  private static final Pattern TYPE = Pattern.compile("(?:interface|class|enum|record) (\\w+)");

  private final Compilation compilation;
  private Path folder;
  private ClassLoader loader;

  private Build(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Compiles bodies in com.acme. The imports go on line 1, so line numbers are the text's own. */
  static Build of(String... bodies) {
    return with(List.of(), "com.acme", bodies);
  }

  static Build with(List<String> options, String packageName, String... bodies) {
    return with(
        Compiler.javac().withProcessors(new HueproofProcessor()).withOptions(options),
        packageName,
        bodies);
  }

  static Build with(Compiler compiler, String packageName, String... bodies) {
    List<JavaFileObject> sources = new ArrayList<>();
    for (String body : bodies) {
      Matcher type = TYPE.matcher(body.replaceAll("(?s)/\\*.*?\\*/", ""));
      assertThat(type.find()).isTrue();
      String header = packageName.isEmpty() ? "" : "package " + packageName + "; ";
      String name = (packageName.isEmpty() ? "" : packageName + ".") + type.group(1);
      sources.add(JavaFileObjects.forSourceString(name, header + IMPORTS + body));
    }
    return new Build(compiler.compile(sources));
  }

  List<String> errors() {
    return lines(compilation.errors());
  }

  List<String> warnings() {
    return lines(compilation.warnings());
  }

  private static List<String> lines(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    return diagnostics.stream()
        .map(d -> d.getLineNumber() + ": " + d.getMessage(Locale.ROOT))
        .toList();
  }

  Build succeeded() {
    assertThat(errors()).isEmpty();
    return this;
  }

  /** Generated sources, classes and resources, all under one folder. */
  Path folder() throws IOException {
    if (folder == null) {
      succeeded();
      folder = Files.createTempDirectory(Path.of("target"), "build");
      for (JavaFileObject file : compilation.generatedFiles()) {
        Path path = folder.resolve(file.toUri().getPath().replaceFirst("/\\w+/", ""));
        Files.createDirectories(path.getParent());
        try (InputStream in = file.openInputStream()) {
          Files.copy(in, path);
        } catch (FileNotFoundException onlyLookedFor) {
          // The in-memory file manager lists every name that the processor asked about.
        }
      }
    }
    return folder;
  }

  String text(String name) throws IOException {
    return Files.readString(
        folder().resolve(name.startsWith("/") ? name.substring(1) : "com/acme/" + name));
  }

  JsonNode json(String name) throws IOException {
    return new ObjectMapper().readTree(text(name));
  }

  Class<?> load(String simpleName) throws Exception {
    if (loader == null) {
      loader =
          new URLClassLoader(new URL[] {folder().toUri().toURL()}, getClass().getClassLoader());
    }
    return loader.loadClass("com.acme." + simpleName);
  }

  Object call(String simpleName, String staticMethod) throws Exception {
    var method = load(simpleName).getDeclaredMethod(staticMethod);
    method.setAccessible(true);
    return method.invoke(null);
  }

  @SuppressWarnings("unchecked")
  ProvenTheme<ThemeMode> theme(String name) throws Exception {
    return (ProvenTheme<ThemeMode>) call(name + "Tokens", "theme");
  }

  static String hex(ProvenTheme<ThemeMode> theme, String token, int mode) {
    return theme.color(token, theme.modes().get(mode)).hex();
  }
}
