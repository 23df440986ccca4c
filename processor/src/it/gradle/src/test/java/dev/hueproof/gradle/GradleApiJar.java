package dev.hueproof.gradle;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.gradle.api.Project;
import org.gradle.internal.compiler.java.IncrementalCompileTask;

/** Supplies what Gradle looks for in a distribution, and its API jar lacks. */
final class GradleApiJar {
  private static final String COMPILER_PLUGIN = "java-compiler-plugin";
  private static final Pattern MANIFEST = Pattern.compile("gradle-(.*)-classpath\\.properties");

  private GradleApiJar() {}

  /** Gradle finds a module by the name of a folder on the class path, as in its own checkout. */
  static void complete(Path folder) throws Exception {
    for (String module : modules()) {
      Path classes = Files.createDirectories(classesOf(module, folder));
      Files.writeString(classes.resolve("gradle-" + module + "-classpath.properties"), "");
      String classPath = System.getProperty("java.class.path");
      System.setProperty("java.class.path", classPath + File.pathSeparator + classes);
    }
    String name = IncrementalCompileTask.class.getName().replace('.', '/') + ".class";
    Path standIn = classesOf(COMPILER_PLUGIN, folder).resolve(name);
    Files.createDirectories(standIn.getParent());
    try (InputStream in = GradleApiJar.class.getClassLoader().getResourceAsStream(name)) {
      Files.write(standIn, in.readAllBytes());
    }
  }

  private static List<String> modules() throws Exception {
    List<String> modules = new ArrayList<>(List.of(COMPILER_PLUGIN));
    File api = new File(Project.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (ZipFile jar = new ZipFile(api)) {
      jar.stream()
          .map(entry -> MANIFEST.matcher(entry.getName()))
          .filter(Matcher::matches)
          .forEach(manifest -> modules.add(manifest.group(1)));
    }
    return modules;
  }

  private static Path classesOf(String module, Path folder) {
    return folder.resolve(module).resolve("build/classes/java/main").toAbsolutePath();
  }
}
